import { type Extract, type Piece, textOf } from "../../parse/extract.js";
import { errorAt } from "../../report/diagnostic.js";
import type { Place, Source } from "../../report/place.js";
import type { Extracted } from "../content.js";
import { type Heading, headingOf } from "../headings.js";
import { entityExpander } from "./entities.js";
import {
  appendText,
  type Attributes,
  type TextNode,
  unknownElement,
  visitMarkup,
} from "./markup.js";

interface Element extends Place {
  readonly name: string;
  readonly attributes: Attributes;
  readonly children: (Element | TextNode)[];
}

/** Each of these is empty, and names a note such as `wfcnote`, whose heading is its title. */
const constraintElements = ["wfc", "vc", "nsc", "constraint"];
/** These only style or link their text. */
const plain = new Set("phrase emph code var loc xloc term termdef termref xtermref".split(" "));

/** The productions of a specification in its source form: `prod`, with `lhs` and `rhs` inside. */
export function extractFromXmlspec(source: Source): Omit<Extracted, "includes"> {
  const { prods: all, headings, titles } = contentsOf(source);
  const prods = all.filter((prod) => elementsNamed(prod, "lhs").length > 0);
  const namesById = new Map<string | undefined, string>();
  for (const prod of prods) {
    const lhs = elementsNamed(prod, "lhs")[0]!;
    const name = textOf(textIn(lhs)).trim();
    for (const { attributes } of [prod, lhs]) namesById.set(attributes["id"], name);
  }
  namesById.delete(undefined);

  const extracts = prods.map((prod): Extract => {
    const number = prod.attributes["num"] ?? "";
    const pieces = [{ text: /^\d+[a-z]?$/.test(number) ? `[${number}]` : "", offset: prod.offset }];
    for (const side of [...elementsNamed(prod, "lhs"), ...elementsNamed(prod, "rhs")]) {
      pieces.push({ text: "\n", offset: side.offset });
      appendContent(pieces, side, namesById);
      if (side.name === "lhs") pieces.push({ text: " ::=", offset: side.offset });
    }
    const constraints = elementsNamed(prod, ...constraintElements).map(
      ({ name, attributes: { def = "" } }) =>
        (titles.get(def) ?? `${name.toUpperCase()}: ${def}`).trim().replace(/\s+/g, " "),
    );
    return { kind: "rule", notation: "ebnf", pieces, constraints };
  });
  return { extracts, headings };
}

/** The `prod` elements, the headings between them, and the titles of the constraints by their ids. */
function contentsOf(source: Source): {
  prods: Element[];
  headings: Heading[];
  titles: Map<string, string>;
} {
  const headings: Heading[] = [];
  const titles = new Map<string, string>();
  /** The id of the note whose heading is yet to end. */
  let note: string | undefined;
  const expand = entityExpander(source);
  const prods: Element[] = [];
  const open: Element[] = [];
  let inHead = false;
  visitMarkup(source, "xml", {
    skips: (name, attributes) => name === "com" || attributes["diff"] === "del",
    open(name, attributes, offset) {
      inHead ||= name === "head";
      const kind = constraintElements.find((one) => name === `${one}note`);
      if (kind) note = attributes["id"];
      if (kind && note) titles.set(note, `${(attributes["type"] ?? kind).toUpperCase()}: `);
      if (open.length === 0 && name !== "prod") return;
      const element = { name, attributes, source, offset, children: [] };
      (name === "prod" ? prods : open.at(-1)!.children).push(element);
      open.push(element);
    },
    close(name) {
      if (name === "head") [inHead, note] = [false, undefined];
      open.pop();
    },
    text(node) {
      const parent = open.at(-1);
      if (inHead) headings.push(headingOf(node.text, node.offset));
      if (inHead && note) titles.set(note, titles.get(note)! + textOf(expand(node)));
      if (!parent) return;
      for (const expanded of expand(node)) parent.children.push(expanded);
    },
  });
  return { prods, headings, titles };
}

function elementsNamed({ children }: Element, ...names: string[]): Element[] {
  return children.flatMap((child) => {
    if (!("name" in child)) return [];
    return names.includes(child.name) ? [child] : elementsNamed(child, ...names);
  });
}

function textIn({ children }: Element): TextNode[] {
  return children.flatMap((child) => ("name" in child ? textIn(child) : [child]));
}

type Names = ReadonlyMap<string | undefined, string>;

function appendContent(pieces: Piece[], { children }: Element, names: Names): void {
  for (const child of children) {
    if ("name" in child) appendElement(pieces, child, names);
    else if (child.diagnostic) pieces.push(child);
    else appendText(pieces, child);
  }
}

function appendElement(pieces: Piece[], element: Element, names: Names): void {
  const { name, offset } = element;
  if (constraintElements.includes(name)) return;
  if (name === "br") return void pieces.push({ text: "\n", offset });
  const content = textIn(element);
  const written = ebnfOfElement(element, textOf(content), names);
  if (written === undefined) {
    if (!plain.has(name)) pieces.push(unknownElement(name, element, content));
    return appendContent(pieces, element, names);
  }
  const gap: Piece = { text: " ", offset, space: "layout" };
  const lost = content.filter((node) => node.diagnostic);
  pieces.push(gap, { ...written, offset: content[0]?.offset ?? offset }, ...lost, gap);
}

/** The EBNF for an element that stands for a term: `<string>a</string>` gives `'a'`. */
function ebnfOfElement(
  element: Element,
  text: string,
  names: Names,
): Omit<Piece, "offset"> | undefined {
  const { name, attributes } = element;
  if (name === "string") return { text: literalOf(text) };
  if (name === "charclass") return { text: formatClass(text) };
  if (name !== "nt" && name !== "xnt") return undefined;
  if (text.trim() !== "") return { text: text.trim().replace(/\s+/g, " ") };

  const target = attributes["def"] ?? attributes["ref"] ?? attributes["href"] ?? "";
  const elsewhere = name === "xnt" ? /(?:^|#)NT-([\w-]+)$/.exec(target)?.[1] : undefined;
  const found = elsewhere ?? names.get(target);
  if (found !== undefined) return { text: found };
  const message = `this <${name}> is empty, and no production here has the id "${target}"`;
  return { text: "''", diagnostic: errorAt("markup", element, message) };
}

function literalOf(text: string): string {
  const literals = (text.match(/\n|[^'\n]+|'/g) ?? [""]).map((side) =>
    side === "\n" ? "#xA" : side === "'" ? `"'"` : `'${side}'`,
  );
  return literals.length === 1 ? literals[0]! : `(${literals.join(" ")})`;
}

/**
 * The content of a `charclass` as a class. `]` has to be written `#x5D`, which no hex digit may
 * follow.
 */
function formatClass(text: string): string {
  const members = text.replace(/\s*\n\s*/g, "");
  return `[${members.replace(/\][0-9a-fA-F]?/g, (run) => run.replace(/./g, numberOf))}]`;
}

function numberOf(char: string): string {
  return `#x${char.charCodeAt(0).toString(16)}`;
}
