// The text of what a production becomes: one printer for each row of plan/roles.ts.

import { classOf } from "../automata/limits/limited-language.js";
import { lengthBoundsOf } from "../automata/limits/outlines.js";
import { joined } from "../compile/describe.js";
import { unicodeVersion } from "../parse/ebnf/properties.js";
import type { Member } from "../plan/members/members.js";
import { inAsciiOf, maxTextLength, type Predicate } from "../plan/members/predicate.js";
import { sourcesOfSet } from "../plan/names/set-sources.js";
import type { Role } from "../plan/roles.js";
import type { Brands } from "../plan/types/brands.js";
import { documented, fromRules, quoted, type Subject } from "./doc-comments.js";
import { bracketed, commentText, fill, indent, paragraph, quoting, stringCode } from "./layout.js";
import { lookupCall, lookupScanner } from "./lookups.js";
import { automatonCode, isDetailed, mismatchCall } from "./messages.js";
import { groupsOf, parseStatement } from "./parts.js";
import type { Printing } from "./printing.js";
import {
  anchoredCode,
  asciiRegexLiteral,
  inAsciiLiteral,
  patternCode,
  regexLiteral,
  runsCode,
} from "./regexes.js";
import { rangesCode } from "./sets.js";
import { constStatement, functionStatement, pure, typeStatement } from "./statements.js";
import { countingCode, tableCode } from "./tables.js";
import { valueTypeOf } from "./value-types.js";

const packedAdvice = `

It is packed, and not meant to be read. To review it, compare the grammar that this file's
header names with its specification, and run \`xml-name-gen update --check\`. That fails unless
this table is what the grammar compiles to. \`xml-name-gen check\` tries a text against it.`;

const mayOverflow =
  "It takes linear time, but may run out of stack: in Duktape, on a few thousand characters.";

/** Said once in a module, on its first type. */
const aboutBrands = paragraph(
  "Each key below is a brand, which exists only for the compiler: a production's name, and a hash " +
    "of the strings that it accepts. A type also has the brands of the productions that contain it, " +
    "so that it can be passed as their types, in any module from the same grammar.",
);

