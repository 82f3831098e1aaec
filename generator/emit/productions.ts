// What a production becomes: one function for each role.

import { expectationsOf } from "../compile/expectations.js";
import { classOf } from "../compile/language.js";
import type { Regex } from "../compile/regex-tree.js";
import type { Brands } from "../compile/supertypes.js";
import type { Columns } from "../compile/table.js";
import { brandedType } from "./brands.js";
import { bracketed, hex, quoting } from "./layout.js";
import type { Role } from "./names.js";
import { groupOf, moduleRegexOf, partsCode, type Token, tokensOf } from "./module-regex.js";
import { longRegexLiteral, longText, usesRegex } from "./predicate.js";
import type { SetWriter, User } from "./sets.js";
import { constStatement, functionStatement, type Head, pure, typeStatement } from "./statements.js";
import { expectationsCode, rangesCode, rowsCode, shortcutsCode } from "./tables.js";

/** One role of one production, and the module round it. Asking for an identifier declares it. */
export interface Subject extends User {
  readonly name: string;
  readonly exported: boolean;
  /** Whether it joins tokens, between which its grammar allows space without saying so. */
  readonly joinsTokens: boolean;
  readonly sets: SetWriter;
  readonly brands: () => Brands;
  readonly columns: () => Columns;
  /** The identifier for another role of the same production. */
  readonly own: (role: Role) => string;
  /** The same, but only if it is exported. */
  readonly ownExport: (role: Role) => string | undefined;
}

export const writers: Record<Role, (subject: Subject) => string> = {
  ranges(subject) {
    const set = classOf(subject.language)!;
    return constStatement(head(subject), set.isEmpty ? "number[]" : undefined, rangesCode(set));
  },

  set(subject) {
    const code = pure(`${subject.runtime("setOf")}(${subject.own("ranges")})`);
    return constStatement(head(subject), undefined, code);
  },

  type(subject) {
    const doc = quoted(subject, "A string that is known to match");
    return typeStatement({ ...head(subject), doc }, brandedType(subject.brands()));
  },

  is(subject) {
    const { own, runtime } = subject;
    if (classOf(subject.language)) {
      const doc = quoted(subject, "Whether `char`, a code point or a string of just one, is in");
      const body = [`return ${runtime("hasChar")}(${own("set")}, char);`];
      return functionStatement({ ...head(subject), doc }, "(char: number | string): boolean", body);
    }
    const doc = quoted(subject, "Whether all of `value` matches");
    const signature = `(value: unknown): value is ${own("type")}`;
    return functionStatement({ ...head(subject), doc }, signature, predicateBody(subject));
  },

  assert(subject) {
    const { own, runtime } = subject;
    const fault = `${runtime("firstFault")}(${own("automaton")}, value)!`;
    return functionStatement(
      head(subject, "Throws a `ValidationError` unless `value` matches"),
      `(value: unknown): asserts value is ${own("type")}`,
      [`if (!${own("is")}(value)) throw new ${runtime("ValidationError")}(${fault});`],
    );
  },

  explain(subject) {
    const { own, runtime } = subject;
    return functionStatement(
      head(subject, "Where and why `text` fails, or `undefined` if it matches"),
      `(text: string): ${runtime("Explanation")} | undefined`,
      [
        `return ${own("is")}(text) ? undefined : ${runtime("firstFault")}(${own("automaton")}, text);`,
      ],
    );
  },

  scan(subject) {
    const { own, runtime, language } = subject;
    const shortcuts = shortcutsCode(language) ? `, ${own("shortcuts")}` : "";
    return functionStatement(
      head(subject, "The end of the longest match that begins at `start`, or -1, for"),
      "(text: string, start: number = 0): number",
      [`return ${runtime("longestMatch")}(${own("table")}, text, start${shortcuts});`],
    );
  },

  pattern(subject) {
    const start = head(subject, "Unanchored regex source, for the `u` or `v` flag, that matches");
    const set = classOf(subject.language);
    if (set) return constStatement(start, "string", subject.sets.patternCode(set, subject));
    const parts = partsOf(subject, groupOf(regexFor(subject)));
    // A bundler cannot drop `+` or a template on constants that it does not know to be strings.
    const code =
      parts.length === 1 ? parts[0]! : pure(`${bracketed("[", parts, "]", 64)}.join("")`);
    return constStatement(start, "string", code);
  },

  regex(subject) {
    const own = partsOf(subject, tokensOf(regexFor(subject)));
    // A few parts are as short as the pattern's name, and spare a bundle that constant.
    const isShort = own.length <= 3 && own.join().length <= 60 && !classOf(subject.language);
    const pattern = isShort ? undefined : subject.ownExport("pattern");
    const parts = pattern === undefined ? own : [pattern];
    const code = pure(subject.runtime("anchored") + bracketed("(", parts, ")", 70));
    const type = subject.exported ? "RegExp" : undefined;
    return constStatement(head(subject, "An anchored regex that matches"), type, code);
  },

  longRegex(subject) {
    const doc =
      "Reads long ASCII in blocks. The look-ahead bars the way back, to keep the time linear.";
    return constStatement(
      { ...head(subject), doc },
      undefined,
      longRegexLiteral(subject.language)!,
    );
  },

  table(subject) {
    const columns = subject.columns();
    const { name, labels } = subject.sets.alphabet(columns, subject);
    const rows = rowsCode(subject.language, columns, labels);
    const code = `${subject.runtime("tableOf")}(${name}, ${hex(columns.last)}, ${labels.length + 2}, ${rows})`;
    return constStatement(head(subject), undefined, pure(code));
  },

  shortcuts(subject) {
    const code = shortcutsCode(subject.language)!;
    return constStatement(head(subject), subject.runtime("Shortcuts"), code);
  },

  automaton(subject) {
    const { name } = subject.production;
    const fields = [
      `production: "${name}"`,
      `table: ${subject.own("table")}`,
      `expected: ${expectationsCode(expectationsOf(subject.compilation, name))}`,
    ];
    const code = bracketed("{ ", fields, " }", 0, false);
    return constStatement(head(subject), subject.runtime("Automaton"), code);
  },
};

