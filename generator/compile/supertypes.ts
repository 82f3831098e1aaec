import { LimitExceeded, withinLimits } from "../limits.js";
import type { Compilation } from "./compile.js";
import { shortestOnlyIn } from "./example.js";
import { keyOfLanguage, type Language, languageOfClass, noCodePoints } from "./language.js";

/** Where a production stands among the others, by inclusion of their languages. */
export type Standing =
  | { readonly sameAs: string }
  /** The smallest languages that hold it and more. What holds those is left out. */
  | { readonly inside: readonly string[] };

/** The standing of each of the string productions `names`. */
export function standingsOf(
  compilation: Compilation,
  names: readonly string[],
): Map<string, Standing> {
  const standings = new Map<string, Standing>();
  const firstByKey = new Map<string, string>();
  for (const name of names) {
    const key = keyOfLanguage(compilation.languages.get(name)!);
    const sameAs = firstByKey.get(key);
    if (sameAs === undefined) firstByKey.set(key, name);
    else standings.set(name, { sameAs });
  }

  const distinct = [...firstByKey.values()];
  const supersets = new Map(
    distinct.map((name) => [name, supersetsOf(compilation, name, distinct)]),
  );
  const height = (name: string): number => supersets.get(name)!.length;
  for (const [name, all] of supersets) {
    const inside: string[] = [];
    const implied = new Set<string>();
    // The more supersets a language has, the smaller it is; so the nearest come first.
    for (const other of all.toSorted((a, b) => height(b) - height(a))) {
      if (implied.has(other)) continue;
      inside.push(other);
      for (const further of supersets.get(other)!) implied.add(further);
    }
    standings.set(name, { inside });
  }
  return standings;
}

function supersetsOf({ languages }: Compilation, name: string, names: string[]): string[] {
  const language = languages.get(name)!;
  // One member rules out nearly every other language, at far less cost than a comparison.
  let member = shortestOnlyIn(language, languageOfClass(noCodePoints))!;
  return names.filter((otherName) => {
    const other = languages.get(otherName)!;
    if (otherName === name || !accepts(other, member)) return false;
    const outside = withinLimits(() => shortestOnlyIn(language, other));
    // Types that stay apart are never wrong.
    if (outside instanceof LimitExceeded) return false;
    member = outside ?? member;
    return outside === undefined;
  });
}

function accepts(language: Language, codePoints: readonly number[]): boolean {
  let state = language[0]!;
  for (const codePoint of codePoints) {
    const edge = state.edges.find(({ set }) => set.has(codePoint));
    if (!edge) return false;
    state = language[edge.to]!;
  }
  return state.accepts;
}
