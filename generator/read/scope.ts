// Which definition a name means. docs/abnf.md states these rules for users.

import { append } from "../lists.js";
import { codeOf, namesIn } from "./abnf/signs.js";
import type { Definition } from "./definitions.js";
import type { ParsedFile } from "./file.js";
import type { Pointer } from "./syntax.js";

/** The names of some files, each laid over those before it. */
export class Scope {
  readonly #files: readonly ParsedFile[];
  readonly #core: ParsedFile | undefined;
  /** For each file, by their names in lower case, its definitions and the names that it uses. */
  readonly #tables = new Map<
    ParsedFile,
    { byName: Map<string, Definition[]>; uses: Set<string> }
  >();

  /** `core` has the core rules of ABNF, if there is any ABNF. */
  constructor(
    files: readonly ParsedFile[],
    core: ParsedFile | undefined,
    all: readonly Definition[],
  ) {
    [this.#files, this.#core] = [files, core];
    for (const file of core ? [core, ...files] : files) {
      const uses = file.notation === "abnf" ? file.rules.flatMap(namesIn) : [];
      this.#tables.set(file, { byName: new Map(), uses: new Set(uses) });
    }
    const real = new Set(
      all.flatMap((one) => (one.isGuess || one.file === core ? [] : keyOf(one))),
    );
    for (const one of all.filter(({ sign }) => sign !== "=/")) {
      const { byName, uses } = this.#tables.get(one.file)!;
      // An example such as `scheme = http` must not take the place of a rule in another file.
      if (!one.isGuess || uses.has(keyOf(one)) || !real.has(keyOf(one)))
        append(byName, keyOf(one), one);
    }
  }

  /** What a definition is called. Of several spellings in one file of ABNF, that is the first. */
  nameOf(definition: Definition): string {
    const { name } = definition.production;
    return (this.#allIn(definition.file, name)[0] ?? definition).production.name;
  }

  /** The definitions of a name in one file that count, with the one that the user would mean first. */
  definitionsIn(file: ParsedFile, name: string, inAnyCase?: boolean): Definition[] {
    const all = this.#allIn(file, name, inAnyCase);
    const isUnreadable = ({ production }: Definition): boolean =>
      production.expression.kind === "unreadable";
    // Any other file has one definition of a name, so one that cannot be read spoils it.
    if (!isAbnfPage(file)) return preferring(all, isUnreadable);
    const readable = preferring(all, (one) => !isUnreadable(one));
    const isList = ({ spelling }: Definition): boolean => codeOf(spelling).includes("#");
    const isSpeltOut = readable.some((one) => !isList(one) && one.spelling.includes('","'));
    return readable
      .filter((one) => !isSpeltOut || !isList(one))
      .reverse()
      .sort((a, b) => Number(a.inAppendix) - Number(b.inAppendix));
  }

  /**
   * What a name means in the rule `user`, before any later file has replaced it. If there are
   * several, none is the nearest, and the first is our best guess.
   */
  find(name: string, user: Definition): Definition[] {
    const { file, section, inAppendix, production } = user;
    let own = this.definitionsIn(file, name);
    // `crlf = CRLF` gives another rule a new spelling, and does not refer to itself.
    if (own.includes(user) && name !== production.name) {
      const isExact = (one: Definition): boolean => one.production.name === name;
      if ([...own, ...this.#elsewhere(name, file)].some(isExact)) own = own.filter(isExact);
    }
    if (own.length === 0) return this.#elsewhere(name, file);
    if (!isAbnfPage(file)) return own.slice(0, 1);
    const distance = (one: Definition): number =>
      Math.abs(one.production.offset - production.offset);
    const inPart = preferring(own, (one) => one.inAppendix === inAppendix);
    return preferring(inPart, (one) => one.section === section).sort(
      (a, b) => distance(a) - distance(b),
    );
  }

  /** What a rule points to that only names another rule, or cites a document. */
  findTarget(pointer: Definition, { target, cited }: Pointer): Definition[] {
    const { file, production } = pointer;
    const name = target ?? production.name;
    const own = this.definitionsIn(file, name).filter((one) => !pointsElsewhere(one));
    const isOwn = file.notation === "abnf" && cited === undefined && !own.includes(pointer);
    return isOwn && own.length > 0 ? own : this.#elsewhere(name, file, cited);
  }

  /** The core rule that is spelt exactly so. */
  coreRule(name: string): Definition | undefined {
    return this.#core && this.#allIn(this.#core, name, false)[0];
  }

  /**
   * The definitions in the last file that replaces one, if any does. A text file is the user's mend.
   * A page of ABNF is an update, unless it uses the name, which is then its own affair.
   */
  replacementsOf(definition: Definition): Definition[] {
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
   * A name in the other files: the RFC that is cited, the earlier files, the core rules, and then
   * the later files. The exact spelling goes before all of that.
   */
  #elsewhere(name: string, user: ParsedFile, cited = ""): Definition[] {
    const at = this.#files.indexOf(user);
    const [earlier, later] = [this.#files.slice(0, Math.max(at, 0)), this.#files.slice(at + 1)];
    const files = [...earlier.reverse(), ...(this.#core ? [this.#core] : []), ...later.reverse()];
    const found = files
      .map((file) =>
        this.definitionsIn(file, name, file.notation === "abnf" || user.notation === "abnf"),
      )
      .filter((all) => all.length > 0);
    const number = /RFC ?(\d+)/i.exec(cited)?.[1];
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

  #allIn(file: ParsedFile, name: string, inAnyCase = file.notation === "abnf"): Definition[] {
    const all = this.#tables.get(file)!.byName.get(name.toLowerCase()) ?? [];
    return inAnyCase ? all : all.filter(({ production }) => production.name === name);
  }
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
