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
