import { type Grammar, type Production, type Reference, referencesIn } from "../read/syntax.js";
import type { Place } from "../report/place.js";

/** Why a production has no automaton. The place may be in a production that it uses. */
export type Obstacle = { readonly place: Place } & (
  | { readonly kind: "recursive"; readonly cycle: readonly string[] }
  | { readonly kind: "unresolved"; readonly name: string; readonly url?: string }
);

export interface Dependencies {
  /** The roots and all that they use, each after what it uses, cycles aside. */
  readonly order: readonly string[];
  readonly obstacles: ReadonlyMap<string, Obstacle>;
}

interface Frame {
  readonly name: string;
  readonly references: readonly Reference[];
  next: number;
}

const longestCycleShown = 12;

/** A depth-first walk with a stack of its own, because a chain of rules may be of any length. */
export function dependenciesOf(grammar: Grammar, roots: Iterable<string>): Dependencies {
  const finished = new Set<string>();
  const obstacles = new Map<string, Obstacle>();
  const stack: Frame[] = [];
  const depths = new Map<string, number>();

  const enter = ({ name, expression }: Production): void => {
    const references = referencesIn(expression);
    depths.set(name, stack.length);
    stack.push({ name, references, next: 0 });
    if (expression.kind === "pointer") {
      obstacles.set(name, { kind: "unresolved", name, url: expression.url, place: expression });
    }
  };

  const obstacleAt = (place: Reference): Obstacle | undefined => {
    const { name } = place;
    if (!grammar.has(name)) return { kind: "unresolved", name, place };
    if (finished.has(name)) return obstacles.get(name);
    const depth = depths.get(name)!;
    const cycle = stack.slice(depth, depth + longestCycleShown).map((frame) => frame.name);
    if (depth + longestCycleShown < stack.length) cycle.push("...");
    return { kind: "recursive", cycle: [...cycle, name], place };
  };

  for (const root of roots) {
    if (!finished.has(root)) enter(grammar.get(root)!);
    for (let frame; (frame = stack.at(-1));) {
      const reference = frame.references[frame.next];
      if (!reference) {
        finished.add(stack.pop()!.name);
      } else if (grammar.has(reference.name) && !depths.has(reference.name)) {
        enter(grammar.get(reference.name)!);
      } else {
        frame.next++;
        const [known, found] = [obstacles.get(frame.name), obstacleAt(reference)];
        // Recursion outranks a missing name, because no further file can mend it.
        if (found && (!known || (known.kind === "unresolved" && found.kind === "recursive"))) {
          obstacles.set(frame.name, found);
        }
      }
    }
  }
  return { order: [...finished], obstacles };
}
