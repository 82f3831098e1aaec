// The whole generator, from the bytes of a grammar to the text of a module. Nothing here or in any
// stage reads or writes a file.

import { negatesNoClass } from "./compile/compile.js";
import { overriddenPlaces } from "./compile/conflicts.js";
import { type Documents, type ParsedFiles, parseFiles } from "./documents/documents.js";
import { emit, type Emitted, type Format } from "./emit/emit.js";
import type { Origin } from "./emit/header.js";
import { rejectAmbiguousParts } from "./passes/ambiguous-parts.js";
import { cutDepth } from "./passes/depth.js";
import { rejectDuplicates } from "./passes/duplicates.js";
import { rejectAmbiguousImports } from "./passes/imports.js";
import { rejectLeakyLimits } from "./passes/leaky-limits.js";
import type { Pass, ReadingOptions } from "./passes/pass.js";
import { rejectRecursiveLimits } from "./passes/recursive-limits.js";
import { decodeUtf8 } from "./passes/utf8.js";
import { bindLibrary, bindPortable } from "./plan/exports/helpers.js";
import type { Library } from "./plan/exports/library.js";
import type { ModuleTarget } from "./plan/module-target.js";
import { requestOf } from "./plan/exports/request.js";
import { select } from "./plan/exports/select.js";
import { type Plan, planModule } from "./plan/plan.js";
import { candidatesIn } from "./resolve/candidates.js";
import { type Hindsight, link } from "./resolve/link.js";
import type { Sources } from "./resolve/sources.js";

/** A grammar, with its files already read. */
export type Input = Documents & ReadingOptions;

/** What to generate from a grammar. */
export interface ModuleOptions {
  readonly only: readonly string[] | undefined;
  readonly target: ModuleTarget;
  readonly format: Format;
  readonly origin: Origin;
  /** The hand-written code that a module may get a copy of. */
  readonly library: Library;
}

/** Each pass takes a grammar and returns another. */
const passes: readonly Pass[] = [
  rejectDuplicates,
  rejectAmbiguousImports,
  rejectRecursiveLimits,
  decodeUtf8,
  cutDepth,
  rejectLeakyLimits,
  rejectAmbiguousParts,
];

export async function generateModule(
  input: Input,
  { only, target, format, origin, library: unbound }: ModuleOptions,
): Promise<Emitted & { sources: Sources; plan: Plan }> {
  // documents/ and parse/: from bytes to rules.
  const files = parseFiles(input);
  // resolve/ and passes/: from rules to a grammar in which each name has one meaning.
  const resolved = resolveGrammar(files, input);
  const bound = bindLibrary(unbound, resolved);
  const request = requestOf({ only, target }, resolved, bound);
  // compile/ and diagnose/: an automaton for each production that is needed, or an error.
  const { sources, library } = bindPortable(request.helpers, bound, resolved);
  const selection = select(request, sources, library);
  // plan/ and regex/: the tables, regexes and types of the module, and their identifiers.
  const plan = planModule(selection, sources, library);
  // emit/: the text.
  return { ...(await emit(plan, format, origin)), sources, plan };
}

/** The first two steps alone, for the commands that write no module. */
export function grammarOf(input: Input): Sources {
  return resolveGrammar(parseFiles(input), input);
}

/**
 * Links the files and runs the passes. An override such as `name = <see RFC 5954>` applies only to
 * references that are ambiguous, and an imported Char only if the user's is no class. Neither is
 * known until the definitions have been compiled, so the files are linked again until nothing changes.
 */
function resolveGrammar(files: ParsedFiles, input: Input): Sources {
  const { edition, builtIns, strict = false, keepGoing = false } = input;
  const { candidates, notes } = candidatesIn(files, keepGoing);
  let hindsight: Hindsight = { overridden: new Set(), charIsNoClass: false };
  for (;;) {
    const linked = link(candidates, hindsight);
    const grammar = passes.reduce((last, pass) => pass(last, input, linked), linked.grammar);
    const places = overriddenPlaces(grammar, linked.choices);
    const charIsNoClass =
      hindsight.charIsNoClass || (input.imports.length > 0 && negatesNoClass(grammar));
    if (places.length === 0 && charIsNoClass === hindsight.charIsNoClass)
      return { ...linked, grammar, edition, notes, strict, builtIns };
    hindsight = { overridden: new Set([...hindsight.overridden, ...places]), charIsNoClass };
  }
}
