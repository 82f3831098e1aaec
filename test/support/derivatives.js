// Brzozowski's derivatives: a second, independent way to tell whether a match is still possible.

import { alphabet, inClass } from "./naive.js";

const nothing = { kind: "choice", items: [] };
const empty = { kind: "literal", value: "" };
const keyOf = (node) => JSON.stringify(node);

/** One character from each stretch of code points that the random classes can tell apart. */
const representatives = [
  ...alphabet,
  ..." +1:BCG[_`cg{ÿ\u2160\u{10140}",
  "\ud801",
  "\ue000",
  "\u{10001}",
];

const alternativesOf = (node) => node.items ?? [node.left, node.right];

/** Flat, sorted and without repeats, which keeps the number of derivatives finite. */
function choice(nodes) {
  const flat = nodes.flatMap(function open(node) {
    return node.kind === "choice" ? alternativesOf(node).flatMap(open) : [node];
  });
  const byKey = new Map(flat.map((node) => [keyOf(node), node]));
  const items = [...byKey.keys()].sort().map((key) => byKey.get(key));
  return items.length === 0 ? nothing : { kind: "choice", items };
}

const sequence = (left, right) => (left === nothing ? nothing : { kind: "sequence", left, right });

function nullable(node) {
  if (node.kind === "literal") return node.value === "";
  if (node.kind === "choice") return alternativesOf(node).some(nullable);
  if (node.kind === "sequence") return nullable(node.left) && nullable(node.right);
  if (node.kind === "difference") return nullable(node.left) && !nullable(node.right);
  return node.kind === "+" ? nullable(node.item) : node.kind !== "class";
}

/** What is left of a language after one character. */
function derive(node, char) {
  const of = (inner) => derive(inner, char);
  switch (node.kind) {
    case "literal":
      return [...node.value][0] === char
        ? { kind: "literal", value: node.value.slice(char.length) }
        : nothing;
    case "class":
      return inClass(node, char) ? empty : nothing;
    case "choice":
      return choice(alternativesOf(node).map(of));
    case "sequence":
      return choice([
        sequence(of(node.left), node.right),
        nullable(node.left) ? of(node.right) : nothing,
      ]);
    case "difference":
      return { kind: "difference", left: of(node.left), right: of(node.right) };
    case "?":
      return of(node.item);
    default:
      return sequence(of(node.item), { kind: "*", item: node.item });
  }
}

/** An expression without counts, lists and case-insensitive literals. */
function expanded(node) {
  const [item, left, right] = [node.item, node.left, node.right].map((one) => one && expanded(one));
  const inRow = (items) => items.reduceRight((rest, first) => sequence(first, rest), empty);
  switch (node.kind) {
    case "any case":
      return inRow(
        Array.from(node.value, (char) => ({
          kind: "class",
          ranges: [[char, char]],
          anyCase: true,
        })),
      );
    case "count": {
      const further =
        node.max === Infinity
          ? [{ kind: "*", item }]
          : Array(node.max - node.min).fill({ kind: "?", item });
      return inRow([...Array(node.min).fill(item), ...further]);
    }
    case "++":
      return sequence(left, { kind: "*", item: sequence(right, left) });
    case "**":
      return { kind: "?", item: expanded({ ...node, kind: "++" }) };
    default:
      return { ...node, item, left, right };
  }
}

const answers = new Map();

/** Whether any string of the language starts with `chars`. */
export function canComplete(node, chars) {
  const start = chars.reduce(derive, expanded(node));
  if (!answers.has(keyOf(start))) answers.set(keyOf(start), holdsAString(start));
  return answers.get(keyOf(start));
}

function holdsAString(start) {
  const seen = new Map([[keyOf(start), start]]);
  for (const rest of seen.values()) {
    if (nullable(rest)) return true;
    for (const next of representatives.map((char) => derive(rest, char))) {
      if (!seen.has(keyOf(next))) seen.set(keyOf(next), next);
    }
  }
  return false;
}
