import { distance } from "fastest-levenshtein";

/** Edit distance is quadratic in length, and a grammar may hold a name of any length. */
const maxLength = 100;

/** The advice `did you mean X?` with the nearest of the candidates, if one is near enough. */
export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  const found = nearest(name, candidates);
  return found && `did you mean ${found}?`;
}

/** The candidate that a name is most likely a misspelling of. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  // One edit in three letters is a typo. More than that is another word.
  let least = Math.floor(Math.min(name.length, maxLength) / 3) + 1;
  for (const candidate of candidates) {
    const edits = editsBetween(name, candidate);
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best;
}

/** The number of typos that would turn one name into another. Case does not count. */
export function editsBetween(one: string, other: string): number {
  const fold = (text: string): string => text.slice(0, maxLength).toLowerCase();
  const sorted = (text: string): string => fold(text).split("").sort().join("");
  const edits = distance(fold(one), fold(other));
  // Two letters that are swapped are one edit.
  return edits === 2 && sorted(one) === sorted(other) ? 1 : edits;
}
