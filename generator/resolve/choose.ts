// The second step in finding what a name means: one of its candidates, and for each of the others
// the reason that settled the choice, or none. docs/abnf.md states these rules for users.

import { isAbnfPage, type ParsedFile } from "../documents/file.js";
import { rfcsCitedBy } from "../documents/metadata.js";
import { append } from "../lists.js";
import type { Pointer, Reference } from "../syntax/tree.js";
import {
  type Candidates,
  citesOther,
  isAmong,
  isPointer,
  isReadable,
  isReal,
  updates,
} from "./candidates.js";
import type { Definition } from "./definitions.js";
import { lendersOf, loanOf, nameIn } from "./external.js";

export type Reason =
  | "user's own"
  | "cited"
  | "spelling"
  | "edition's"
  | "obsoleted"
  | "borrowed from"
  // This one holds only if the new rule takes every string of the old one, which is not known yet.
  | "updated";

/** A candidate that was not taken. */
export interface Loser {
  readonly definition: Definition;
  readonly reason?: Reason | undefined;
  /** Whether it stands on the same page as the one that was taken, and has as good a claim. */
  readonly isTied?: boolean;
}

export interface Decision {
  readonly taken: Definition;
  readonly losers: readonly Loser[];
  /** Set if it is borrowed from an RFC that is not cited. These are the ones that are. */
  readonly citedInstead?: readonly number[] | undefined;
}

/** What a name means where the rule `user` has it, in a reference or in a pointer. */
export function chooseInRule(
  candidates: Candidates,
  leaf: Reference | Pointer,
  user: Definition,
): Decision | undefined {
  const found = original(candidates, leaf, user);
  if (!found) return undefined;
  const decision = replace(candidates, found, user.file);
  const { taken, losers } = decision;
  // An RFC that updates another may define a name anew and also use it, and so replaces nothing.
  const rivals = candidates
    .everywhere(candidates.nameOf(taken))
    .filter((one) => !isPointer(one) && one.file !== user.file && updates(one.file, taken.file));
  return { ...decision, losers: [...losers, ...rivals.map((definition) => ({ definition }))] };
}

/** The rule that `=/` adds to. It is borrowed like any other, but no file behind the `=/` replaces it. */
export function chooseBase(candidates: Candidates, addition: Definition): Decision | undefined {
  const { source, offset, name } = addition.production;
  const found = original(candidates, { kind: "reference", source, offset, name }, addition);
  const replaced = found && replace(candidates, found, addition.file);
  return replaced && isLater(candidates, addition, replaced.taken) ? replaced : found;
}

/** What a name means before any later file has replaced it. */
function original(
  candidates: Candidates,
  leaf: Reference | Pointer,
  user: Definition,
): Decision | undefined {
  const found = keep(candidates, leaf, user) ?? borrow(candidates, leaf, user);
  const { expression } = found?.taken.production ?? {};
  if (!found || !isPointer(found.taken) || expression?.kind !== "pointer") return found;
  // A rule that points to another of the same name is that rule.
  const target = borrow(candidates, expression, found.taken);
  if (!target || candidates.nameOf(target.taken) !== candidates.nameOf(found.taken)) return found;
  const behind = target.losers.map((loser) => ({ ...loser, isTied: false }));
  return {
    ...target,
    losers: [...found.losers, ...behind],
    citedInstead: found.citedInstead ?? target.citedInstead,
  };
}

/** What the user gets by asking for a name in this spelling: the last file's rule. */
export function chooseForUser(candidates: Candidates, name: string): Decision | undefined {
  const all = [
    ...candidates.everywhere(name),
    ...(candidates.core ? candidates.in(candidates.core, name) : []),
  ];
  const spelt = all.filter((one) => candidates.nameOf(one) === name);
  const rules = spelt.filter((one) => !isPointer(one));
  const taken =
    rules.find((one) => isReal(one) && one.file !== candidates.core) ?? rules[0] ?? spelt[0];
  if (!taken) return undefined;
  return {
    taken,
    losers: [...otherCopiesOf(candidates, taken), ...losersForUser(candidates, taken, rules)],
  };
}

/** For each rule with namesakes, such as `Mailbox` and `mailbox`, how it would be chosen over them. */
export function chooseAmongNamesakes(
  candidates: Candidates,
  all: readonly Definition[],
): Decision[] {
  const groups = new Map<string, Definition[]>();
  for (const one of all) append(groups, one.production.name.toLowerCase().replaceAll("-", ""), one);
  return [...groups.values()].flatMap((group) =>
    group.map((taken) => ({ taken, losers: losersForUser(candidates, taken, group) })),
  );
}

function losersForUser(
  candidates: Candidates,
  taken: Definition,
  all: readonly Definition[],
): Loser[] {
  return all
    .filter((one) => one !== taken)
    .map((definition) => ({ definition, reason: reasonForUser(candidates, taken, definition) }));
}

/** Why one file's rule counts and another's does not, when it is the user who names it. */
function reasonForUser(
  candidates: Candidates,
  taken: Definition,
  other: Definition,
): Reason | undefined {
  if (other.file.isBuiltIn) return "edition's";
  const reason = succession(candidates, taken, other);
  return (
    reason ?? (lendersOf(candidates, taken.file).has(other.file) ? "borrowed from" : undefined)
  );
}

/** The definition that a line such as `name = <see RFC 5954>` names, in the user's last file that has one. */
export function chosenFor(candidates: Candidates, name: string): Definition | undefined {
  const line = candidates.everywhere(name).find((one) => !one.file.isPublished && isPointer(one));
  const pointer = line?.production.expression;
  if (pointer?.kind !== "pointer") return undefined;
  return candidates.inRfc(name, rfcsCitedBy(pointer.cited, line!.file.about));
}

