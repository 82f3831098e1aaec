import {
  type Alternatives,
  choiceOf,
  combine,
  descendants,
  type Expression,
  repeatOf,
} from "../../syntax/tree.js";
import { anyCaseLiteral } from "../letter-case.js";
import type { Findings } from "../parse-rules.js";

const maxCodePoint = 0x10ffff;

/** The actions of elements.peggy. Indexes are into the body of one rule. */
export class ElementBuilder {
  readonly #findings: Findings;
  readonly #citedFor: (name: string) => string | undefined;

  constructor(findings: Findings, citedFor: (name: string) => string | undefined) {
    this.#findings = findings;
    this.#citedFor = citedFor;
  }

  repetition(at: number, count: readonly [number, number] | null, item: Expression): Expression {
    this.#findings.countTerm();
    const [min, max] = count ?? [1, 1];
    if (min === 1 && max === 1) return item;
    if (min > max) this.#findings.error(at, `this count is reversed: ${min} is more than ${max}`);
    // What is repeated zero times need not be defined. RFC 3986 writes the empty string as `0<pchar>`.
    if (max === 0) return this.exactString(at, "");
    return this.#findings.node(`${min}*${max}`, () => repeatOf(item, min, max), item);
  }

  /** HTTP's list, as a sender has to write it: RFC 9110, section 5.6.1.1. */
  list(at: number, [min, max]: readonly [number, number], item: Expression): Expression {
    if (min > max || max <= 1) return this.repetition(at, [min, max], item);
    const space = repeatOf(this.#classWith(at, [0x9, 0x9], [0x20, 0x20]), 0, Infinity);
    const next = combine("sequence", [space, this.exactString(at, ","), space, item]);
    // The item occurs twice, so lists inside lists double in size.
    descendants(item).forEach(() => this.#findings.countTerm());
    const items = combine("sequence", [item, repeatOf(next, Math.max(min - 1, 0), max - 1)]);
    return min === 0 ? repeatOf(items, 0, 1) : items;
  }

  group(alternatives: Alternatives): Expression {
    return choiceOf(alternatives);
  }

  option(alternatives: Alternatives): Expression {
    const item = choiceOf(alternatives);
    return this.#findings.node("0*1", () => repeatOf(item, 0, 1), item);
  }

  reference(at: number, name: string): Expression {
    return this.#findings.node(name, () => ({
      kind: "reference",
      ...this.#findings.placeOf(at),
      name,
      cited: this.#citedFor(name),
    }));
  }

  /** Prose is a name that nothing can define, so a rule that has some is unresolved. */
  prose(at: number, text: string): Expression {
    return this.reference(at, text.replace(/\s+/g, " "));
  }

  exactString(at: number, value: string): Expression {
    return this.#findings.node(`"${value}`, () => ({
      kind: "literal",
      ...this.#findings.placeOf(at),
      value,
    }));
  }

  anyCaseString(at: number, value: string): Expression {
    const code = /^(?:%x|U\+)([\da-f]{2,6})$/i.exec(value)?.[1];
    if (code !== undefined) {
      const advice = `for the code point, write %x${code} without quotes, or split the string in two if it is meant`;
      this.#findings.error(at, `in quotes ${value} is plain text`, advice);
    }
    return anyCaseLiteral(this.#findings, at, value);
  }

  /** `digits` are a range such as `30-39`, or values such as `0D.0A`. */
  codePoints(at: number, text: string, radix: number, digits: string): Expression {
    const shown = text.slice(0, 40);
    const values = digits.split(/[.-](?:%.|x)?/i).map((one) => Number.parseInt(one, radix));
    const wrong = radix === 2 ? text.search(/[2-9]/) : -1;
    if (wrong >= 0) this.#findings.error(at + wrong, `${text[wrong]} is no binary digit`);
    else if (values.some((value) => value > maxCodePoint)) {
      this.#findings.error(at, `${shown} is past U+10FFFF, the last code point`);
    }
    if (!digits.includes("-")) {
      const items = values.map((value) => {
        this.#findings.countTerm();
        return this.#classWith(at, [value, value]);
      });
      return combine("sequence", items);
    }
    const [min = 0, max = 0] = values;
    if (min > max)
      this.#findings.error(at, `the range ${shown} is reversed: it ends before it starts`);
    return this.#classWith(at, [min, max]);
  }

  #classWith(at: number, ...pairs: (readonly [number, number])[]): Expression {
    return this.#findings.node(`[${pairs.join()}`, () => {
      const ranges = pairs.map(([min, max]) => ({ min, max }));
      return { kind: "class", ...this.#findings.placeOf(at), negated: false, ranges };
    });
  }
}