function predicateBody(subject: Subject): string[] {
  const { own, runtime } = subject;
  const byTable = `${runtime("matches")}(${own("table")}, value, length)`;
  const start = [
    'if (typeof value !== "string") return false;',
    `const length = ${runtime("lengthOf")}(value);`,
  ];
  if (!usesRegex(subject.language)) return [...start, `return ${byTable};`];
  const [suits, byRegex] = [`${runtime("suitsRegex")}(length)`, `${own("regex")}.test(value)`];
  if (longRegexLiteral(subject.language) === undefined) {
    return [...start, `return ${suits} ? ${byRegex} : ${byTable};`];
  }
  // Outside ASCII a regex searches through its ranges, and the table is quicker at any length.
  return [
    ...start,
    `if (!${suits} || ${runtime("unitAt")}(value, 0) > 0x7f) return ${byTable};`,
    `return (length >= ${longText} && ${own("longRegex")}.test(value)) || ${byRegex};`,
  ];
}

function regexFor({ language }: Subject): Regex {
  // A role that needs the regex is only written for a language that has one.
  return moduleRegexOf(language) as Regex;
}

function partsOf(subject: Subject, tokens: readonly Token[]): string[] {
  return partsCode(tokens, (set) => subject.sets.pattern(set, subject));
}

/** An export's comment ends in a link to the predicate, which quotes the production, if it can. */
function head(subject: Subject, sentence?: string): Head {
  const { name, exported, ownExport, joinsTokens, production } = subject;
  if (sentence === undefined || !exported) return { name, exported };
  const predicate = ownExport("is");
  if (predicate === undefined) return { name, exported, doc: quoted(subject, sentence) };
  const link = `${sentence} {@link ${predicate} ${production.name}}.`;
  return { name, exported, doc: joinsTokens ? `${link}\n${spacingWarning}` : link };
}

const spacingWarning = "Allows no space between tokens, though its grammar assumes that it does.";

function quoted({ production, joinsTokens }: Subject, sentence: string): string {
  const doc = quoting(sentence, production);
  return joinsTokens ? `${doc}\n\n${spacingWarning}` : doc;
}
