import { budgets, describeBudget } from "../../budgets.js";
import { errorAt } from "../../report/diagnostic.js";
import { fatalErrorAt } from "../../report/errors.js";
import type { Place, Source } from "../../report/place.js";
import type { TextNode } from "./markup.js";

const predefined = { lt: "<", gt: ">", amp: "&", apos: "'", quot: '"' };
const commentOrDeclaration = /<!--[^]*?(?:-->|$)|<!ENTITY\s+([\w.-]+)\s+(?:"([^"]*)"|'([^']*)')/g;
const anyReference = /&(?:#x([0-9a-fA-F]{1,6})|#([0-9]{1,7})|([\w.-]+));/g;
const cdataStart = "<![CDATA[";

interface Expansion {
  readonly text: string;
  /** The name of an entity that this text refers to, if the file does not declare it. */
  readonly missing: string | undefined;
}

/** Gives a function that cuts a text of the file at its references, and expands them. */
export function entityExpander(source: Source): (node: TextNode) => TextNode[] {
  const declared = declaredEntities(source.text);
  const known = new Map<string, Expansion>();
  let characters = 0;

  const expand = (value: string, place: Place, depth: number): Expansion => {
    const refuse = (budget: number, unit: string): Error =>
      fatalErrorAt(place, `this text exceeds ${describeBudget(budget, unit)}`);
    if (depth > budgets.entityDepth) throw refuse(budgets.entityDepth, "entities inside entities");
    let missing: string | undefined;
    const text = replaceReferences(value, (name) => {
      const inner = declared.get(name);
      const expansion =
        known.get(name) ??
        (inner === undefined ? { text: "", missing: name } : expand(inner, place, depth + 1));
      known.set(name, expansion);
      missing ??= expansion.missing;
      characters += expansion.text.length;
      if (characters <= budgets.entityCharacters) return expansion.text;
      throw refuse(budgets.entityCharacters, "characters from entities");
    });
    return { text, missing };
  };

  return ({ text, offset, follows, precedes }) => {
    if (source.text.startsWith(cdataStart, offset))
      return [{ text, offset: offset + cdataStart.length }];
    return Array.from(text.matchAll(/&[#\w.-]+;|&|[^&]+/g), ({ 0: piece, index }) => {
      const at = offset + index;
      const { text: value, missing } = expand(piece, { source, offset: at }, 0);
      if (missing !== undefined) {
        const message = `the entity &${missing}; is not declared in this file`;
        return {
          text: "",
          offset: at,
          diagnostic: errorAt("markup", { source, offset: at }, message),
        };
      }
      // A space that is written as a reference is content, and never layout.
      if (value !== piece) return { text: value, offset: at };
      return {
        text: piece,
        offset: at,
        follows: index === 0 ? follows : undefined,
        precedes: index + piece.length === text.length ? precedes : undefined,
      };
    });
  };
}

/** The entities of the internal subset, with character references already replaced (XML 4.5). */
function declaredEntities(text: string): Map<string, string> {
  const entities = new Map<string, string>();
  for (const [, name, double, single] of text.matchAll(commentOrDeclaration)) {
    if (name === undefined || entities.has(name)) continue;
    entities.set(
      name,
      replaceReferences(double ?? single!, (inner) => `&${inner};`),
    );
  }
  return new Map([["nbsp", "\xA0"], ...entities, ...Object.entries(predefined)]);
}

function replaceReferences(text: string, entity: (name: string) => string): string {
  return text.replace(anyReference, (all, hex?: string, decimal?: string, name?: string) => {
    if (name !== undefined) return entity(name);
    const codePoint = hex === undefined ? Number(decimal) : Number.parseInt(hex, 16);
    return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : all;
  });
}
