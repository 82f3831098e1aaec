// What someone gets for a few rules of their own: limits, explanations and named parts.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { explainNCName, NCNameRegex } from "../../dist/entries/xml-1.0-5e.js";
import { onXml } from "../support/generator.js";
import { addresses } from "../support/limited-rules.js";
import { seeded } from "../support/random.js";
import { fetched } from "./documents.js";
import { callSite, cutFromText } from "./measure.js";
import { importGenerated, isCell } from "./production-cells.js";

const peer = (spec, file) => import(pathToFileURL(join(fetched(spec), file)));
const z = await peer("zod@4.6.7", "index.js");
const validator = (await peer("validator@13.15.35", "index.js")).default;

const own = await importGenerated(
  onXml(`${addresses}
Env     ::= 'dev' | 'prod'
Deploy  ::= env:Env '/' service:NCName ('@' version:Version)?
Version ::= major:[0-9]+ '.' minor:[0-9]+
Mailbox ::= user:User '@' host:Host [maxLength: 254]`),
);

const { between, chance, pick } = seeded(1035);
const several = (min, max, make) => Array.from({ length: between(min, max) }, make);
const word = (min = 3, max = 9) =>
  several(min, max, () => String.fromCharCode(between(0x61, 0x7a))).join("");
const label = () =>
  pick([word, word, word, () => `${word()}-${word()}`, () => word() + between(1, 99)])();
const hostOf = (labels) => [...labels, pick(["com", "org", "net", "io", "co.uk"])].join(".");
const host = () => hostOf([...pick([[], ["www"], ["api"], [label()]]), label()]);
const longHost = () => {
  const name = hostOf(several(7, 14, label));
  return name.length > 63 ? name : longHost();
};
const email = () => `${word(3, 12)}@${hostOf([label()])}`;
const version = () => `${between(0, 20)}.${between(0, 99)}`;
const spoilt = (text) => {
  const at = between(0, text.length - 1);
  return `${text.slice(0, at)} ${text.slice(at)}`;
};
/** One in eight is invalid. */
const mostly = (make) => cutFromText(() => (chance(1 / 8) ? spoilt(make()) : make()));

const labelSource = "[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?";
const hostSource = `${labelSource}(?:\\.${labelSource})*`;
const emailRegex = new RegExp(`^(?=.{1,254}$)[a-z]{3,64}@${hostSource}$`);
const zodEmail = z.email().max(254);

export const limitCells = [
  isCell("isHost", mostly(host), own.isHost, `^(?=.{1,253}$)${hostSource}$`, ""),
  isCell("isHost, over 63", mostly(longHost), own.isHost, `^(?=.{1,253}$)${hostSource}$`, ""),
  ...Object.entries({
    regex: callSite("(text) => emailRegex.test(text)", { emailRegex }),
    zod: callSite("(text) => zodEmail.safeParse(text).success", { zodEmail }),
    "validator.js": callSite("(text) => validator.isEmail(text)", { validator }),
  }).map(([name, call]) => ({
    label: `isEmail, ${name}`,
    inputs: mostly(email),
    isRight: (answer, text) => answer === emailRegex.test(text),
    contenders: { ours: own.isEmail, [name]: call },
  })),
];

const zodName = z.string().regex(NCNameRegex);

export const explainCells = [
  {
    label: "explainNCName",
    inputs: cutFromText(() => spoilt(word(4, 16)), 1000),
    isRight: (message) => message.length > 0,
    contenders: {
      ours: callSite("(text) => explainNCName(text).message", { explainNCName }),
      zod: callSite("(text) => zodName.safeParse(text).error.issues[0].message", { zodName }),
    },
  },
];

function parseCell(name, make, regex) {
  return {
    label: `parse${name}`,
    inputs: cutFromText(make),
    isRight: (parts, text) => JSON.stringify(parts) === JSON.stringify(regex.exec(text).groups),
    contenders: {
      ours: own[`parse${name}`],
      regex: callSite("(text) => regex.exec(text).groups", { regex }),
    },
  };
}

const ncName = NCNameRegex.source.slice(1, -1);

export const parseCells = [
  parseCell("Version", version, /^(?<major>[0-9]+)\.(?<minor>[0-9]+)$/),
  parseCell(
    "Deploy",
    () => `${pick(["dev", "prod"])}/${label()}${chance(0.7) ? `@${version()}` : ""}`,
    new RegExp(`^(?<env>dev|prod)/(?<service>${ncName})(?:@(?<version>[0-9]+\\.[0-9]+))?$`, "u"),
  ),
  parseCell(
    "Mailbox",
    email,
    new RegExp(`^(?=.{1,254}$)(?<user>[a-z]{3,64})@(?<host>${hostSource})$`),
  ),
];
