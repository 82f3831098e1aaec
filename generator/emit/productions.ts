// What a production becomes: one function for each role.

import type { CharSet } from "refa";
import { chainOf } from "../compile/chain.js";
import type { Compilation } from "../compile/compile.js";
import { classOf, type Language } from "../compile/language.js";
import { joiningTokens } from "../compile/notes.js";
import { regexOf } from "../compile/regex.js";
import { type Row, tableOf } from "../compile/table.js";
import type { Production } from "../read/syntax.js";
import { type AsciiRegexes, asciiRegexesOf, longFrom } from "./ascii-regex.js";
import { bracketed, hex, indent, labelled, lineWidth, quoting } from "./layout.js";
import type { Role } from "./names.js";
import { classPatternCode, patternCode } from "./pattern.js";
import { chainPredicate, chainScanner, type Imports } from "./chain-code.js";
import { constStatement, functionStatement, type Head, type Statement } from "./statements.js";

/** One role of one production, and the module round it. */
export interface Subject extends Imports {
  readonly compilation: Compilation;
  readonly production: Production;
  readonly language: Language;
  readonly name: string;
  readonly exported: boolean;
  /** The identifier for another role of the same production. */
  readonly own: (role: Role) => string;
  /** The identifier of the constant that holds a set's pattern. */
  readonly setPattern: (set: CharSet) => string;
}

const valueParameter = [{ name: "value", type: "unknown" }];
const textParameter = { name: "text", type: "string" };

/** Types are missing here, because each depends on which others the module has. */
export const writers: Record<Exclude<Role, "type">, (subject: Subject) => Statement> = {
  set(subject) {
    return setStatement(head(subject), classOf(subject.language)!, subject);
  },

  is(subject) {
    const set = classOf(subject.language);
    if (!set) {
      const signature = {
        parameters: valueParameter,
        returnType: `value is ${subject.own("type")}`,
      };
      const doc = "Whether `value` is a string that matches, from start to end:";
      return functionStatement(head(subject, doc), signature, predicateBody(subject));
    }
    const parameters = [{ name: "char", type: "number | string" }];
    return functionStatement(
      head(subject, "Whether `char`, a code point or a string of exactly one, is in this class:"),
      { parameters, returnType: "boolean" },
      [`return ${subject.runtime("hasChar")}(${subject.set(set)}, char);`],
    );
  },

  assert(subject) {
    const { own, runtime } = subject;
    const fault = `${runtime("firstFault")}(${own("automaton")}, value)!`;
    return functionStatement(
      head(subject, "Throws a `ValidationError` unless `value` is a string that matches:"),
      { parameters: valueParameter, returnType: `asserts value is ${own("type")}` },
      [`if (${own("is")}(value)) return;`, `throw new ${runtime("ValidationError")}(${fault});`],
    );
  },

  explain(subject) {
    const { own, runtime } = subject;
    return functionStatement(
      head(subject, "Where and why `text` fails, or `undefined` if it matches:"),
      { parameters: [textParameter], returnType: `${runtime("Explanation")} | undefined` },
      [
        `return ${own("is")}(text) ? undefined : ${runtime("firstFault")}(${own("automaton")}, text);`,
      ],
    );
  },

  scan(subject) {
    const { own, runtime } = subject;
    const chain = chainOf(subject.language);
    const start = { name: "start", type: "number", initializer: "0" };
    return functionStatement(
      head(subject, "The end of the longest match that begins at `start`, or -1, for:"),
      { parameters: [textParameter, start], returnType: "number" },
      chain
        ? chainScanner(chain, subject)
        : [`return ${runtime("longestMatch")}(${own("automaton")}, text, start);`],
    );
  },

  pattern(subject) {
    const set = classOf(subject.language);
    const code = set
      ? classPatternCode(set)
      : patternCode(regexOf(subject.language), subject.setPattern);
    const doc = "Unanchored regex source, for the `u` or `v` flag, that matches:";
    return constStatement(head(subject, doc), "string", code);
  },

  regex(subject) {
    const code = `/* @__PURE__ */ ${subject.runtime("anchored")}(${subject.own("pattern")})`;
    return constStatement(head(subject, "An anchored regex that matches:"), "RegExp", code);
  },

  automaton(subject) {
    const { name } = subject.production;
    const states = tableOf(subject.compilation, name).flatMap((row) => rowCode(row, subject));
    const fields = [`production: "${name}",`, "states: [", ...indent(states), "],"];
    const code = ["{", ...indent(fields), "}"].join("\n");
    return constStatement(head(subject), subject.runtime("Automaton"), code);
  },

  ascii(subject) {
    const doc =
      "Runs over as much ASCII as can begin a match, and reaches the end only in a match.";
    return constStatement(
      { ...head(subject), doc },
      "RegExp",
      `\n  ${asciiRegexes(subject)!.usual}`,
    );
  },

  asciiLong(subject) {
    const doc = "The same, in a form that is quicker on long text.";
    return constStatement(
      { ...head(subject), doc },
      "RegExp",
      `\n  ${asciiRegexes(subject)!.long}`,
    );
  },
};

export function setStatement(head: Head, set: CharSet, { runtime }: Imports): Statement {
  const ranges = set.ranges.map(({ min, max }) => `${hex(min)},${hex(max)}`);
  const code = `/* @__PURE__ */ ${runtime("setOf")}(${bracketed("[", ranges, "]", 24)})`;
  return constStatement(head, runtime("CodePointSet"), code);
}

function head({ name, exported, production, compilation }: Subject, sentence?: string): Head {
  const joins = joiningTokens(compilation.grammar, [production.name]).length > 0;
  if (joins && name.startsWith("is")) sentence = `Allows no space between tokens. ${sentence}`;
  return {
    name,
    exported,
    doc: sentence === undefined ? undefined : quoting(sentence, production),
  };
}

function asciiRegexes({ language }: Subject): AsciiRegexes | undefined {
  const chain = chainOf(language);
  return chain && asciiRegexesOf(chain);
}

function predicateBody(subject: Subject): string[] {
  const { own, runtime } = subject;
  const chain = chainOf(subject.language);
  if (!chain) {
    return [
      `return typeof value === "string" && ${own("scan")}(value) === ${runtime("lengthOf")}(value);`,
    ];
  }
  const regexes = asciiRegexesOf(chain);
  const reach = (role: Role): string => `${runtime("reachOf")}(${own(role)}, value)`;
  // Two calls, because V8 is quicker with a regex that it knows at the call.
  const end = regexes?.long
    ? `length < ${longFrom}\n    ? ${reach("ascii")}\n    : ${reach("asciiLong")}`
    : regexes && reach("ascii");
  return chainPredicate(chain, subject, end);
}

function rowCode({ accepts, expected, edges }: Row, imports: Imports): string[] {
  const list = edges.map(
    ({ on, to }) => `{ on: ${typeof on === "number" ? labelled(on) : imports.set(on)}, to: ${to} }`,
  );
  const fields = [`accepts: ${accepts}`, `expected: ${stringCode(expected)}`];
  const flat = `{ ${fields.join(", ")}, edges: [${list.join(", ")}] },`;
  if (flat.length <= lineWidth) return [flat];
  const lines = [...fields, `edges: ${bracketed("[", list, "]", 84)}`].flatMap((field) =>
    `${field},`.split("\n"),
  );
  return ["{", ...indent(lines), "},"];
}

/** A string literal, in the quotes that need fewer escapes. */
function stringCode(text: string): string {
  return text.includes('"') && !/['\\]/.test(text) ? `'${text}'` : JSON.stringify(text);
}
