import { describeLimit, limits } from "../limits.js";
import { errorAt } from "../report/errors.js";
import type { Place, Source } from "../report/place.js";
import { appendText, type Extract, type Piece, visitMarkup } from "./extract.js";

const commentsAndConstraints = new Set(["com", "wfc", "vc", "nsc", "constraint"]);
const predefined = { lt: "<", gt: ">", amp: "&", apos: "'", quot: '"' };
const entityDeclaration = /<!ENTITY\s+([\w.-]+)\s+(?:"([^"]{0,1000})"|'([^']{0,1000})')/g;
const anyReference = /&(?:#x([0-9a-fA-F]{1,6})|#([0-9]{1,7})|([\w.-]+));/g;

/** The productions of a specification in its source form: `prod`, with `lhs` and `rhs` inside. */
export function extractFromXmlspec(source: Source): Extract[] {
  const extracts: Piece[][] = [];
  const entities = declaredEntities(source.text);
  let inside: Piece[] | undefined;

  visitMarkup(source, "xml", {
    skips: (name, attributes) => commentsAndConstraints.has(name) || attributes["diff"] === "del",
    open(name, attributes, offset) {
      if (name === "prod") {
        const number = attributes["num"] ?? "";
        extracts.push([{ text: /^\d+[a-z]?$/.test(number) ? `[${number}]` : "", offset }]);
      } else if (name === "lhs" || name === "rhs") {
        inside = extracts.at(-1);
        if (inside) appendText(inside, { text: " ", offset });
      }
    },
    close(name) {
      if (name === "lhs") inside?.push({ text: " ::=", offset: inside.at(-1)!.offset });
      if (name === "lhs" || name === "rhs") inside = undefined;
    },
    text({ text, offset }) {
      if (!inside) return;
      const inCData = source.text.startsWith("<![CDATA[", offset);
      const expanded = inCData ? text : expand(text, entities, { source, offset });
      appendText(inside, { text: expanded, offset });
    },
  });
  return extracts.filter((pieces) => pieces.length > 1);
}

/** The entities of the internal subset, with character references already replaced (XML 4.5). */
function declaredEntities(text: string): Map<string, string> {
  const entities = new Map<string, string>();
  for (const [, name, double, single] of text.matchAll(entityDeclaration)) {
    const value = replaceReferences(double ?? single!, (inner) => `&${inner};`);
    if (!entities.has(name!)) entities.set(name!, value);
  }
  return new Map([["nbsp", "\xA0"], ...entities, ...Object.entries(predefined)]);
}

function expand(text: string, entities: ReadonlyMap<string, string>, place: Place): string {
  let expansions = 0;
  const valueOf = (name: string): string => {
    const value = entities.get(name);
    if (value === undefined)
      throw errorAt(place, `the entity &${name}; is not declared in this file`);
    if (++expansions > limits.entities) {
      throw errorAt(place, `this text passes ${describeLimit(limits.entities, "entities")}`);
    }
    return replaceReferences(value, valueOf);
  };
  return replaceReferences(text, valueOf);
}

function replaceReferences(text: string, entity: (name: string) => string): string {
  return text.replace(anyReference, (all, hex?: string, decimal?: string, name?: string) => {
    if (name !== undefined) return entity(name);
    const codePoint = hex === undefined ? Number(decimal) : Number.parseInt(hex, 16);
    return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : all;
  });
}
