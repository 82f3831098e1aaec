// What `--es5` leaves of a module: regexes with no flag, and predicates that run them.

import type { Kind } from "../../automata/language.js";
import { UsageError } from "../../report/errors.js";
import type { Role } from "../roles.js";

/** The roles that a production of each kind can be exported in. */
export const es5Roles: Readonly<Record<Kind, readonly Role[]>> = {
  class: ["pattern", "regex"],
  string: ["type", "is", "pattern", "regex"],
};

/** The error for an export or a helper that `--es5` does not offer. */
export function notInEs5(name: string): UsageError {
  const offer = "PRegex and PPattern for each production P, and isP unless P is a class";
  return new UsageError(`there is no ${name} with --es5, which offers only ${offer}`);
}
