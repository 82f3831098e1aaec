import { setOfCodePoints } from "../../automata/language.js";
import type { Bounds } from "../../automata/lengths.js";
import { type Alternatives, choiceOf, combine, type Expression } from "../../syntax/tree.js";
import { anyCaseLiteral } from "../letter-case.js";
import type { Findings } from "../parse-rules.js";
import {
  classOf,
  requireAsciiCase,
  type Snippet,
  type WrittenClass,
  type WrittenProperty,
  type WrittenRange,
} from "./classes.js";
import { habitsInReversedRanges } from "./habits/at-errors.js";
import { numeric } from "./habits/escapes.js";
import { firstHabit } from "./habits/habit.js";
import { habitsInLiterals } from "./habits/in-literals.js";
import { habitsInDifferences, habitsInMarks } from "./habits/in-operators.js";
import { lengthsOf, looksLikeLimit, reportMisplacedLimit } from "./length-limits.js";
import { checkClass, checkHabits, checkMinus } from "./lints.js";
import { checkMargin, checkParts } from "./parts.js";
import { nearestProperty, propertyNamed, requireUnicodeVersion } from "./properties.js";
import { separatedList, withMarks } from "./repetitions.js";
import { nameOf } from "./tokens.js";

/** What is known about the text that a rule stands in. */
interface Setting {
  /** Whether it is someone else's, which the user cannot be asked to fix. */
  readonly published: boolean;
  /** Whether it was pasted from a web page, which turns some spaces into no-break spaces. */
  readonly pasted: boolean;
  /** Whether the `i` of `'a'i` is the name of a production, and not a flag. */
  readonly iIsName: boolean;
}

/** The actions of expression.peggy. Indexes are into the body of one rule. */
export class NodeBuilder {
  /** Whether the rule has an `i` directly after a literal or a class. */
  hasCaseFlag = false;
  /** What the limits at the end of the rule allow, if it has any. */
  lengths: Bounds | undefined;
  readonly looksLikeLimit = looksLikeLimit;
  readonly #findings: Findings;
  readonly #setting: Setting;
  readonly #body: string;
  /** Each `A - B` whose sequence has not been built yet, and the index of its `-`. */
  readonly #pending = new Map<Expression, number>();
  /** Each named term, and the index of its name. */
  readonly #parts = new Map<Expression, number>();

  constructor(body: string, findings: Findings, setting: Setting) {
    this.#body = body;
    this.#findings = findings;
    this.#setting = setting;
  }

