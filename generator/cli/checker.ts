import { defaultEdition, editions } from "../editions.js";
import type { Explanation } from "../runtime/explanation.js";

/** One production, ready to check names against. */
export interface Checker {
  readonly explain: (text: string) => Explanation | undefined;
  /** A valid spelling, for the productions that the toolkit can repair. */
  readonly suggest: ((text: string) => string | undefined) | undefined;
}

export interface CheckerOptions {
  readonly production: string;
  readonly edition: string | undefined;
  readonly files: readonly string[];
  readonly keepGoing: boolean | undefined;
}

/** Takes the checker from a built module where there is one, and otherwise compiles it. */
export async function checkerFor(options: CheckerOptions): Promise<Checker> {
  const { production, edition = defaultEdition, files } = options;
  if (files.length === 0 && editions.get(edition)?.productions.includes(production)) {
    // The build writes these modules, so the compiler cannot see their types.
    const entry = (await import(`../entries/${edition}.js`)) as Record<string, unknown>;
    const explain = entry[`explain${production}`] as Checker["explain"] | undefined;
    if (explain) return { explain, suggest: entry[`to${production}`] as Checker["suggest"] };
  }
  const { compileChecker } = await import("./compiled-checker.js");
  return compileChecker(options);
}
