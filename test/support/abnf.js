// Random expressions in ABNF, in the form that naive.js matches.

import fc from "fast-check";

export function abnfArbitrary(chars) {
  const char = fc.constantFrom(...chars);
  const value = fc.string({ unit: fc.constantFrom("a", "A", "b", "0"), maxLength: 2 });
  const range = fc
    .tuple(char, char)
    .map((pair) => pair.sort((a, b) => a.codePointAt(0) - b.codePointAt(0)));
  const radix = fc.constantFrom("b", "d", "x");
  return fc.letrec((tie) => {
    const pair = (kind) =>
      fc.record({ kind: fc.constant(kind), left: tie("any"), right: tie("any") });
    const count = fc
      .tuple(fc.nat(2), fc.constantFrom(0, 1, 3, Infinity), tie("any"))
      .map(([min, more, item]) => ({ kind: "count", min, max: min + more, item }));
    return {
      any: fc.oneof(
        { maxDepth: 3 },
        range.chain((one) =>
          fc.record({ kind: fc.constant("class"), ranges: fc.constant([one]), radix }),
        ),
        fc.record({ kind: fc.constantFrom("literal", "any case"), value }),
        fc.record({ kind: fc.constant("?"), item: tie("any") }),
        { weight: 3, arbitrary: count },
        { weight: 2, arbitrary: pair("sequence") },
        pair("choice"),
      ),
    };
  }).any;
}

export function spellAbnf(node) {
  switch (node.kind) {
    case "literal":
      return `%s"${node.value}"`;
    case "any case":
      return `"${node.value}"`;
    case "class": {
      const base = { b: 2, d: 10, x: 16 }[node.radix];
      const digits = [...new Set(node.ranges[0])].map((end) => end.codePointAt(0).toString(base));
      return `%${node.radix}${digits.join("-")}`;
    }
    case "?":
      return `[${spellAbnf(node.item)}]`;
    case "count": {
      const { min, max, item } = node;
      const count = min === max ? min : `${min || ""}*${max === Infinity ? "" : max}`;
      return `${count}(${spellAbnf(item)})`;
    }
    default:
      return `(${spellAbnf(node.left)} ${node.kind === "choice" ? "/ " : ""}${spellAbnf(node.right)})`;
  }
}

/** Lists and loops over few characters, whose parts often compete for the same text. */
export function loopsArbitrary(chars) {
  const range = fc.tuple(fc.constantFrom(...chars), fc.constantFrom(...chars));
  const counts = [0, 0, 1, 2]
    .map((min) => [min, Infinity])
    .concat([
      [0, 1],
      [0, 1],
      [1, 3],
      [0, 40],
    ]);
  return fc.letrec((tie) => {
    const pair = (kind) =>
      fc.record({ kind: fc.constant(kind), left: tie("any"), right: tie("any") });
    return {
      any: fc.oneof(
        { maxDepth: 4, depthSize: "large" },
        range.map((ends) => ({ kind: "class", ranges: [ends.sort()], radix: "x" })),
        fc.constantFrom(...chars).map((value) => ({ kind: "literal", value })),
        {
          weight: 3,
          arbitrary: fc
            .tuple(fc.constantFrom(...counts), tie("any"))
            .map(([[min, max], item]) => ({ kind: "count", min, max, item })),
        },
        { weight: 5, arbitrary: pair("sequence") },
        { weight: 2, arbitrary: pair("choice") },
      ),
    };
  }).any;
}

/** Every list of up to `most` of some characters. */
export function allTexts(chars, most) {
  if (most === 0) return [[]];
  return [[], ...allTexts(chars, most - 1).flatMap((rest) => chars.map((char) => [char, ...rest]))];
}
