// Name resolution, step 2: picks one of a name's candidates, and records why each of the others was
// not picked. A candidate with no reason makes the name ambiguous. docs/abnf.md states these rules
// for users.

import { isAbnfDocument, type ParsedFile } from "../documents/file.js";
import { append } from "../lists.js";
import type { Pointer, Reference } from "../syntax/tree.js";
import { borrowingOf, filesBorrowedFrom, nameIn } from "./borrowing.js";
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

/** Why the definition that was taken wins over another. */
export type Reason =
  /** It is in a later grammar file of the user's. */
  | "overridden"
  /** Its RFC is cited, and the other's is not. */
  | "cited"
  /** Its name has the same letter case as the reference, and the other's does not. */
  | "exact case"
  /** The other is an edition's or a core rule. */
  | "built in"
  /** Its RFC obsoletes the other's. */
  | "obsoleted"
  /** Its file borrows names from the other's, and so builds on it. */
  | "borrows"
  /** Its RFC updates the other's. This only counts if it accepts all that the other accepts. */
  | "updated";

/** A candidate that was not taken. */
export interface Shadowed {
  readonly definition: Definition;
  readonly reason?: Reason | undefined;
  /** Whether it is in the same document as the one that was taken, and just as good a match. */
  readonly isTied?: boolean;
  /** Whether it has the name of a rule that points to the one that was taken. */
  readonly hasPointersName?: boolean;
}

export interface Decision {
  readonly taken: Definition;
  readonly shadowed: readonly Shadowed[];
  /** If the definition is borrowed from an RFC that is not cited, the RFCs that are. */
  readonly citedInstead?: readonly number[] | undefined;
}

/** Resolves a reference or a pointer in the rule `referrer`. */
export function chooseInRule(
  candidates: Candidates,
  leaf: Reference | Pointer,
  referrer: Definition,
): Decision | undefined {
  const found = original(candidates, leaf, referrer);
  if (!found) return undefined;
  const decision = replace(candidates, found, referrer.file);
  const { taken, shadowed } = decision;
  // An updating RFC that both defines and uses the name overrides nothing, but may have been meant
  // to. So its definition counts as a conflict.
  const conflicts = candidates
    .everywhere(candidates.nameOf(taken))
    .filter(
      (one) => !isPointer(one) && one.file !== referrer.file && updates(one.file, taken.file),
    );
  return {
    ...decision,
    shadowed: [
      ...shadowed,
      ...conflicts.map((definition) => ({ definition })),
      ...(leaf.kind === "pointer" ? ruleOfPointersName(candidates, referrer, found.taken) : []),
    ],
  };
}

/**
 * `label = <remark, see RFC 1>` may be a typo if RFC 1 has a `label` too. RFC 7231 has such a typo.
 * A short form of the target's name, as in `language = <Language-Tag, see RFC 5646>`, is none.
 */
function ruleOfPointersName(
  candidates: Candidates,
  pointer: Definition,
  target: Definition,
): Shadowed[] {
  const { file, production } = pointer;
  const [definition] = candidates.in(target.file, production.name);
  const isShortForm = target.production.name
    .toLowerCase()
    .split("-")
    .includes(production.name.toLowerCase());
  if (!definition || !isReal(definition) || !file.isPublished || file === target.file) return [];
  const isSame = candidates.nameOf(definition) === candidates.nameOf(target);
  return isSame || isShortForm ? [] : [{ definition, hasPointersName: true }];
}

/**
 * The rule that `=/` adds to. It is resolved like a reference, but ignores the files after the
 * `=/`.
 */
export function chooseBase(candidates: Candidates, addition: Definition): Decision | undefined {
  const { source, offset, name } = addition.production;
  const found = original(candidates, { kind: "reference", source, offset, name }, addition);
  const replaced = found && replace(candidates, found, addition.file);
  return replaced && isLater(candidates, addition, replaced.taken) ? replaced : found;
}

