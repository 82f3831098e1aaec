// A matcher that follows the definitions of XML 1.0 section 6 and of RFC 5234 word for word, with no
// automaton.

import fc from "fast-check";

const high = "\ud800";
/** Letters, punctuation that a regex must escape, a BMP letter, an astral one and a surrogate. */
export const alphabet = ["a", "b", "A", "0", "*", "é", "\u{10000}", high];
const hex = (char) => `#x${char.codePointAt(0).toString(16)}`;

/** A class that is large enough for a scanner to skip over. */
const word = {
  ranges: [
    ["0", "9"],
    ["A", "Z"],
    ["_", "_"],
    ["a", "z"],
  ],
  negated: false,
  kind: "class",
};

/** Random classes and expressions over some characters. */
export function arbitrariesOver(chars) {
  const classArbitrary = fc.oneof(
    { weight: 1, arbitrary: fc.constant(word) },
    {
      weight: 1,
      arbitrary: fc.record({
        kind: fc.constant("class"),
        negated: fc.boolean(),
        ranges: fc.subarray([
          ["b", "b"],
          ["*", "*"],
        ]),
        property: fc.constantFrom("\\p{AHex}", "\\P{AHex}", "\\p{Nl}", "\\P{Nl}"),
      }),
    },
    {
      weight: 1,
      arbitrary: fc.record({
        kind: fc.constant("class"),
        negated: fc.boolean(),
        ranges: fc.subarray(
          [
            ["a", "b"],
            ["0", "A"],
          ],
          { minLength: 1 },
        ),
        anyCase: fc.constant(true),
      }),
    },
    {
      weight: 6,
      arbitrary: fc.record({
        kind: fc.constant("class"),
        negated: fc.constantFrom(false, false, true),
        ranges: fc.array(
          fc
            .tuple(fc.constantFrom(...chars), fc.constantFrom(...chars), fc.boolean())
            .map(([a, b, wide]) =>
              (wide ? [a, b] : [a, a]).sort((x, y) => x.codePointAt(0) - y.codePointAt(0)),
            ),
          { minLength: 1, maxLength: 3 },
        ),
      }),
    },
  );

  const expressionArbitrary = fc.letrec((tie) => {
    const pair = (kind) =>
      fc.record({ kind: fc.constant(kind), left: tie("any"), right: tie("any") });
    const value = fc.string({
      unit: fc.constantFrom(...chars.filter((char) => char.isWellFormed())),
      maxLength: 2,
    });
    return {
      any: fc.oneof(
        { maxDepth: 4, depthSize: "medium" },
        classArbitrary,
        fc.record({ kind: fc.constant("literal"), value }),
        fc.record({ kind: fc.constantFrom("?", "*", "+"), item: tie("any") }),
        { weight: 2, arbitrary: pair("sequence") },
        pair("choice"),
        pair("difference"),
        fc.constantFrom("a", "Ab", "b0").map((text) => ({ kind: "any case", value: text })),
        fc
          .tuple(fc.nat(2), fc.constantFrom(0, 1, 3, Infinity), tie("any"))
          .map(([min, more, item]) => ({ kind: "count", min, max: min + more, item })),
        fc
          .constantFrom("++", "**")
          .chain((kind) =>
            fc.record({ kind: fc.constant(kind), left: classArbitrary, right: tie("any") }),
          ),
      ),
    };
  }).any;

  return { classArbitrary, expressionArbitrary };
}

export const { classArbitrary, expressionArbitrary } = arbitrariesOver(alphabet);

/**
 * Rules that lead to each other by references at one end, as `{ name, body }`. A reference is
 * `{ kind: "rule", rule }`.
 */
export function cycleArbitrary(prefix) {
  const small = fc.oneof(classArbitrary, classArbitrary, expressionArbitrary);
  const shape = fc.record({ base: small, step: small, skip: fc.nat(2), optional: fc.boolean() });
  return fc
    .tuple(fc.array(shape, { minLength: 1, maxLength: 3 }), fc.boolean())
    .map(([shapes, last]) => {
      const rules = shapes.map((_, n) => ({ name: `${prefix}${n}` }));
      const join = (near, far) =>
        last
          ? { kind: "sequence", left: near, right: far }
          : { kind: "sequence", left: far, right: near };
      shapes.forEach(({ base, step, skip, optional }, n) => {
        const again = join(step, { kind: "rule", rule: rules[(n + 1 + skip) % rules.length] });
        rules[n].body = optional
          ? join(base, { kind: "?", item: again })
          : { kind: "choice", left: base, right: again };
      });
      return rules;
    });
}

