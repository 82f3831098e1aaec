import { append } from "../lists.js";

/** The identifiers of one module, and the statements that declare them. */
export class Scope {
  readonly #taken: Set<string>;
  readonly #names = new Map<unknown, Map<string, string>>();
  readonly #sections = new Map<string, string[]>();

  /** `reserved` are declared elsewhere, under just those names. */
  constructor(reserved: Iterable<string>) {
    this.#taken = new Set(reserved);
  }

  /**
   * The identifier of a private constant that is known by its section and key. The first time, it
   * is given a name like `wanted`, and `write` gives its statement.
   */
  constant(
    section: string,
    key: unknown,
    wanted: () => string,
    write: (name: string) => string,
  ): string {
    const names = this.#names.get(key) ?? new Map<string, string>();
    this.#names.set(key, names);
    const known = names.get(section);
    if (known !== undefined) return known;
    const name = this.claim(wanted());
    names.set(section, name);
    // What the statement uses is declared on the way, and so comes before it.
    append(this.#sections, section, write(name));
    return name;
  }

  /** A name that nothing else has: `wanted`, with a number if need be. */
  claim(wanted: string): string {
    let name = wanted;
    for (let count = 2; this.#taken.has(name); count++) name = `${wanted}${count}`;
    this.#taken.add(name);
    return name;
  }

  statementsIn(section: string): string[] {
    return this.#sections.get(section) ?? [];
  }
}