/** Resolves a name, ignoring overrides by later files. */
function original(
  candidates: Candidates,
  leaf: Reference | Pointer,
  referrer: Definition,
): Decision | undefined {
  const found =
    localDefinition(candidates, leaf, referrer) ?? borrowedDefinition(candidates, leaf, referrer);
  const { expression } = found?.taken.production ?? {};
  if (!found || !isPointer(found.taken) || expression?.kind !== "pointer") return found;
  // Follow a pointer such as `host = <host, see RFC 3986>` to the rule of the same name.
  const target = borrowedDefinition(candidates, expression, found.taken);
  if (!target || candidates.nameOf(target.taken) !== candidates.nameOf(found.taken)) return found;
  const further = target.shadowed.map((other) => ({ ...other, isTied: false }));
  return {
    ...target,
    shadowed: [...found.shadowed, ...further],
    citedInstead: found.citedInstead ?? target.citedInstead,
  };
}

/** Resolves a name that is requested, as by `--only`: the last file's rule of exactly that name. */
export function chooseForRequest(candidates: Candidates, name: string): Decision | undefined {
  const all = [
    ...candidates.everywhere(name),
    ...(candidates.core ? candidates.in(candidates.core, name) : []),
  ];
  const exact = all.filter((one) => candidates.nameOf(one) === name);
  const rules = exact.filter((one) => !isPointer(one));
  const taken =
    rules.find((one) => isReal(one) && one.file !== candidates.core) ?? rules[0] ?? exact[0];
  if (!taken) return undefined;
  return {
    taken,
    shadowed: [...otherCopiesOf(candidates, taken), ...shadowedInRequest(candidates, taken, rules)],
  };
}

/**
 * For rules whose names give the same exports, such as `Mailbox` and `mailbox`, decides each
 * against the others.
 */
export function chooseAmongSimilarNames(
  candidates: Candidates,
  all: readonly Definition[],
): Decision[] {
  const groups = new Map<string, Definition[]>();
  for (const one of all) append(groups, one.production.name.toLowerCase().replaceAll("-", ""), one);
  return [...groups.values()].flatMap((group) =>
    group.map((taken) => ({ taken, shadowed: shadowedInRequest(candidates, taken, group) })),
  );
}

function shadowedInRequest(
  candidates: Candidates,
  taken: Definition,
  all: readonly Definition[],
): Shadowed[] {
  return all
    .filter((one) => one !== taken)
    .map((definition) => ({ definition, reason: reasonInRequest(candidates, taken, definition) }));
}

/** Why one file's rule wins over another's, when the name is requested and not used in a rule. */
function reasonInRequest(
  candidates: Candidates,
  taken: Definition,
  other: Definition,
): Reason | undefined {
  if (other.file.isBuiltIn) return "built in";
  const reason = succession(candidates, taken, other);
  return (
    reason ?? (filesBorrowedFrom(candidates, taken.file).has(other.file) ? "borrows" : undefined)
  );
}

/**
 * Resolves a name within its own file. A published document uses the nearest readable definition.
 */