export function spell(node) {
  if (node.kind === "rule" || node.kind === "use") return node.rule.name;
  if (node.kind === "part") return `(${node.name}:(${spell(node.item)}))`;
  if (node.kind === "limit") {
    const { item, min, max } = node;
    return `${spell(item)}${min > 0 ? ` [minLength: ${min}]` : ""}${max < Infinity ? ` [maxLength: ${max}]` : ""}`;
  }
  if (node.kind === "literal") {
    return /['\n\r]/.test(node.value)
      ? `(${[...node.value].map(hex).join(" ")})`
      : `'${node.value}'`;
  }
  if (node.kind === "class") {
    const ranges = node.ranges.map(([first, last]) => `${hex(first)}-${hex(last)}`);
    return `[${node.negated ? "^" : ""}${ranges.join("")}${node.property ?? ""}]${node.anyCase ? "i" : ""}`;
  }
  if (node.kind === "any case") return `'${node.value}'i`;
  if (node.kind === "count") {
    const { item, min, max } = node;
    return `(${spell(item)}){${min}${min === max ? "" : `,${max === Infinity ? "" : max}`}}`;
  }
  if (node.item) return `(${spell(node.item)})${node.kind}`;
  const sign = { sequence: " ", choice: " | ", difference: " - " }[node.kind] ?? ` ${node.kind} `;
  return `(${spell(node.left)}${sign}${spell(node.right)})`;
}

/** Every position at which a match of `node` can end that starts at one of `starts`. */
export function ends(node, chars, starts, known) {
  const after = (inner, from) => ends(inner, chars, from, known);
  const unique = (positions) => [...new Set(positions)];
  switch (node.kind) {
    case "rule":
      return unique(starts.flatMap((at) => endsOfRule(node.rule, chars, at, known)));
    case "use":
      return after(node.rule.body, starts);
    case "part":
      return after(node.item, starts);
    case "limit":
      return unique(
        starts.flatMap((at) =>
          after(node.item, [at]).filter((end) => end - at >= node.min && end - at <= node.max),
        ),
      );
    case "literal": {
      const value = [...node.value];
      return starts
        .filter((at) => value.every((char, n) => chars[at + n] === char))
        .map((at) => at + value.length);
    }
    case "any case": {
      const lower = (text) => text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
      return ends({ kind: "literal", value: lower(node.value) }, chars.map(lower), starts);
    }
    case "count": {
      let reached = starts;
      for (let n = 0; n < node.min; n++) reached = after(node.item, reached);
      for (let n = node.min; n < Math.min(node.max, node.min + chars.length); n++)
        reached = unique([...reached, ...after(node.item, reached)]);
      return reached;
    }
    case "class":
      return starts
        .filter((at) => at < chars.length && inClass(node, chars[at]))
        .map((at) => at + 1);
    case "sequence":
      return after(node.right, after(node.left, starts));
    case "choice":
      return unique([...after(node.left, starts), ...after(node.right, starts)]);
    case "difference":
      return unique(
        starts.flatMap((at) => {
          const excluded = after(node.right, [at]);
          return after(node.left, [at]).filter((end) => !excluded.includes(end));
        }),
      );
    case "++":
    case "**": {
      const reached = new Set(after(node.left, starts));
      for (const at of reached)
        for (const end of after(node.left, after(node.right, [at]))) reached.add(end);
      return unique([...(node.kind === "**" ? starts : []), ...reached]);
    }
    case "?":
      return unique([...starts, ...after(node.item, starts)]);
    default: {
      const reached = new Set(node.kind === "*" ? starts : after(node.item, starts));
      for (const at of reached) for (const end of after(node.item, [at])) reached.add(end);
      return [...reached];
    }
  }
}

/** The least fixed point: every rule is tried again with what is known, until nothing is added. */
function endsOfRule(rule, chars, at, outer) {
  const known = outer ?? new Map();
  const key = `${rule.name}@${at}`;
  if (!known.has(key)) known.set(key, { rule, at, found: [] });
  for (let grew = !outer; grew;) {
    const size = known.size;
    grew = false;
    for (const entry of known.values()) {
      const found = ends(entry.rule.body, chars, [entry.at], known);
      grew ||= found.length > entry.found.length || known.size > size;
      entry.found = found;
    }
  }
  return known.get(key).found;
}

export function accepts(node, chars) {
  return ends(node, chars, [0]).includes(chars.length);
}

/** Every way in which a match can end that starts at `at`, with the text of each named part. */
function waysOf(node, chars, at) {
  const waysFrom = (item, from) => waysOf(item, chars, from);
  const allowed = ends(node, chars, [at]);
  const isAllowed = ({ end }) => allowed.includes(end);
  if (!JSON.stringify(node, (key, value) => (key === "rule" ? 0 : value)).includes('"part"'))
    return allowed.map((end) => ({ end, parts: {} }));
  switch (node.kind) {
    case "part":
      return waysFrom(node.item, at).map(({ end, parts }) => {
        return { end, parts: { ...parts, [node.name]: chars.slice(at, end).join("") } };
      });
    case "sequence":
      return waysFrom(node.left, at).flatMap((first) =>
        waysFrom(node.right, first.end).map(({ end, parts }) => {
          return { end, parts: { ...first.parts, ...parts } };
        }),
      );
    case "choice":
      return [...waysFrom(node.left, at), ...waysFrom(node.right, at)];
    case "?":
      return [{ end: at, parts: {} }, ...waysFrom(node.item, at)];
    default:
      return waysFrom(node.item ?? node.left, at).filter(isAllowed);
  }
}

/** The different results that splitting a text can give. */
export function splitsOf(node, chars) {
  const all = waysOf(node, chars, 0).filter(({ end }) => end === chars.length);
  const keyOf = ({ parts }) => JSON.stringify(Object.entries(parts).sort());
  return [...new Map(all.map((way) => [keyOf(way), way.parts])).values()];
}

export function inClass({ negated, ranges, property, anyCase }, char) {
  const forms = anyCase && /[a-z]/i.test(char) ? [char.toLowerCase(), char.toUpperCase()] : [char];
  const inRanges = (codePoint) =>
    ranges.some(([a, b]) => a.codePointAt(0) <= codePoint && codePoint <= b.codePointAt(0));
  const listed =
    forms.some((form) => inRanges(form.codePointAt(0))) ||
    (property !== undefined && char.isWellFormed() && new RegExp(property, "u").test(char));
  return negated ? !listed && char.isWellFormed() : listed;
}
