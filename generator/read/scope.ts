// Which definition a name means. docs/abnf.md states these rules for users.

import { append } from "../lists.js";
import { rfcNumberOf } from "./abnf/prose.js";
import { codeOf, namesIn } from "./abnf/signs.js";
import type { Definition } from "./definitions.js";
import type { ParsedFile } from "./file.js";
import { differ } from "./likeness.js";
import type { Pointer } from "./syntax.js";

/** What one file says about names. */
interface Table {
  /** By a name in lower case, its first spelling. In ABNF that is what all its definitions are called. */
  readonly spellings: Map<string, string>;
  /** By a name, the definitions that count, with the one that the user would mean first. */
  readonly definitions: Map<string, Definition[]>;
  /** The names that the rules of a file of ABNF use, in lower case. */
  readonly uses: ReadonlySet<string>;
}

/** The names of some files, each laid over those before it. */
export class Scope {
  readonly #files: readonly ParsedFile[];
  readonly #core: ParsedFile | undefined;
  readonly #tables = new Map<ParsedFile, Table>();

  /** `core` has the core rules of ABNF, if there is any ABNF. */
  constructor(
    files: readonly ParsedFile[],
    core: ParsedFile | undefined,
    all: readonly Definition[],
  ) {
    [this.#files, this.#core] = [files, core];
    for (const file of core ? [core, ...files] : files) {
      const uses = new Set(file.notation === "abnf" ? file.rules.flatMap(namesIn) : []);
      this.#tables.set(file, { spellings: new Map(), definitions: new Map(), uses });
    }
    const real = new Set(
      all.flatMap((one) => (one.isGuess || one.file === core ? [] : keyOf(one))),
    );
    for (const one of all.filter(({ sign }) => sign !== "=/")) {
      const [{ spellings, definitions, uses }, key] = [this.#tables.get(one.file)!, keyOf(one)];
      // An example such as `scheme = http` must not take the place of a rule in another file.
      if (one.isGuess && real.has(key) && !uses.has(key)) continue;
      if (!spellings.has(key)) spellings.set(key, one.production.name);
      append(definitions, this.nameOf(one), one);
    }
    for (const { definitions } of this.#tables.values()) {
      for (const [name, copies] of definitions) definitions.set(name, ranked(copies));
    }
  }

  nameOf(definition: Definition): string {
    const { file, production } = definition;
    const first =
      file.notation === "abnf" && this.#tables.get(file)!.spellings.get(keyOf(definition));
    return first || production.name;
  }

  definitionsIn(
    file: ParsedFile,
    name: string,
    inAnyCase = file.notation === "abnf",
  ): readonly Definition[] {
    const { spellings, definitions } = this.#tables.get(file)!;
    const other = inAnyCase ? spellings.get(name.toLowerCase()) : undefined;
    return definitions.get(name) ?? definitions.get(other ?? name) ?? [];
  }

  /**
   * What a name means in the rule `user`, before any later file has replaced it. If there are
   * several, none is the nearest, and the first is our best guess.
   */
  find(name: string, user: Definition, cited?: string): readonly Definition[] {
    const { file, section, inAppendix, production } = user;
    let own = this.definitionsIn(file, name);
    // `crlf = CRLF` gives another rule a new spelling, and does not refer to itself.
    if (own.includes(user) && name !== production.name) {
      const isExact = (one: Definition): boolean => one.production.name === name;
      if ([...own, ...this.#elsewhere(name, file)].some(isExact)) own = own.filter(isExact);
    }
    if (own.length === 0) return this.#elsewhere(name, file, cited);
    if (!isAbnfPage(file)) return own.slice(0, 1);
    const distance = (one: Definition): number =>
      Math.abs(one.production.offset - production.offset);
    const inPart = preferring(own, (one) => one.inAppendix === inAppendix);
    return preferring(inPart, (one) => one.section === section).sort(
      (a, b) => distance(a) - distance(b),
    );
  }

  /** What a rule points to that only names another rule, or cites a document. */
  findTarget(pointer: Definition, { target, cited }: Pointer): readonly Definition[] {
    const { file, production } = pointer;
    const name = target ?? production.name;
    const own = this.definitionsIn(file, name).filter((one) => !pointsElsewhere(one));
    const isOwn = file.notation === "abnf" && cited === undefined && !own.includes(pointer);
    return isOwn && own.length > 0 ? own : this.#elsewhere(name, file, cited);
  }

  /** A rule that points to another of the same name is that rule. */
  follow(definition: Definition): Definition {
    const { expression } = definition.production;
    const [target] = expression.kind === "pointer" ? this.findTarget(definition, expression) : [];
    return target && this.nameOf(target) === this.nameOf(definition) ? target : definition;
  }

  /** The core rule that is spelt exactly so. */
  coreRule(name: string): Definition | undefined {
    return this.#core && this.definitionsIn(this.#core, name, false)[0];
  }

  /**
   * The definitions in the last file that replaces one, if any does. A text file is the user's mend.
   * A page of ABNF is an update, unless it uses the name, which is then its own affair.
   */
  replacementsOf(definition: Definition): readonly Definition[] {
    const name = this.nameOf(definition);
    const later = this.#files.slice(this.#files.indexOf(definition.file) + 1).reverse();
    for (const file of later) {
      if (isAbnfPage(file) && this.#tables.get(file)!.uses.has(keyOf(definition))) continue;
      const all = this.definitionsIn(file, name);
      if (all[0] && this.nameOf(all[0]) === name && isReal(all[0])) return all;
    }
    return [];
  }

  /**
   * A name in the other files. A real rule goes first, then the RFC that is cited, then the exact
   * spelling. Among equals, the order is the earlier files, the core rules and the later files.
   */
  #elsewhere(name: string, user: ParsedFile, cited = ""): readonly Definition[] {
    const at = this.#files.indexOf(user);
    const [earlier, later] = [this.#files.slice(0, Math.max(at, 0)), this.#files.slice(at + 1)];
    const files = [...earlier.reverse(), ...(this.#core ? [this.#core] : []), ...later.reverse()];
    const found = files
      .map((file) =>
        this.definitionsIn(file, name, file.notation === "abnf" || user.notation === "abnf"),
      )
      .filter((all) => all.length > 0);
    const number = found.length > 1 ? rfcNumberOf(cited, user.rules[0]!.source.text) : undefined;
    const tests = [
      isReal,
      (one: Definition) =>
        number !== undefined && one.production.source.name.includes(`rfc${number}.`),
      (one: Definition) => this.nameOf(one) === name,
      // XML's `Digit` must not pass for the core rule `digit`.
      (one: Definition) => one.file.notation === "abnf" || this.nameOf(one) === name,
    ];
    return tests.reduce((left, test) => preferring(left, ([one]) => test(one!)), found)[0] ?? [];
  }
}

/** Those of one file's definitions of a name that count, with the one that the user would mean first. */
function ranked(all: readonly Definition[]): Definition[] {
  const isReadable = ({ production }: Definition): boolean =>
    production.expression.kind !== "unreadable";
  const [first] = all as [Definition];
  if (!isAbnfPage(first.file)) {
    // Any other file may only repeat a rule. So one that cannot be read spoils its name.
    const spoilt = all.find((one) => !isReadable(one));
    return spoilt
      ? [spoilt]
      : all.filter((one) => one === first || differ(one.production, first.production));
  }
  const readable = preferring(all, isReadable);
  const isList = ({ spelling }: Definition): boolean => codeOf(spelling).includes("#");
  const isSpeltOut = readable.some((one) => !isList(one) && one.spelling.includes('","'));
  return readable
    .filter((one) => !isSpeltOut || !isList(one))
    .reverse()
    .sort((a, b) => Number(a.inAppendix) - Number(b.inAppendix));
}

export function isAbnfPage({ notation, form }: ParsedFile): boolean {
  return notation === "abnf" && form === "page";
}

/** Whether a rule only says that its own name is defined somewhere else. */
function pointsElsewhere({ production: { name, expression } }: Definition): boolean {
  return expression.kind === "pointer" && (expression.target ?? name) === name;
}

function isReal(definition: Definition): boolean {
  return !definition.isGuess && !pointsElsewhere(definition);
}

function keyOf({ production }: Definition): string {
  return production.name.toLowerCase();
}

/** The items that pass a test, or all of them if none does. */
function preferring<Item>(items: readonly Item[], test: (item: Item) => boolean): Item[] {
  return items.some(test) ? items.filter(test) : [...items];
}
