import {
  type Alternatives,
  choiceOf,
  combine,
  type Expression,
  type Range,
  repeatOf,
} from "../../syntax/tree.js";
import type { Findings } from "../parse-rules.js";
import { checkClass, checkLiteral, checkMinus } from "./lints.js";
import { nameOf } from "./tokens.js";

/** What is known about the text that a rule stands in. */
interface Setting {
  /** Whether it is someone else's, which the user cannot be asked to fix. */
  readonly published: boolean;
  /** Whether it was pasted from a web page, which turns some spaces into no-break spaces. */
  readonly pasted: boolean;
}

const counts = { "?": [0, 1], "*": [0, Infinity], "+": [1, Infinity] } as const;

/** The actions of expression.peggy. Indexes are into the body of one rule. */
export class NodeBuilder {
  readonly #findings: Findings;
  readonly #setting: Setting;
  /** Each `A - B` whose sequence has not been built yet, and the index of its `-`. */
  readonly #pending = new Map<Expression, number>();

  constructor(findings: Findings, setting: Setting) {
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
    if (tail[0]) this.#pending.set(node, tail[0][0]);
    return node;
  }

  /** Marks in a row collapse into one, so that they add no depth: `a+?` is `a*`. */
  repeat(item: Expression, marks: readonly (keyof typeof counts)[]): Expression {
    this.#findings.countTerm();
    const [first] = marks;
    if (first === undefined) return item;
    const mark = marks.every((other) => other === first) ? first : "*";
    const [min, max] = counts[mark];
    return this.#findings.node(mark, () => repeatOf(item, min, max), item);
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

  literal(at: number, text: string): Expression {
    this.#inspectSpaces(at, text, "layout");
    return this.#findings.node(text, () => {
      checkLiteral(this.#findings, at, text);
      return { kind: "literal", ...this.#findings.placeOf(at), value: text.slice(1, -1) };
    });
  }

  codePoint(at: number, value: number): Expression {
    const ranges = [{ min: value, max: value }];
    return this.#findings.node(`#${value}`, () => this.#classAt(at, false, ranges));
  }

  characters(at: number, text: string, negated: boolean, ranges: readonly Range[]): Expression {
    this.#inspectSpaces(at, text, "ambiguous");
    return this.#findings.node(text, () => this.#checkedClass(at, text, negated, ranges));
  }

  #checkedClass(at: number, text: string, negated: boolean, ranges: readonly Range[]): Expression {
    const node = this.#classAt(at, negated, ranges);
    checkClass(this.#findings, at, text, ranges);

    const dash = text.search(/(?<=[A-Za-z0-9])[\u2010-\u2015\u2212](?=[A-Za-z0-9#])/);
    const advice = 'write "-" for a range, or its #x number';
    if (dash >= 0) this.#findings.error(at + dash, "this dash is not a hyphen", advice);
    if (ranges.length === 0) this.#findings.error(at, "this class is empty");
    return node;
  }

  range(at: number, text: string, min: number, max: number): Range {
    this.#findings.countTerm();
    if (min > max && min <= 0x10ffff) {
      const shown = text.replaceAll("\n", "");
      this.#findings.error(at, `the range ${shown} is reversed: it ends before it starts`);
    }
    return { min, max };
  }

  /** `#00C0-#00D6`. As characters it would hold the reversed range `0-#`, and so has no meaning. */
  bareRange(at: number, text: string, first: string, last: string): Range {
    const meant = `#x${first}-#x${last}`;
    if (this.#setting.published) {
      this.#findings.warn(
        "bare range",
        at,
        `${text} is no range as it stands, and is read with #x`,
      );
    } else this.#findings.error(at, `${text} is no range`, `for code points, write ${meant}`);
    return this.range(at, meant, this.hex(at, first), this.hex(at, last));
  }

  hex(at: number, digits: string): number {
    const value = Number.parseInt(digits, 16);
    if (value > 0x10ffff) {
      this.#findings.error(at, `#x${digits.slice(0, 20)} is past U+10FFFF, the last code point`);
    }
    return value;
  }

  #classAt(at: number, negated: boolean, ranges: readonly Range[]): Expression {
    return { kind: "class", ...this.#findings.placeOf(at), negated, ranges };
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
