// What the engine that runs a module can be relied on to have.

import { type RegexSyntax, withNoFlag, withUFlag } from "../regex/javascript.js";
import { UsageError } from "../report/errors.js";

export interface ModuleTarget {
  readonly syntax: RegexSyntax;
  /** Whether it can run the code of runtime/ and toolkit/. If not, a module has only regexes. */
  readonly hasRuntime: boolean;
  /** Whether it has `const`, and shorthand properties such as `{ isName }`. */
  readonly hasModernStatements: boolean;
}

export const es2020: ModuleTarget = {
  syntax: withUFlag,
  hasRuntime: true,
  hasModernStatements: true,
};
export const es5: ModuleTarget = {
  syntax: withNoFlag,
  hasRuntime: false,
  hasModernStatements: false,
};

/** The error for an export or a helper that a target with no runtime does not offer. */
export function notOffered(name: string): UsageError {
  const offer = "PRegex and PPattern for each production P, and isP unless P is a class";
  return new UsageError(`there is no ${name} with --es5, which offers only ${offer}`);
}