function localDefinition(
  candidates: Candidates,
  leaf: Reference | Pointer,
  referrer: Definition,
): Decision | undefined {
  const { file, production } = referrer;
  const name = nameIn(leaf, referrer);
  let own = candidates.in(file, name);
  if (leaf.kind === "pointer") {
    if (file.notation === "ebnf" || citesOther(referrer) || own.includes(referrer))
      return undefined;
    own = own.filter((one) => !isPointer(one));
  } else if (own.includes(referrer) && name !== production.name) {
    // `crlf = CRLF` is an alias of another rule, and does not refer to itself.
    const isExact = (one: Definition): boolean => one.production.name === name;
    if ([...own, ...candidates.outside(file, name)].some(isExact)) own = own.filter(isExact);
  }
  if (!own[0] || !isAbnfDocument(file)) return own[0] && { taken: own[0], shadowed: [] };

  const nearestOf = (some: readonly Definition[]): Definition[] => {
    const inDivision = some.filter((one) => one.inAppendix === referrer.inAppendix);
    const inSection = some.filter((one) => one.section === referrer.section);
    const distance = (one: Definition): number =>
      Math.abs(one.production.offset - production.offset);
    return [...([inSection, inDivision].find((near) => near[0]) ?? some)].sort(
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
  const shadowed = [
    ...tied.map((definition) => ({ definition, isTied: true })),
    ...others.map((definition) => ({ definition })),
  ];
  return { taken, shadowed };
}

/** Resolves a name that the referrer's file does not define. */
function borrowedDefinition(
  candidates: Candidates,
  leaf: Reference | Pointer,
  referrer: Definition,
): Decision | undefined {
  const found = borrowingOf(candidates, leaf, referrer);
  if (!found) return undefined;
  const { taken, all, cited, rfcs, isUncited } = found;
  const isExact = (one: Definition): boolean => candidates.nameOf(one) === nameIn(leaf, referrer);
  const reasonAgainst = (other: Definition): Reason | undefined => {
    if (cited.length > 0 && !cited.includes(other)) return "cited";
    const isOnlySuccessor =
      !isAmong(other.file, rfcs) && isAmong(taken.file, other.file.about.obsoletes);
    if (isAmong(taken.file, rfcs) && isOnlySuccessor) return "cited";
    if (isAbnfDocument(referrer.file)) return succession(candidates, taken, other);
    return isExact(taken) && !isExact(other)
      ? "exact case"
      : reasonInRequest(candidates, taken, other);
  };
  const shadowed = all
    .filter((one) => one !== taken && !isPointer(one))
    .map((definition) => ({ definition, reason: reasonAgainst(definition) }));
  return {
    taken,
    shadowed: [...otherCopiesOf(candidates, taken), ...shadowed],
    citedInstead: isUncited ? rfcs : undefined,
  };
}

/**
 * Applies overrides: a later file's definition of exactly the same name replaces the one that was
 * found. The exception is a published document of ABNF that also uses the name, since its
 * definition is then likely meant for its own rules.
 */
function replace(candidates: Candidates, found: Decision, referrer: ParsedFile): Decision {
  const name = candidates.nameOf(found.taken);
  const [taken, ...between] = candidates
    .everywhere(name)
    .filter(
      (one) =>
        isLater(candidates, one, found.taken) && isReal(one) && candidates.nameOf(one) === name,
    )
    .filter(({ file }) => !isAbnfDocument(file) || !candidates.uses(file, name));
  if (!taken || taken.file === referrer) return found;
  const replaced = [...between, found.taken].map((definition) => {
    const reason = succession(candidates, taken, definition);
    // A rule of the obsoleted RFC was written for the old definition, so this stays ambiguous.
    return {
      definition,
      reason: reason === "obsoleted" && definition.file === referrer ? undefined : reason,
    };
  });
  if (!taken.file.isPublished) return { taken, shadowed: replaced };
  const earlier = found.shadowed.filter(
    ({ definition, isTied }) => !isTied && !between.includes(definition),
  );
  return {
    ...found,
    taken,
    shadowed: [...otherCopiesOf(candidates, taken), ...replaced, ...earlier],
  };
}

/** Why a definition supersedes another wherever the name is used, if it does. */
function succession(
  candidates: Candidates,
  taken: Definition,
  other: Definition,
): Reason | undefined {
  const { file } = taken;
  if (isAmong(other.file, file.about.obsoletes)) return "obsoleted";
  if (candidates.nameOf(taken) !== candidates.nameOf(other)) return undefined;
  if (!file.isPublished && !file.isBuiltIn && isLater(candidates, taken, other))
    return "overridden";
  return updates(file, other.file) ? "updated" : undefined;
}

/** The other definitions in the same document. They are all ties for a referrer outside of it. */
function otherCopiesOf(candidates: Candidates, taken: Definition): Shadowed[] {
  const copies = isAbnfDocument(taken.file)
    ? candidates.in(taken.file, taken.production.name).slice(1)
    : [];
  return copies.map((definition) => ({ definition, isTied: isReadable(definition) }));
}

function isLater({ files }: Candidates, one: Definition, other: Definition): boolean {
  return files.indexOf(one.file) > files.indexOf(other.file);
}
