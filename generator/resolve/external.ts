// Which other file a name is borrowed from.

import { isAbnfPage, type ParsedFile } from "../documents/file.js";
import { rfcsCitedBy, standsFor } from "../documents/metadata.js";
import { type Pointer, type Reference, referencesIn } from "../syntax/tree.js";
import { type Candidates, isAmong, isPointer, isReal } from "./candidates.js";
import type { Definition } from "./definitions.js";

export interface Loan {
  readonly taken: Definition;
  /** One definition from each file that has the name, and those of them that are cited. */
  readonly all: readonly Definition[];
  readonly cited: readonly Definition[];
  /** The RFCs that the rule cites, or else its page. */
  readonly rfcs: readonly number[];
  /** Whether it comes from an RFC, although only others are cited. */
  readonly isUncited: boolean;
}

/** A file borrows a name from a document that it cites, if one of those has it. */
export function loanOf(
  candidates: Candidates,
  leaf: Reference | Pointer,
  user: Definition,
): Loan | undefined {
  const name = nameIn(leaf, user);
  const outside = candidates
    .outside(user.file, name)
    .filter((one) => leaf.kind !== "pointer" || !isPointer(one));
  const all = outside.some(isReal) ? outside.filter((one) => !one.production.isGuess) : outside;
  const isExact = (one: Definition): boolean => candidates.nameOf(one) === name;
  // XML's `Digit` must not pass for the core rule `digit`.
  const rank = (one: Definition): number =>
    (isReal(one) ? 0 : 3) + (isExact(one) ? 0 : one.file.notation === "abnf" ? 1 : 2);
  const [first] = all.sort((a, b) => rank(a) - rank(b));
  if (!first) return undefined;

  const byRule = rfcsCitedBy(leaf.cited, user.file.about);
  const rfcs = byRule ?? user.file.about.cites;
  const isNumbered = first.file.about.number !== undefined;
  // A core rule needs no citation. On a page it even goes before the rule of an RFC that has none.
  const takesCore = (one: Definition): boolean =>
    byRule
      ? standsFor(one.file.about, byRule) ||
        (one === first && !all.some(({ file }) => standsFor(file.about, byRule)))
      : one === first || (isAbnfPage(user.file) && isNumbered && isExact(one));
  const cited = all.filter((one) =>
    one.file === candidates.core ? takesCore(one) : standsFor(one.file.about, rfcs),
  );
  const taken = cited.find((one) => isAmong(one.file, byRule)) ?? cited[0] ?? first;
  const isUncited =
    cited.length === 0 && isNumbered && !user.file.isBuiltIn && (byRule ?? rfcs[0]) !== undefined;
  return { taken, all, cited, rfcs, isUncited };
}

/** The files that a file rightly borrows any name from. */
export function lendersOf(candidates: Candidates, file: ParsedFile): ReadonlySet<ParsedFile> {
  const lendersFor = (rule: Definition): ParsedFile[] => {
    const { expression } = rule.production;
    const lacking = referencesIn(expression).filter(({ name }) => !candidates.in(file, name)[0]);
    return (expression.kind === "pointer" ? [expression] : lacking)
      .map((leaf) => loanOf(candidates, leaf, rule))
      .flatMap((loan) => (loan && !loan.isUncited ? loan.taken.file : []));
  };
  if (!candidates.importSources.has(file)) {
    const rules = candidates.all.filter((one) => one.file === file && !one.production.isGuess);
    candidates.importSources.set(file, new Set(rules.flatMap(lendersFor)));
  }
  return candidates.importSources.get(file)!;
}

export function nameIn(leaf: Reference | Pointer, user: Definition): string {
  return leaf.kind === "pointer" ? (leaf.target ?? user.production.name) : leaf.name;
}
