// Name resolution, step 1: collects all the definitions that a name could refer to.

import type { ParsedFiles } from "../documents/documents.js";
import { isAbnfDocument, type ParsedFile } from "../documents/file.js";
import { rfcsCitedBy } from "../documents/metadata.js";
import type { Edition } from "../editions.js";
import { append } from "../lists.js";
import { codeOf, namesIn } from "../parse/abnf/detect.js";
import { citation } from "../parse/abnf/prose.js";
import type { Located } from "../report/diagnostic.js";
import { type Definition, definitionsOf } from "./definitions.js";
import { differ } from "./structural-equality.js";

/** The symbol table of one file. */
interface Table {
  /**
   * Maps a name in lower case to the way it was first written. ABNF uses that for all its
   * definitions.
   */
  readonly firstNames: Map<string, string>;
  /** Maps a name to its definitions, the preferred one first. */
  readonly definitions: Map<string, Definition[]>;
  /** The names that the rules of a file of ABNF use, in lower case. */
  readonly uses: ReadonlySet<string>;
}

/** Collects the definitions of all files, with notes on the text that belongs to no rule. */
export function candidatesIn(
  parsed: ParsedFiles,
  keepGoing: boolean,
): { candidates: Candidates; notes: Located[] } {
  const imports = new Map(
    Array.from(parsed.imports, ([one, files]) => [one, candidatesIn(files, false).candidates]),
  );
  // The core rules that an import has for itself are not visible outside it.
  const imported = [...imports.values()].flatMap(({ all, core }) =>
    all.filter(({ file }) => file !== core),
  );
  const own = parsed.core ? [...parsed.files, parsed.core] : parsed.files;
  const defined = new Set([
    ...imported.map(({ production }) => production.name),
    ...own.flatMap(({ rules }) => rules.map(({ name }) => name)),
  ]);
  const found = own.map((file) => definitionsOf(file, defined, keepGoing));
  const all = [...found.flatMap(({ definitions }) => definitions), ...imported];
  const candidates = new Candidates(parsed, imports, all);
  return { candidates, notes: found.flatMap(({ notes }) => notes) };
}

/** A scope: the definitions that the rules of some files can refer to. */
export class Candidates {
  /** Each file takes precedence over those before it. The files of imported editions come first. */
  readonly files: readonly ParsedFile[];
  /** The core rules of ABNF, if there is any ABNF. */
  readonly core: ParsedFile | undefined;
  readonly imports: ReadonlyMap<Edition, Candidates>;
  readonly all: readonly Definition[];
  /** The results of `filesBorrowedFrom`, which depend on all the files. */
  readonly borrowedFrom = new Map<ParsedFile, ReadonlySet<ParsedFile>>();
  readonly #tables = new Map<ParsedFile, Table>();

  constructor(
    { files: own, core }: ParsedFiles,
    imports: ReadonlyMap<Edition, Candidates>,
    all: readonly Definition[],
  ) {
    // Of two imports that agree on a name, the first is used.
    const files = [...[...imports.values()].reverse().flatMap((scope) => scope.files), ...own];
    [this.files, this.core, this.imports] = [files, core, imports];
    for (const file of core ? [core, ...files] : files) {
      const uses = new Set(file.notation === "abnf" ? file.rules.flatMap(namesIn) : []);
      this.#tables.set(file, { firstNames: new Map(), definitions: new Map(), uses });
    }
    const real = new Map<string, ParsedFile[]>();
    for (const one of all.filter(isReal)) append(real, keyOf(one), one.file);

    this.all = all.flatMap((one): Definition | [] => {
      const { file, production, operator } = one;
      const owners = real.get(keyOf(one))?.filter((owner) => owner !== core) ?? [];
      if (operator === "=/") return one;
      // `a = <see Section 2>` only points to a rule of the same document, so it is dropped.
      if (isPointer(one) && owners.includes(file) && !citesOther(one)) return [];
      if (!production.isGuess || owners.length === 0) return one;
      // A line such as `seat = coach` could be an example. But it is a rule if this RFC updates the
      // one that defines `seat`, and `coach` is defined too.
      const isUpdate = owners.some((owner) => updates(file, owner)) && isReadable(one);
      if (isUpdate && namesIn(one).every((name) => real.has(name))) {
        return { ...one, production: { ...production, isGuess: namesIn(one).length === 0 } };
      }
      // An example such as `scheme = http` must not take the place of a rule in another file.
      return this.uses(file, production.name) ? one : [];
    });
    for (const one of this.all.filter(({ operator }) => operator !== "=/")) {
      const { firstNames, definitions } = this.#tables.get(one.file)!;
      if (!firstNames.has(keyOf(one))) firstNames.set(keyOf(one), one.production.name);
      append(definitions, this.nameOf(one), one);
    }
    for (const { definitions } of this.#tables.values()) {
      for (const [name, copies] of definitions) definitions.set(name, ranked(copies));
    }
  }