const printers: Record<Role, (subject: Subject) => string> = {
  ranges({ head, language, production, plan }) {
    const set = classOf(language)!;
    const { name, plainName } = production;
    const { sources, meaning } = sourcesOfSet(set, production, [name], plan.compilation.grammar);
    const version = plan.contents.isFromUnicode(set) ? ` in Unicode ${unicodeVersion}` : "";
    const which = commentText(meaning ? `${plainName} (${meaning})` : plainName);
    const doc = fromRules(`The code points of ${which}${version}`, sources, plan);
    return constStatement({ ...head, doc }, undefined, rangesCode(set, plan));
  },

  set: ({ head, own, plan }) =>
    constStatement(head, undefined, pure(`${plan.runtime("setOf")}(${own("ranges")})`)),

  type(subject) {
    const { head, plan, production } = subject;
    const about = quoted({ ...subject, constraints: [] }, "A string that is known to match");
    const [first] = plan.brands.keys();
    const brands = plan.brands.get(production.name)!;
    const doc = [
      about,
      ...(production.name === first ? [aboutBrands] : []),
      ...aboutUnion(brands),
    ].join("\n\n");
    const type = brandedType(brands);
    const alias = plan.names.aliases.get(production.name);
    if (alias === undefined) return typeStatement({ ...head, doc }, type);
    const declaration = typeStatement({ ...head, exported: false, doc }, type);
    return `${declaration}\n\nexport type { ${head.name} as ${alias} };`;
  },

  values(subject) {
    const head = documented(subject, "All the strings that match");
    const list = bracketed("[", subject.traits.values!.map(stringCode), "]", 60);
    return constStatement(head, undefined, `${list} as const`);
  },

  is(subject) {
    const { head, own, traits } = subject;
    const predicate = traits.predicate!;
    if (predicate.form === "set") {
      const doc = quoted(subject, "Whether `char`, a code point or a string of just one, is in");
      const body = [`return ${testOf(predicate, subject)};`];
      return functionStatement({ ...head, doc }, "(char: number | string): boolean", body);
    }
    const about = quoted(subject, "Whether all of `value` matches");
    const caveats = predicate.form === "regex" && predicate.mayOverflow ? [mayOverflow] : [];
    const doc = [about, ...caveats].join(about.includes("\n") ? "\n\n" : "\n");
    const body = predicateBody(predicate, subject);
    const result = traits.hasType ? `value is ${own("type")}` : "boolean";
    return functionStatement({ ...head, doc }, `(value: unknown): ${result}`, body);
  },

  assert(subject) {
    const { own, plan } = subject;
    const mismatch = `${mismatchCall(subject, "value")}!`;
    return functionStatement(
      documented(subject, "Throws a `ValidationError` unless `value` matches"),
      `(value: unknown): asserts value is ${own("type")}`,
      [`if (!${own("is")}(value)) throw new ${plan.runtime("ValidationError")}(${mismatch});`],
    );
  },

  as(subject) {
    const { own, production, plan } = subject;
    const type = valueTypeOf(production.name, plan);
    return functionStatement(
      documented(subject, "Returns `value`, or throws a `ValidationError` unless it matches"),
      `(value: unknown): ${type}`,
      [`${own("assert")}(value);`, `return value${type === own("type") ? "" : ` as ${type}`};`],
    );
  },

  parse: parseStatement,

  explain(subject) {
    const { own } = subject;
    const mismatch = mismatchCall(subject, "text");
    return functionStatement(
      documented(subject, "Where and why `text` fails, or `undefined` if it matches"),
      "(text: unknown): Explanation | undefined",
      [`return ${own("is")}(text) ? undefined : ${mismatch};`],
    );
  },

  scan: (subject) =>
    functionStatement(
      documented(subject, "The end of the longest match that begins at `start`, or -1, for"),
      "(text: string, start: number = 0): number",
      scannerBody(subject),
    ),

  pattern(subject) {
    const { target } = subject.plan;
    const flags = target.syntax.flags === "u" ? "the `u` or `v` flag" : "use without the `u` flag";
    const sentence = `Unanchored regex source, for ${flags}, that matches`;
    const code = patternCode(subject);
    const { head, purpose } = subject;
    if (head.exported) return constStatement(documented(subject, sentence), "string", code);
    // In any other section, something else quotes the rule.
    const doc = purpose === "inner" ? quoting("Regex source for", subject.production) : undefined;
    return constStatement({ ...head, doc }, undefined, code);
  },

  regex(subject) {
    const { head, traits, regex, plan } = subject;
    const code =
      traits.regexForm === "literal"
        ? regexLiteral(regex, plan.target.syntax)
        : anchoredCode(subject);
    const type = head.exported ? "RegExp" : undefined;
    return constStatement(documented(subject, "An anchored regex that matches"), type, code);
  },

  asciiRegex({ head, own, production, regex, roles }) {
    const what = roles.has("regex")
      ? `The same as ${own("regex")}, for the predicate to run.`
      : `The regex for ${production.plainName}.`;
    const doc = paragraph(
      `${what} It is written without the \`u\` flag, and with \`*\` for every loop, since V8 could otherwise run out of stack on a long text.`,
    );
    return constStatement({ ...head, doc }, undefined, asciiRegexLiteral(regex));
  },

  inAscii({ head, own, production, traits }) {
    const doc = paragraph(
      `The strings of ${production.plainName} that are ASCII. On a longer text this regex is faster than the table, so ${own("is")} tries it first. If it fails, the table decides.`,
    );
    return constStatement(
      { ...head, doc },
      undefined,
      inAsciiLiteral(inAsciiOf(traits.predicate)!),
    );
  },

  partsRegex(subject) {
    const { head, own, traits, plan } = subject;
    const { regex, exactUpTo } = traits.parts!;
    const caveat =
      exactUpTo === Infinity
        ? ""
        : ` It lacks some limits or exclusions, which ${own("is")} checks.`;
    const names = groupsOf(subject).map((name) => `\`${name}\``);
    const doc = paragraph(`This regex captures ${joined(names, "and") || "nothing"}.${caveat}`);
    return constStatement({ ...head, doc }, undefined, regexLiteral(regex, plan.target.syntax));
  },

  table({ head, production, plan }) {
    const table = plan.contents.tables.get(production.name)!.own;
    const advice = table.isPacked ? packedAdvice : " `tableOf` says how to read it.";
    const what = production.plainName + (table.counters[0] ? ", without any maxLength" : "");
    const doc = `The state machine for ${what}.${advice}`;
    return constStatement({ ...head, doc }, undefined, tableCode(table, plan));
  },

  counting({ head, own, production, plan }) {
    const doc = `${own("table")} with a counter for each maxLength. \`Counter\` says how to read one.`;
    const table = plan.contents.tables.get(production.name)!.own;
    return constStatement({ ...head, doc }, undefined, countingCode(own("table"), table, plan));
  },

  runs: ({ head, traits, plan }) =>
    constStatement(head, plan.runtime("Runs"), runsCode(traits.runs)),

  automaton(subject) {
    const { head, production, plan } = subject;
    const doc = `For messages: what ${production.plainName} expects in each row of its table.`;
    const code = automatonCode(subject);
    return constStatement(
      { ...head, doc },
      plan.runtime(isDetailed(subject) ? "DetailedAutomaton" : "Automaton"),
      code,
    );
  },
};

