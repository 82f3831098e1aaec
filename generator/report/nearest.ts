import { distance } from "fastest-levenshtein";

/** `; did you mean X?` with the nearest of the candidates, or nothing if there are none. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  // Edit distance is quadratic in length, and a grammar may hold a name of any length.
  const fold = (text: string): string => text.slice(0, 100).toLowerCase();
  let nearest: string | undefined;
  let least = Infinity;
  for (const candidate of candidates) {
    const edits = distance(fold(name), fold(candidate));
    if (edits < least) [nearest, least] = [candidate, edits];
  }
  return nearest === undefined ? "" : `; did you mean ${nearest}?`;
}