/** A file keeps its own definition. On a page, that is the nearest that can be read. */
function keep(
  candidates: Candidates,
  leaf: Reference | Pointer,
  user: Definition,
): Decision | undefined {
  const { file, production } = user;
  const name = nameIn(leaf, user);
  let own = candidates.in(file, name);
  if (leaf.kind === "pointer") {
    if (file.notation === "ebnf" || citesOther(user) || own.includes(user)) return undefined;
    own = own.filter((one) => !isPointer(one));
  } else if (own.includes(user) && name !== production.name) {
    // `crlf = CRLF` gives another rule a new spelling, and does not refer to itself.
    const isExact = (one: Definition): boolean => one.production.name === name;
    if ([...own, ...candidates.outside(file, name)].some(isExact)) own = own.filter(isExact);
  }
  if (!own[0] || !isAbnfPage(file)) return own[0] && { taken: own[0], losers: [] };

  const nearestOf = (some: readonly Definition[]): Definition[] => {
    const inPart = some.filter((one) => one.inAppendix === user.inAppendix);
    const inSection = some.filter((one) => one.section === user.section);
    const distance = (one: Definition): number =>
      Math.abs(one.production.offset - production.offset);
    return [...([inSection, inPart].find((near) => near[0]) ?? some)].sort(
      (a, b) => distance(a) - distance(b),
    );
  };
  const [taken = nearestOf(own)[0]!, ...tied] = nearestOf(own.filter(isReadable));
  // An RFC that corrects a rule may quote the old one first, as RFC 5954 does.
  const corrects = candidates.everywhere(name).some((one) => updates(file, one.file));
  const others = [
    ...nearestOf(own).filter((one) => !isReadable(one)),
    ...(corrects ? [own[0]] : []),
  ];
  const losers = [
    ...tied.map((definition) => ({ definition, isTied: true })),
    ...others.map((definition) => ({ definition })),
  ];
  return { taken, losers };
}

/** A file borrows a name that it does not define. */
function borrow(
  candidates: Candidates,
  leaf: Reference | Pointer,
  user: Definition,
): Decision | undefined {
  const loan = loanOf(candidates, leaf, user);
  if (!loan) return undefined;
  const { taken, all, cited, rfcs, isUncited } = loan;
  const isExact = (one: Definition): boolean => candidates.nameOf(one) === nameIn(leaf, user);
  const reasonAgainst = (other: Definition): Reason | undefined => {
    if (cited.length > 0 && !cited.includes(other)) return "cited";
    const isOnlySuccessor =
      !isAmong(other.file, rfcs) && isAmong(taken.file, other.file.about.obsoletes);
    if (isAmong(taken.file, rfcs) && isOnlySuccessor) return "cited";
    if (isAbnfPage(user.file)) return succession(candidates, taken, other);
    return isExact(taken) && !isExact(other) ? "spelling" : reasonForUser(candidates, taken, other);
  };
  const losers = all
    .filter((one) => one !== taken && !isPointer(one))
    .map((definition) => ({ definition, reason: reasonAgainst(definition) }));
  return {
    taken,
    losers: [...otherCopiesOf(candidates, taken), ...losers],
    citedInstead: isUncited ? rfcs : undefined,
  };
}

/** A later file replaces a definition that it spells alike. A page of ABNF does not if it uses the name. */
function replace(candidates: Candidates, found: Decision, user: ParsedFile): Decision {
  const name = candidates.nameOf(found.taken);
  const [taken, ...between] = candidates
    .everywhere(name)
    .filter(
      (one) =>
        isLater(candidates, one, found.taken) && isReal(one) && candidates.nameOf(one) === name,
    )
    .filter(({ file }) => !isAbnfPage(file) || !candidates.uses(file, name));
  if (!taken || taken.file === user) return found;
  const replaced = [...between, found.taken].map((definition) => {
    const reason = succession(candidates, taken, definition);
    // A rule of the older RFC was written for the older definition.
    return {
      definition,
      reason: reason === "obsoleted" && definition.file === user ? undefined : reason,
    };
  });
  if (!taken.file.isPublished) return { taken, losers: replaced };
  const earlier = found.losers.filter(
    ({ definition, isTied }) => !isTied && !between.includes(definition),
  );
  return {
    ...found,
    taken,
    losers: [...otherCopiesOf(candidates, taken), ...replaced, ...earlier],
  };
}

/** Why a definition takes the place of another, wherever the name is used. */
function succession(
  candidates: Candidates,
  taken: Definition,
  other: Definition,
): Reason | undefined {
  const { file } = taken;
  if (isAmong(other.file, file.about.obsoletes)) return "obsoleted";
  if (candidates.nameOf(taken) !== candidates.nameOf(other)) return undefined;
  if (!file.isPublished && !file.isBuiltIn && isLater(candidates, taken, other))
    return "user's own";
  return updates(file, other.file) ? "updated" : undefined;
}

/** The other definitions on a page, where the name is not used on that page. */
function otherCopiesOf(candidates: Candidates, taken: Definition): Loser[] {
  const copies = isAbnfPage(taken.file)
    ? candidates.in(taken.file, taken.production.name).slice(1)
    : [];
  return copies.map((definition) => ({ definition, isTied: isReadable(definition) }));
}

function isLater({ files }: Candidates, one: Definition, other: Definition): boolean {
  return files.indexOf(one.file) > files.indexOf(other.file);
}
