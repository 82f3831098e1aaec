// The text of a module below its header: the sections, and the order that they come in.

import type { Member } from "../plan/contents.js";
import type { Declaration, Need } from "../plan/library.js";
import type { SetName } from "../plan/names.js";
import type { Plan } from "../plan/plan.js";
import { allRoles, identifierOf } from "../plan/roles.js";
import { unqualified } from "../syntax/tree.js";
import { commentText } from "./layout.js";
import { printRole } from "./productions.js";
import { classCode } from "./regexes.js";
import { constStatement, type Head } from "./statements.js";
import { alphabetStatement, rangesCode } from "./tables.js";

type Section = readonly [title: string, statements: readonly string[]];

/** A module of fewer statements is read at a glance, and gets no titles. */
const minTitledStatements = 25;

export function moduleCode(plan: Plan): string {
  const sections = sectionsOf(plan).filter(([, statements]) => statements.length > 0);
  const isTitled = sections.flatMap(([, all]) => all).length >= minTitledStatements;
  const parts = sections.flatMap(([title, statements]) =>
    isTitled ? [`// --- ${title} `.padEnd(100, "-"), ...statements] : statements,
  );
  return `${parts.join("\n\n")}\n`;
}

/** A constant has to come before those that are made from it while the module loads. */
function sectionsOf(plan: Plan): Section[] {
  const { contents, names, xmlVersion } = plan;
  const sectionOf = (member: Member): Section => [
    unqualified(member.production.name),
    allRoles.filter((role) => member.roles.has(role)).map((role) => printRole(role, member, plan)),
  ];
  const ofKind = (kind: string): Section[] =>
    contents.members.filter(({ traits }) => traits.kind === kind).map(sectionOf);
  const setsOf = (all: ReadonlyMap<string, SetName>, code: typeof classCode): string[] =>
    [...all.values()]
      .filter(({ isRole }) => !isRole)
      .map((named) => constStatement(headOf(named), undefined, code(named.set)));

  const doc = "The version of XML that this module follows.";
  const version = { name: "xmlVersion", exported: true, doc };
  const absent = contents.absent.map((production) => {
    const head = { name: identifierOf(production, "ranges"), exported: false };
    return constStatement(
      { ...head, doc: `This grammar has no ${production}.` },
      "CodePointRange[]",
      "[]",
    );
  });
  return [
    ["Edition", xmlVersion ? [constStatement(version, undefined, `"${xmlVersion}"`)] : []],
    ...ofKind("class"),
    ["Other sets of code points", [...setsOf(names.rangeSets, rangesCode), ...absent]],
    ["Classes for patterns", setsOf(names.patternSets, classCode)],
    ["Alphabets", contents.alphabets.map((alphabet) => alphabetStatement(alphabet, names))],
    ...ofKind("string"),
    ["Toolkit", copiedFrom("toolkit", plan)],
    ["Runtime", copiedFrom("runtime", plan)],
  ];
}

function headOf({ identifier, description }: SetName): Head {
  return { name: identifier, exported: false, doc: description && commentText(description) };
}

/** The hand-written declarations from one folder, the exported ones first. */
function copiedFrom(folder: string, { contents, names: { exported, roles } }: Plan): string[] {
  const textOf = (part: string | Need): string =>
    typeof part === "string"
      ? part
      : (roles.get(part.production)?.get(part.role) ??
        identifierOf(unqualified(part.production), part.role));
  // The default export reads a constant, and so has to come after it.
  const rank = ({ name }: Declaration): number =>
    exported.includes(name) && name !== "default" ? exported.indexOf(name) : exported.length;
  return contents.declarations
    .filter((declaration) => declaration.folder === folder)
    .sort((a, b) => rank(a) - rank(b))
    .map(
      ({ name, docs, code }) =>
        `${docs}${exported.includes(name) ? "export " : ""}${code.map(textOf).join("")}`,
    );
}
