// The choices about how a production's roles are written.

import { hasCounters, isLimited, kindOf } from "../../automata/limits/limited-language.js";
import type { Compilation } from "../../compile/compile.js";
import { messagesOf } from "../../compile/messages.js";
import { attempt } from "../../gave-up.js";
import { moduleRegexOf, writeForModule } from "../../regex/javascript.js";
import { sourceOf } from "../../regex/write/source.js";
import { isPlain, type Regex } from "../../regex/tree.js";
import { type Role, type Traits, withNeeds } from "../roles.js";
import type { ModuleTarget } from "../module-target.js";
import { partsOf } from "./parts.js";
import { choosePredicate, chooseScanner } from "./predicate.js";
import { runsOf } from "./runs.js";
import { valuesOf } from "./values.js";

/** A regex up to this long is a literal even if the module has its pattern too. */
const maxRepeatedRegexLength = 60;

/** `wanted` are the roles that are exported or that a helper uses. */
export function traitsOf(
  compilation: Compilation,
  name: string,
  target: ModuleTarget,
  wanted: readonly Role[],
): Traits {
  const language = compilation.languages.get(name)!;
  const basic: Traits = {
    kind: kindOf(language),
    hasType: kindOf(language) === "string" && !compilation.grammar.get(name)!.isPortable,
    predicate: undefined,
    regexForm: "literal",
    values: valuesOf(compilation.grammar, name),
    parts: wanted.includes("parse") ? partsOf(compilation, name, target.syntax) : undefined,
    scanner: chooseScanner(language, undefined, false),
    hasCounters: hasCounters(language),
    runs: isLimited(language) ? new Map() : runsOf(language),
    messages: undefined,
  };
  // The roles that the production has whatever its predicate and its scanner are.
  const certain = withNeeds(wanted, basic);
  const hasStateTable = certain.has("table");
  const hasPredicate = certain.has("is") || certain.has("regex");
  const predicate = hasPredicate
    ? choosePredicate(compilation, name, target, hasStateTable)
    : undefined;
  const traits = {
    ...basic,
    predicate,
    scanner: chooseScanner(language, certain.has("is") ? predicate : undefined, hasStateTable),
    messages: certain.has("automaton") ? messagesOf(compilation, name) : undefined,
  };
  if (!predicate) return traits;

  const isLong = (): boolean => {
    const regexFor = (need: "regex" | "pattern"): Regex | undefined =>
      attempt(() => moduleRegexOf(compilation, target.syntax, name, need).regex);
    const regex = regexFor("regex");
    // A regex that looks ahead is not the same as the pattern.
    if (!regex || !isPlain(regex) || !regexFor("pattern")) return false;
    return sourceOf(writeForModule(regex, target.syntax.pattern)).length > maxRepeatedRegexLength;
  };
  // Without the `u` flag, a long literal is a line of surrogate pairs that nobody can review.
  if (!target.hasRuntime) return { ...traits, regexForm: isLong() ? "joined" : "literal" };
  // A predicate that runs its regex should not have to assemble it first.
  const isRun = predicate.form === "regex" || predicate.form === "regex, then table";
  const isShared = certain.has("pattern") && !isRun && isLong();
  return { ...traits, regexForm: isShared ? "anchored" : "literal" };
}
