import { distance } from "fastest-levenshtein";

/** The advice `did you mean X?` with the nearest of the candidates, if one is near enough. */
export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  const found = nearest(name, candidates);
  return found && `did you mean ${found}?`;
}

/** The candidate that a name is most likely a misspelling of. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  // Edit distance is quadratic in length, and a grammar may hold a name of any length.
  const fold = (text: string): string => text.slice(0, 100).toLowerCase();
  const sorted = (text: string): string => text.split("").sort().join("");
  const typed = fold(name);
  let best: string | undefined;
  // One edit in three letters is a typo. More than that is another word.
  let least = Math.floor(typed.length / 3) + 1;
  for (const candidate of candidates) {
    let edits = distance(typed, fold(candidate));
    // Two letters that are swapped are one edit.
    if (edits === 2 && sorted(typed) === sorted(fold(candidate))) edits = 1;
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best;
}