  sequence(items: readonly Expression[]): readonly Expression[] {
    items.forEach((item, index) => {
      const operatorAt = this.#pending.get(item);
      if (operatorAt === undefined || item.kind !== "difference") return;
      this.#pending.delete(item);
      checkMinus(this.#findings, operatorAt, item.items, index, items.length - index - 1);
    });
    return items;
  }

  difference(
    head: Expression,
    tail: readonly (readonly [operatorAt: number, Expression])[],
  ): Expression {
    const node = combine("difference", [head, ...tail.map(([, item]) => item)]);
    const [operatorAt, subtrahend] = tail[0] ?? [];
    if (operatorAt === undefined) return node;
    this.#pending.set(node, operatorAt);
    // `Char*-(Char* '?>' Char*)` subtracts a group, as specifications do.
    if (head.kind === "repeat" && subtrahend!.kind !== "sequence" && subtrahend!.kind !== "choice")
      checkHabits(this.#findings, habitsInDifferences, this.#around({ at: operatorAt, text: "-" }));
    return node;
  }

  list(item: Expression, operator: "++" | "**", separator: Expression): Expression {
    return separatedList(this.#findings, item, operator, separator);
  }

  repeat(item: Expression, marks: readonly Snippet[]): Expression {
    this.#findings.countTerm();
    if (marks.length > 1) {
      const next = this.#around(marks.at(-1)!).text.at(-1)!;
      const text = marks.map((mark) => mark.text).join("") + next;
      checkHabits(this.#findings, habitsInMarks, { at: marks[0]!.at, text });
    }
    return withMarks(this.#findings, item, marks);
  }

  rule(alternatives: Alternatives, limits: readonly Snippet[]): Alternatives {
    this.lengths = lengthsOf(this.#findings, limits);
    if (this.#parts.size > 0) checkParts(this.#findings, choiceOf(alternatives), this.#parts);
    return alternatives;
  }

  /** In a published document, `xs:string` means something else. */
  get readsParts(): boolean {
    return !this.#setting.published;
  }

  part(at: number, name: string, term: Expression): Expression {
    checkMargin(this.#findings, this.#body, at);
    const part = { ...term, parts: [name, ...(term.parts ?? [])] };
    this.#parts.set(part, at);
    return part;
  }

  misplacedLimit(written: Snippet): Expression {
    reportMisplacedLimit(this.#findings, written);
    return { kind: "literal", ...this.#findings.placeOf(written.at), value: "" };
  }

  isCaseFlag(at: number): boolean {
    this.hasCaseFlag = true;
    if (!this.#setting.iIsName) return true;
    const message =
      "this i is the production i, and does not ignore case; put a space before it, or rename that production";
    this.#findings.report("note", "case flag", at, message);
    return false;
  }

  group(alternatives: Alternatives): Expression {
    return choiceOf(alternatives);
  }

  reference(at: number, written: string): Expression {
    const name = nameOf(written);
    return this.#findings.node(name, () => ({
      kind: "reference",
      ...this.#findings.placeOf(at),
      name,
    }));
  }

  pointer(at: number, url: string): Expression {
    const target = /#(?:NT|prod|doc)-(.+)$/.exec(url)?.[1];
    return { kind: "pointer", ...this.#findings.placeOf(at), text: url, target };
  }

  literal(at: number, text: string, anyCase: boolean): Expression {
    this.#inspectSpaces(at, text, "layout");
    return this.#findings.node(anyCase ? `${text}i` : text, () => {
      checkHabits(this.#findings, habitsInLiterals, { at, text });
      const value = text.slice(1, -1);
      if (!anyCase) return { kind: "literal", ...this.#findings.placeOf(at), value };
      const codePoints = Array.from(new Set(value), (char) => char.codePointAt(0)!);
      requireAsciiCase(this.#findings, at, setOfCodePoints(codePoints));
      return anyCaseLiteral(this.#findings, at, value);
    });
  }

  codePoint(at: number, value: number): Expression {
    return this.#findings.node(`#${value}`, () => {
      const ranges = [{ min: value, max: value }];
      return { kind: "class", ...this.#findings.placeOf(at), negated: false, ranges };
    });
  }

  property(at: number, text: string): WrittenProperty {
    requireUnicodeVersion(this.#findings.placeOf(at));
    const name = text.slice("\\p{".length, -1);
    const property = propertyNamed(name);
    if (!property)
      this.#findings.error(at, `${text} is no Unicode property`, nearestProperty(name));
    this.#findings.countTerm();
    return { at, text, negated: text[1] === "P", property };
  }

  /** A property outside brackets. */
  propertyClass(member: WrittenProperty): Expression {
    const written = { ...member, negated: false, members: [member], anyCase: false };
    return this.#findings.node(member.text, () => classOf(this.#findings, written));
  }

  characters(written: WrittenClass): Expression {
    const { at, text, anyCase } = written;
    this.#inspectSpaces(at, text, "ambiguous");
    return this.#findings.node(anyCase ? `${text}i` : text, () => this.#checkedClass(written));
  }

  #checkedClass(written: WrittenClass): Expression {
    const { at, text, members } = written;
    const reversed = members.filter((one) => "min" in one).filter(({ min, max }) => min > max);
    // In `[\u{10000}-\u{10FFFF}]` the escapes are the mistake, and the range `}-\` follows from them.
    const errorCount = this.#findings.errors.length;
    if (reversed.length === 0 || new RegExp(numeric).test(text))
      checkClass(this.#findings, written, this.#setting.published);
    if (this.#findings.errors.length === errorCount)
      for (const range of reversed) this.#reportReversed(range);

    const dash = text.search(/(?<=[A-Za-z0-9])[\u2010-\u2015\u2212](?=[A-Za-z0-9#])/);
    const advice = 'write "-" for a range, or its #x number';
    if (dash >= 0) this.#findings.error(at + dash, "this dash is not a hyphen", advice);
    if (members.length === 0) this.#findings.error(at, "this class is empty");
    const hyphen = members
      .slice(1, -1)
      .find(
        (one, index) =>
          one.text === "-" &&
          [members[index]!, members[index + 2]!].some((next) => "property" in next),
      );
    if (hyphen) {
      const remedy = "put the hyphen last, or subtract outside the brackets: \\p{L} - \\p{Lu}";
      this.#findings.error(hyphen.at, "a range cannot start or end with a property", remedy);
    }
    return classOf(this.#findings, written);
  }

  range(at: number, text: string, min: number, max: number): WrittenRange {
    this.#findings.countTerm();
    return { at, text, min, max };
  }

  #reportReversed({ at, text, min }: WrittenRange): void {
    // A number that is too high has been reported.
    if (min > 0x10ffff) return;
    const shown = text.replaceAll("\n", "");
    const remedy = firstHabit(habitsInReversedRanges, this.#around({ at, text }))?.message;
    this.#findings.error(at, `the range ${shown} is reversed: it ends before it starts`, remedy);
  }

  /** Whether `#00B7` alone in a class is read as a code point. In a grammar file it is an error. */
  get readsBareNumbers(): boolean {
    return this.#setting.published;
  }

  /** `#00C0-#00D6`. As characters it would hold the reversed range `0-#`, and so has no meaning. */
  bareRange(at: number, text: string, first: string, last: string): WrittenRange {
    const meant = text.replaceAll("#", "#x");
    if (this.#setting.published) {
      this.#findings.warn("bare range", at, `${text} lacks its x, and is read as ${meant}`);
    } else this.#findings.error(at, `${text} is no range`, `for code points, write ${meant}`);
    return this.range(at, text, this.hex(at, first), this.hex(at, last));
  }

  hex(at: number, digits: string): number {
    const value = Number.parseInt(digits, 16);
    if (value > 0x10ffff) {
      this.#findings.error(at, `#x${digits.slice(0, 20)} is past U+10FFFF, the last code point`);
    }
    return value;
  }

  /** A snippet with a character on each side. At the end of the rule, that is a space. */
  #around({ at, text }: Snippet): Snippet {
    const end = at + text.length;
    return { at: at - 1, text: this.#body.slice(at - 1, end) + (this.#body[end] ?? " ") };
  }

  /** Looks for spaces in a class or literal that came from markup or from pasting. */
  #inspectSpaces(at: number, text: string, ambiguousKind: "layout" | "ambiguous"): void {
    for (const { 0: space, index } of text.matchAll(/[ \xA0]/g)) {
      if (space === "\xA0" && this.#setting.pasted) {
        const message = "this no-break space may be a pasted space, as others in the file are";
        this.#findings.error(at + index, message, "write #x20 or #xA0");
        return;
      }
      if (this.#findings.spaceAt(at + index) === ambiguousKind) {
        this.#findings.warn(
          "space",
          at + index,
          "this space counts, though it may only set the markup apart",
        );
      }
    }
  }
}
