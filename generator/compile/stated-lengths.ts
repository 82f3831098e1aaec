// Whether a production's least and greatest length come from a number in the grammar, which is a limit
// or a count such as `{3,20}`. Only then is a length what its author would blame for a mismatch.

import { lengthBoundsOf } from "../automata/limits/outlines.js";
import { memoize } from "../memo.js";
import { bottomUp } from "../syntax/dependencies.js";
import type { Expression } from "../syntax/tree.js";
import type { Compilation } from "./compile.js";
import { lengthSubtractionsIn } from "./long-texts.js";

interface Bound {
  readonly length: number;
  readonly statedBy?: "limit" | "count" | undefined;
}

interface StatedBounds {
  readonly min: Bound;
  readonly max: Bound;
}

const exactly = (length: number): StatedBounds => ({ min: { length }, max: { length } });

export function statedLengthsOf(
  compilation: Compilation,
  name: string,
): { hasMin: boolean; hasMax: boolean } {
  const { min, max } = statedBoundsIn(compilation)(name);
  const isBounded = lengthBoundsOf(compilation.languages.get(name)!).max < Infinity;
  // Under --max-depth, the greatest length follows from the depth.
  const isCut = compilation.grammar.get(name)!.maxDepth !== undefined;
  return {
    hasMin: min.statedBy !== undefined,
    hasMax: max.statedBy !== undefined && isBounded && !isCut,
  };
}

/** Returns a function for the bounds that a production's rule shows. Most subtractions are ignored. */
const statedBoundsIn = memoize((compilation: Compilation) =>
  bottomUp<StatedBounds>(compilation.grammar, (production, found) => {
    const subtractions = lengthSubtractionsIn(production, compilation);
    const boundsOf = (node: Expression): StatedBounds => {
      switch (node.kind) {
        case "literal":
          return exactly(Array.from(node.value).length);
        case "reference":
          // A recursive reference is never the shortest way, and has no greatest length.
          return found.get(node.name) ?? exactly(Infinity);
        case "repeat": {
          const { min, max } = boundsOf(node.item);
          return { min: times(min, node.min), max: times(max, node.max) };
        }
        case "limit": {
          const { min, max } = boundsOf(node.item);
          return {
            min: node.min > 0 ? highest([min, { length: node.min, statedBy: "limit" }]) : min,
            max: node.max < Infinity ? lowest([max, { length: node.max, statedBy: "limit" }]) : max,
          };
        }
        case "difference": {
          const { min, max } = boundsOf(node.items[0]!);
          const own = subtractions.filter(({ difference }) => difference === node);
          return {
            min,
            max: lowest([
              max,
              ...own.map((one) => ({ length: one.min - 1, statedBy: "count" }) as const),
            ]),
          };
        }
        case "sequence":
        case "choice": {
          const all = node.items.map(boundsOf);
          const [mins, maxes] = [all.map(({ min }) => min), all.map(({ max }) => max)];
          if (node.kind === "sequence") return { min: sum(mins), max: sum(maxes) };
          return { min: lowest(mins), max: highest(maxes) };
        }
        default:
          return exactly(1);
      }
    };
    return boundsOf(production.expression);
  }),
);

/** `?`, `*` and `+` state no number. */
function times({ length, statedBy }: Bound, count: number): Bound {
  if (count === 0) return { length: 0 };
  return { length: length * count || 0, statedBy: count > 1 ? "count" : statedBy };
}

/** The limit of an inner rule has its own message, so a sum is not blamed on it. */
function sum(bounds: readonly Bound[]): Bound {
  const length = bounds.reduce((total, one) => total + one.length, 0);
  const hasCount = bounds.some(({ statedBy }) => statedBy === "count");
  return { length, statedBy: hasCount ? "count" : undefined };
}

function lowest(bounds: readonly Bound[]): Bound {
  return bounds.reduce((a, b) =>
    b.length < a.length || (b.length === a.length && b.statedBy) ? b : a,
  );
}

function highest(bounds: readonly Bound[]): Bound {
  return bounds.reduce((a, b) =>
    b.length > a.length || (b.length === a.length && b.statedBy) ? b : a,
  );
}
