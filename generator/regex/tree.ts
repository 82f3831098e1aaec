import type { CharSet } from "refa";

/** `size` counts the classes in a regex, and `depth` the groups inside groups. */
export type Regex = { readonly size: number; readonly depth: number } & (
  | { readonly kind: "class"; readonly set: CharSet }
  /** From one to `max` code points of a set. */
  | { readonly kind: "count"; readonly set: CharSet; readonly max: number }
  | { readonly kind: "sequence"; readonly items: readonly Regex[] }
  | { readonly kind: "choice"; readonly items: readonly Regex[] }
  | { readonly kind: "repeat"; readonly item: Regex; readonly mark: "?" | "*" | "+" }
);

export const empty: Regex = { kind: "sequence", items: [], size: 0, depth: 0 };

export function characters(set: CharSet): Regex {
  return { kind: "class", set, size: 1, depth: 0 };
}

export function counted(set: CharSet, max: number): Regex {
  return { kind: "count", set, max, size: 1, depth: 0 };
}

export function repeat(item: Regex, mark: "?" | "*" | "+"): Regex {
  if (item.kind === "repeat") return repeat(item.item, item.mark === mark ? mark : "*");
  const depth = item.depth + (item.kind === "sequence" ? 1 : 0);
  return { kind: "repeat", item, mark, size: item.size, depth };
}

export function sequence(parts: readonly Regex[]): Regex {
  const items: Regex[] = [];
  for (const item of parts.flatMap((part) => (part.kind === "sequence" ? part.items : [part]))) {
    const previous = items.at(-1);
    const loops = item.kind === "repeat" && item.mark === "*" ? item.item : undefined;
    if (previous?.kind === "class" && loops?.kind === "class" && previous.set.equals(loops.set)) {
      items[items.length - 1] = repeat(loops, "+");
    } else items.push(item);
  }
  return items.length === 1 ? items[0]! : { kind: "sequence", items, ...measure(items, 0) };
}

export function either(first: Regex | undefined, second: Regex): Regex {
  if (!first) return second;
  if (first.size === 0) return repeat(second, "?");
  if (second.size === 0) return repeat(first, "?");
  if (first.kind === "repeat" && first.mark === "?") return repeat(either(first.item, second), "?");
  return choice([first, second]);
}

export function choice(parts: readonly Regex[]): Regex {
  const items = parts.flatMap((part) => (part.kind === "choice" ? part.items : [part]));
  return { kind: "choice", items, ...measure(items, 1) };
}

function measure(items: readonly Regex[], ownDepth: number): { size: number; depth: number } {
  const size = items.reduce((sum, item) => sum + item.size, 0);
  return { size, depth: items.reduce((most, item) => Math.max(most, item.depth), 0) + ownDepth };
}