export function printRole(role: Role, member: Member, plan: Printing): string {
  const names = plan.names.roles.get(member.production.name)!;
  const own = (other: Role): string => {
    if (!names.has(other)) throw new Error(`the row of ${role} has to list ${other} as a need`);
    return names.get(other)!;
  };
  const head = { name: own(role), exported: member.exported.has(role) };
  return printers[role]({ ...member, plan, head, own });
}

function predicateBody(predicate: Predicate, subject: Subject): string[] {
  const { own, roles, language, plan } = subject;
  const unlessString = 'if (typeof value !== "string") return false;';
  if (predicate.form === "regex, then table") {
    return [
      unlessString,
      "// The regex is faster, but could run out of stack on a very long text.",
      `if (value.length <= ${maxTextLength.fromEs2020}) return ${own("regex")}.test(value);`,
      `return ${testOf(predicate.table, subject)};`,
    ];
  }
  const test = testOf(predicate, subject);
  // A lookup table gets the regex as an argument.
  if (!roles.has("inAscii") || predicate.form === "lookup table")
    return [`return typeof value === "string" && ${test};`];
  const inRange = [`length >= ${plan.runtime("minRegexLength")}`];
  // A regex for strings of a bounded length soon fails on a very long text.
  if (lengthBoundsOf(language).max > maxTextLength.fromEs2020)
    inRange.push(`length <= ${plan.runtime("maxRegexLength")}`);
  return [
    unlessString,
    `const length = ${plan.runtime("lengthOf")}(value);`,
    `const suitsRegex = ${inRange.join(" && ")};`,
    `return (suitsRegex && ${own("inAscii")}.test(value)) || ${test};`,
  ];
}

function scannerBody({ own, roles, traits, production, plan }: Subject): string[] {
  if (traits.scanner) return lookupScanner(production.name, plan);
  const call = roles.has("runs")
    ? `${plan.runtime("longestMatchByCodePoint")}(${own("table")}, text, start, ${own("runs")})`
    : roles.has("counting")
      ? `${plan.runtime("longestMatchCounting")}(${own("counting")}, text, start)`
      : `${plan.runtime("longestMatch")}(${own("table")}, text, start)`;
  return [`return ${call};`];
}

/** The call with which a predicate tests its argument. */
function testOf(
  { form }: Exclude<Predicate, { form: "regex, then table" }>,
  { own, roles, production, plan }: Subject,
): string {
  switch (form) {
    case "set":
      return `${plan.runtime("hasChar")}(${own("set")}, char)`;
    case "regex":
      return `${own("regex")}.test(value)`;
    case "ASCII regex":
      return `${own("asciiRegex")}.test(value)`;
    case "state table":
      return `${plan.runtime("matches")}(${own("table")}, value)`;
    case "table with counters":
      return `${plan.runtime("matchesCounting")}(${own("counting")}, value)`;
    case "lookup table":
      return lookupCall(production.name, plan, roles.has("inAscii") ? own("inAscii") : undefined);
  }
}

/**
 * The brands are written out in the type, and not imported or named. So it is the same type in
 * every module that has the same brands, and the compiler can write it into anyone's declaration
 * files.
 */
function brandedType(brands: Brands): string {
  const records = brands.map((list) => {
    const fields = list.map((brand) => `"${brand}": 1;`);
    if (fields.length === 1) return `{ "${list[0]}": 1 }`;
    return ["{", ...indent(fill(fields)), "}"].join("\n");
  });
  return `string & { readonly __xmlNameGen: ${records.join(" | ")} }`;
}

function aboutUnion([, ...further]: Brands): string[] {
  if (further.length === 0) return [];
  const names = joined([...new Set(further.map(([own]) => own!.split("#")[0]!))], "or");
  return [
    paragraph(
      `The first member of the union is this type's own. The rest let a value of type ${names} be passed as this type: it always matches, but its type does not have this brand.`,
    ),
  ];
}
