// Finds the definition of a name that a file uses and does not define. The file is said to borrow
// it. "Import" always means an edition that is given to --import.

import { isAbnfDocument, type ParsedFile } from "../documents/file.js";
import { rfcsCitedBy, standsFor } from "../documents/metadata.js";
import { type Pointer, type Reference, referencesIn } from "../syntax/tree.js";
import { type Candidates, isAmong, isPointer, isReal } from "./candidates.js";
import type { Definition } from "./definitions.js";

export interface Borrowing {
  readonly taken: Definition;
  /** One definition from each file that has the name, and those of them whose file is cited. */
  readonly all: readonly Definition[];
  readonly cited: readonly Definition[];
  /** The RFCs that the rule cites, or else those that its document cites. */
  readonly rfcs: readonly number[];
  /** Whether the definition comes from an RFC that is not cited, while others are. */
  readonly isUncited: boolean;
}

/** Prefers a cited document's definition. Without one, takes the best match from any file. */
export function borrowingOf(
  candidates: Candidates,
  leaf: Reference | Pointer,
  referrer: Definition,
): Borrowing | undefined {
  const last = leaf.kind === "pointer" && lastPointerOf(candidates, leaf, referrer);
  return last
    ? directBorrowingOf(candidates, last.pointer, last.rule)
    : directBorrowingOf(candidates, leaf, referrer);
}

/**
 * The end of a chain of pointers. A cited RFC may itself only point to another, as RFC 7230 does
 * for the `URI-reference` of RFC 7231.
 */
export function lastPointerOf(
  candidates: Candidates,
  pointer: Pointer,
  rule: Definition,
  seen: readonly Definition[] = [rule],
): { pointer: Pointer; rule: Definition } {
  const rfcs = rfcsCitedBy(pointer.cited, rule.file.about) ?? [];
  const cited = candidates
    .outside(rule.file, nameIn(pointer, rule))
    .filter(({ file }) => standsFor(file.about, rfcs));
  const next = cited.find(({ file }) => isAmong(file, rfcs));
  const further = next?.production.expression;
  if (!next || further?.kind !== "pointer" || !cited.every(isPointer) || seen.includes(next))
    return { pointer, rule };
  return lastPointerOf(candidates, further, next, [...seen, next]);
}

function directBorrowingOf(
  candidates: Candidates,
  leaf: Reference | Pointer,
  referrer: Definition,
): Borrowing | undefined {
  const name = nameIn(leaf, referrer);
  const visible = candidates.outside(referrer.file, name);
  // An RFC chooses by what it cites, and so does a pointer.
  const outside =
    leaf.kind === "pointer"
      ? visible.filter((one) => !isPointer(one))
      : isAbnfDocument(referrer.file)
        ? visible
        : withoutShadowedImports(visible, candidates);
  const all = outside.some(isReal) ? outside.filter((one) => !one.production.isGuess) : outside;
  const isExact = (one: Definition): boolean => candidates.nameOf(one) === name;
  // Real rules come first, and then exact matches. `digit` means the core rule, not XML's `Digit`.
  const rank = (one: Definition): number =>
    (isReal(one) ? 0 : 3) + (isExact(one) ? 0 : one.file.notation === "abnf" ? 1 : 2);
  const [first] = all.sort((a, b) => rank(a) - rank(b));
  if (!first) return undefined;

  const byRule = rfcsCitedBy(leaf.cited, referrer.file.about);
  const rfcs = byRule ?? referrer.file.about.cites;
  const isNumbered = first.file.about.number !== undefined;
  // A core rule counts as cited if it is the best match and no cited RFC defines the name. In a
  // published document it also wins over an uncited RFC's rule of exactly that name.
  const takesCore = (one: Definition): boolean =>
    byRule
      ? standsFor(one.file.about, byRule) ||
        (one === first && !all.some(({ file }) => standsFor(file.about, byRule)))
      : one === first || (isAbnfDocument(referrer.file) && isNumbered && isExact(one));
  const cited = all.filter((one) =>
    one.file === candidates.core ? takesCore(one) : standsFor(one.file.about, rfcs),
  );
  const taken = cited.find((one) => isAmong(one.file, byRule)) ?? cited[0] ?? first;
  const isUncited =
    cited.length === 0 &&
    isNumbered &&
    !referrer.file.isBuiltIn &&
    (byRule ?? rfcs[0]) !== undefined;
  return { taken, all, cited, rfcs, isUncited };
}

/** A definition of the user's hides an imported one of the same name, whichever file it is in. */
function withoutShadowedImports(all: readonly Definition[], { core }: Candidates): Definition[] {
  const own = all.filter((one) => isReal(one) && !one.file.importedFrom && one.file !== core);
  const hides = (one: Definition, imported: Definition): boolean =>
    one.production.name === imported.production.name ||
    (one.file.notation === "abnf" && imported.file.notation === "abnf");
  return all.filter((one) => !one.file.importedFrom || !own.some((other) => hides(other, one)));
}

/** The files from which a file borrows at least one name, not counting uncited RFCs. */
export function filesBorrowedFrom(
  candidates: Candidates,
  file: ParsedFile,
): ReadonlySet<ParsedFile> {
  const sourcesFor = (rule: Definition): ParsedFile[] => {
    const { expression } = rule.production;
    const lacking = referencesIn(expression).filter(({ name }) => !candidates.in(file, name)[0]);
    return (expression.kind === "pointer" ? [expression] : lacking)
      .map((leaf) => borrowingOf(candidates, leaf, rule))
      .flatMap((found) => (found && !found.isUncited ? found.taken.file : []));
  };
  if (!candidates.borrowedFrom.has(file)) {
    const rules = candidates.all.filter((one) => one.file === file && !one.production.isGuess);
    candidates.borrowedFrom.set(file, new Set(rules.flatMap(sourcesFor)));
  }
  return candidates.borrowedFrom.get(file)!;
}

export function nameIn(leaf: Reference | Pointer, referrer: Definition): string {
  return leaf.kind === "pointer" ? (leaf.target ?? referrer.production.name) : leaf.name;
}