  /** The scope in which a file's rules are resolved. An imported edition sees only its own files. */
  scopeOf({ importedFrom }: ParsedFile): Candidates {
    return (importedFrom && this.imports.get(importedFrom)) ?? this;
  }

  nameOf(definition: Definition): string {
    const { file, production } = definition;
    const { firstNames } = this.scopeOf(file).#tables.get(file)!;
    return (file.notation === "abnf" && firstNames.get(keyOf(definition))) || production.name;
  }

  uses(file: ParsedFile, name: string): boolean {
    return this.#tables.get(file)!.uses.has(name.toLowerCase());
  }

  /** The definitions of a name in one file, the preferred one first. */
  in(file: ParsedFile, name: string, ignoreCase = file.notation === "abnf"): readonly Definition[] {
    const { firstNames, definitions } = this.#tables.get(file)!;
    const other = ignoreCase ? firstNames.get(name.toLowerCase()) : undefined;
    return definitions.get(name) ?? definitions.get(other ?? name) ?? [];
  }

  /** One definition from each file that has the name, from the last file to the first. */
  everywhere(name: string): Definition[] {
    return this.files.flatMap((file) => this.in(file, name)[0] ?? []).reverse();
  }

  /** Whether all of some RFCs are among the files, so that a message must not ask for them. */
  areGiven(rfcs: readonly number[] = []): boolean {
    return rfcs.length > 0 && rfcs.every((rfc) => this.files.some((file) => isAmong(file, [rfc])));
  }

  /** The definition that `name = <see RFC N>` selects, where N is one of `rfcs`. */
  inRfc(name: string, rfcs: readonly number[] = []): Definition | undefined {
    return this.everywhere(name).find((one) => !isPointer(one) && isAmong(one.file, rfcs));
  }

  /**
   * One definition from each file but `referrer`, in order of preference: the earlier files from
   * last to first, the core rules, and then the later files. A built-in file of ABNF sees only
   * built-in files.
   */
  outside(referrer: ParsedFile, name: string): Definition[] {
    const at = this.files.indexOf(referrer);
    const [earlier, later] = [this.files.slice(0, Math.max(at, 0)), this.files.slice(at + 1)];
    return [...earlier.reverse(), ...(this.core ? [this.core] : []), ...later.reverse()]
      .filter((file) => file.isBuiltIn || !referrer.isBuiltIn || referrer.notation === "ebnf")
      .flatMap(
        (file) =>
          this.in(file, name, file.notation === "abnf" || referrer.notation === "abnf")[0] ?? [],
      );
  }
}

/**
 * Sorts one file's definitions of a name by preference, and drops the redundant ones. A published
 * document of ABNF prefers a readable rule, then one in its body, and then the last.
 */
function ranked(all: readonly Definition[]): Definition[] {
  const [first] = all as [Definition];
  const [readable, unreadable] = [all.filter(isReadable), all.filter((one) => !isReadable(one))];
  if (!isAbnfDocument(first.file)) {
    // Any other file may only repeat a rule exactly. An unreadable copy may differ, so it makes the
    // name unreadable.
    if (unreadable[0]) return [unreadable[0]];
    return all.filter((one) => one === first || differ(one.production, first.production));
  }
  const isList = ({ rhs }: Definition): boolean => codeOf(rhs).includes("#");
  const isExpanded = readable.some((one) => !isList(one) && one.rhs.includes('","'));
  return [readable.filter((one) => !isExpanded || !isList(one)), unreadable].flatMap((some) =>
    some.reverse().sort((a, b) => Number(a.inAppendix) - Number(b.inAppendix)),
  );
}

/** Whether a file is one of some RFCs. */
export function isAmong({ about: { number } }: ParsedFile, rfcs: readonly number[] = []): boolean {
  return number !== undefined && rfcs.includes(number);
}

export function updates(file: ParsedFile, other: ParsedFile): boolean {
  return isAmong(other, file.about.updates);
}

export function isReadable({ production }: Definition): boolean {
  return production.expression.kind !== "unreadable";
}

/** Whether a rule only says that its own name is defined somewhere else. */
export function isPointer({ production: { name, expression } }: Definition): boolean {
  return expression.kind === "pointer" && (expression.target ?? name) === name;
}

export function isReal(definition: Definition): boolean {
  return !definition.production.isGuess && !isPointer(definition);
}

/** Whether a rule is a pointer to another document. */
export function citesOther({ file, production: { expression } }: Definition): boolean {
  if (expression.kind !== "pointer" || expression.text.search(citation) < 0) return false;
  return !isAmong(file, rfcsCitedBy(expression.cited, file.about));
}

function keyOf({ production }: Definition): string {
  return production.name.toLowerCase();
}
