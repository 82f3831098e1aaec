// The large dependencies, loaded when they are first used. Importing them all would take longer than
// most commands do, and a grammar in a plain UTF-8 file needs only refa.

import { createRequire } from "node:module";

interface Packages {
  readonly htmlparser2: typeof import("htmlparser2");
  readonly "iconv-lite": typeof import("iconv-lite");
  readonly "markdown-it": typeof import("markdown-it").default;
  readonly refa: typeof import("refa");
}

/** This is `require`, because the stages that call it are not asynchronous. */
export const loadPackage: <Name extends keyof Packages>(name: Name) => Packages[Name] =
  createRequire(import.meta.url);
