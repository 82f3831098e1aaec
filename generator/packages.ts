// The large dependencies, loaded when they are first used. Importing them all would take longer than
// most commands do, and a grammar in a plain UTF-8 file needs only refa.

import { createRequire } from "node:module";

interface Packages {
  readonly htmlparser2: typeof import("htmlparser2");
  readonly "iconv-lite": typeof import("iconv-lite");
  readonly "markdown-it": typeof import("markdown-it").default;
  readonly refa: typeof import("refa");
  /** The canonical names of each property's values. Binary properties are those of `Binary_Property`. */
  readonly "regenerate-unicode-properties": ReadonlyMap<string, readonly string[]>;
  readonly "regenerate-unicode-properties/unicode-version": string;
  readonly [file: `regenerate-unicode-properties/${string}.js`]: {
    readonly characters: { toArray(): number[] };
  };
  /** Gives the canonical name for an alias, and throws if there is none. */
  readonly "unicode-match-property-ecmascript": (property: string) => string;
  /** For each property that has values, the canonical name of each value and of each alias. */
  readonly "unicode-match-property-value-ecmascript/data/mappings.js": ReadonlyMap<
    string,
    ReadonlyMap<string, string>
  >;
}

/** This is `require`, because the stages that call it are not asynchronous. */
export const loadPackage: <Name extends keyof Packages>(name: Name) => Packages[Name] =
  createRequire(import.meta.url);
