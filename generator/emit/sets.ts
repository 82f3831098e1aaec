import type { CharSet } from "refa";
import type { Compilation } from "../compile/compile.js";
import { describeSet, type NamedClass } from "../compile/describe.js";
import { keyOfSet, type Language } from "../compile/language.js";
import { type Columns, sourceOf } from "../compile/table.js";
import type { Production } from "../read/syntax.js";
import { bracketed, commentText, hex } from "./layout.js";
import { classLiteral, isLongClass } from "./module-regex.js";
import type { Scope } from "./scope.js";
import { nameOfSet } from "./set-names.js";
import { constStatement, pure } from "./statements.js";
import { rangesCode } from "./tables.js";

/** The production on whose behalf a set is declared. */
export interface User {
  readonly compilation: Compilation;
  readonly production: Production;
  readonly language: Language;
  /** Carries a declaration of runtime/, and gives its name. */
  readonly runtime: (name: string) => string;
}

/** What the module knows about its classes. */
export interface Classes {
  /** The identifier for a role of the class that has just this set, if one has. */
  readonly roleOf: (set: CharSet, role: "ranges" | "pattern") => string | undefined;
  readonly nameOf: (set: CharSet) => string | undefined;
  readonly stemOf: (production: string) => string;
  readonly productionOf: (language: Language) => Production;
  /** Whether the module has ranges for its tables. Then a long pattern is made from those. */
  readonly hasRanges: boolean;
}

/** The sections that a `SetWriter` declares its constants in. Each only uses those before it. */
export const setSections = {
  ranges: "Other sets",
  patterns: "Classes for regexes",
  alphabets: "Alphabets",
};

/** A set of more ranges gets a constant, and is not written out in an alphabet. */
const mostInlineRanges = 4;

/** A class of more ranges is spelt out, because building it would slow the module's import. */
const mostBuiltRanges = 40;

/** Declares the constants for sets of code points, each once, and gives their identifiers. */
export class SetWriter {
  readonly #scope: Scope;
  readonly #classes: Classes;

  constructor(scope: Scope, classes: Classes) {
    this.#scope = scope;
    this.#classes = classes;
  }

  pattern(set: CharSet, user: User): string {
    return (
      this.#classes.roleOf(set, "pattern") ??
      this.#scope.constant(
        setSections.patterns,
        keyOfSet(set),
        () => `${this.#nameOf(set, user)}Class`,
        (name) => {
          const doc = this.#isBuilt(set) ? undefined : this.#describe(set, user);
          return constStatement(
            { name, exported: false, doc },
            undefined,
            this.patternCode(set, user),
          );
        },
      )
    );
  }

  patternCode(set: CharSet, user: User): string {
    if (!this.#isBuilt(set)) return classLiteral(set);
    return pure(`${user.runtime("classOf")}(${this.#ranges(set, () => user)})`);
  }

  /** The constant for an alphabet, and a short label for each of its columns. */
  alphabet(columns: Columns, user: User): { name: string; labels: string[] } {
    const isShort = (set: CharSet): boolean => set.ranges.length <= mostInlineRanges;
    // Tables share an alphabet, so a set is named in the terms of the production that brought it.
    const rangesOf = (set: CharSet): string =>
      this.#ranges(set, () => {
        const language = sourceOf(set, columns);
        return { ...user, language, production: this.#classes.productionOf(language) };
      });
    const labels = columns.sets.map((set) =>
      isShort(set) ? describeSet(set, []) : rangesOf(set).replace(/Ranges(?=\d*$)/, ""),
    );
    const write = (name: string): string => {
      const sets = columns.sets.map((set) =>
        isShort(set) ? rangesCode(set, Infinity) : rangesOf(set),
      );
      // Two columns of a table are not for letters.
      const letters = `new Uint${sets.length + 2 <= 0x100 ? 8 : 16}Array(${hex(columns.top + 1)})`;
      const call = user.runtime("alphabetOf") + bracketed("(", [pure(letters), ...sets], ")", 70);
      return constStatement({ name, exported: false }, undefined, pure(call));
    };
    const wanted = (): string => `${this.#classes.stemOf(user.production.name)}Alphabet`;
    return { name: this.#scope.constant(setSections.alphabets, columns, wanted, write), labels };
  }

  #isBuilt(set: CharSet): boolean {
    return this.#classes.hasRanges && isLongClass(set) && set.ranges.length <= mostBuiltRanges;
  }

  #ranges(set: CharSet, user: () => User): string {
    return (
      this.#classes.roleOf(set, "ranges") ??
      this.#scope.constant(
        setSections.ranges,
        keyOfSet(set),
        () => `${this.#nameOf(set, user())}Ranges`,
        (name) => {
          const doc = this.#describe(set, user());
          return constStatement({ name, exported: false, doc }, undefined, rangesCode(set));
        },
      )
    );
  }

  #nameOf(set: CharSet, user: User): string {
    const { stemOf, nameOf } = this.#classes;
    const classes = classesIn(user).map((named) => ({ ...named, name: stemOf(named.name) }));
    const stem = stemOf(user.production.name);
    return nameOf(set) ?? nameOfSet(set, classes, { stem, language: user.language });
  }

  /** Nothing for a set that has the name of a class. */
  #describe(set: CharSet, user: User): string | undefined {
    if (this.#classes.nameOf(set) !== undefined) return undefined;
    return commentText(describeSet(set, classesIn(user)));
  }
}

/** With `Char`, within which a negated class is taken though its production need not name it. */
function classesIn({ compilation, production }: User): readonly NamedClass[] {
  return [production.name, "Char"].flatMap((name) => compilation.classesIn.get(name) ?? []);
}
