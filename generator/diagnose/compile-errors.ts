// The messages for productions that do not compile.

import type { Compilation } from "../compile/compile.js";
import { type CompileError, maxMissing } from "../compile/errors.js";
import type { Edition } from "../editions.js";
import {
  clauses,
  errorAt,
  flag,
  joined,
  type Located,
  type Words,
  words,
} from "../report/diagnostic.js";
import { didYouMean } from "../report/nearest.js";
import type { Sources } from "../resolve/sources.js";
import { type Grammar, namesToAskFor, plainNameOf } from "../syntax/tree.js";
import {
  copyAdvice,
  editionsDefining,
  importFlagFor,
  importsFor,
  type Missing,
} from "./editions.js";
import { lengthAdviceFor } from "./length-advice.js";

/** Each suggestion looks at every name in the grammar, so only the first few get one. */
const maxSuggestions = 50;

/** A message for each production that failed, such as `A needs B, which is not defined`. */
export function describeErrors(
  compilation: Compilation,
  failed: readonly string[],
  sources: Sources,
): Map<string, Located> {
  const { grammar, errors } = compilation;
  if (failed.length === 0) return new Map();
  // Every message recommends the same imports, so that one more run finds all the names.
  const lacking = [...new Set(errors.values())].flatMap((one) => one.all ?? one);
  const missingOf = ({ cause, lacks }: CompileError): Missing => ({
    name: plainNameOf(grammar, cause),
    rfcs: lacks?.rfcs,
  });
  const imports = importsFor(lacking.filter(canBeImported).map(missingOf), sources);
  const importFlag = importFlagFor(imports);
  const importOf = (error: CompileError): Edition | undefined =>
    canBeImported(error)
      ? editionsDefining(missingOf(error), sources.builtIns).find((one) => imports.includes(one))
      : undefined;

  const suggestions = new Map<string, string | undefined>();
  const hintOf = (error: CompileError, referrer: string): Words | undefined => {
    const { cause, lacks } = error;
    if (importOf(error)) return words`${importFlag} defines it`;
    const [edition] =
      lacks && !lacks.isProse ? editionsDefining(missingOf(error), sources.builtIns) : [];
    if (edition)
      return lacks?.isExtended
        ? words`${flag("edition")} ${edition.name} defines it`
        : copyAdvice(edition);
    if (!grammar.has(cause) && !suggestions.has(cause) && suggestions.size < maxSuggestions) {
      suggestions.set(cause, suggestionFor(cause, referrer, grammar));
    }
    return suggestions.get(cause);
  };

  /** All that a production lacks: first what other documents have, and then what is only prose. */
  const listOf = (all: readonly CompileError[], referrer: string): Words => {
    const itemOf = (one: CompileError): Words => {
      const edition = importOf(one);
      const hint = edition ? `in ${edition.name}` : hintOf(one, referrer);
      const about = clauses(one.lacks?.cited && `see ${one.lacks.cited}`, hint);
      return [plainNameOf(grammar, one.cause), about ? words` (${about})` : ""];
    };
    const [missing, prose] = [false, true].map((wanted) =>
      all.filter(({ lacks }) => lacks?.isProse === wanted).map(itemOf),
    );
    const lacksDocument = all.some((one) => !one.lacks?.isProse && !importOf(one));
    const remedy = (documents: string): Words => {
      if (!all.some(importOf)) return `give ${documents} too`;
      return words`give ${importFlag}${lacksDocument ? ", and the documents that define the rest" : ""}`;
    };
    const pieces = [
      [
        missing!,
        words`is not defined; ${remedy("the document that defines it")}`,
        words`are not defined; ${remedy("the documents that define them")}`,
      ],
      [
        prose!,
        "is only prose; write that rule out in a file of your own",
        "are only prose; write those rules out in a file of your own",
      ],
    ] as const;
    const sentences = pieces
      .filter(([items]) => items.length > 0)
      .map(
        ([items, one, many]) =>
          words`${joined(items, ", ")}, which ${items.length > 1 ? many : one}`,
      );
    return [
      joined(sentences, ". It also needs "),
      all.length === maxMissing ? ". It may need more" : "",
    ];
  };

  const errorOf = (name: string, failure: CompileError): Located => {
    const { kind, place, cause, predicate, advice, lacks, all } = failure;
    if (all) return errorAt(kind, place, words`${name} needs ${listOf(all, name)}`);
    const cited = lacks?.cited;
    const subject =
      plainNameOf(grammar, cause) === name
        ? name
        : `${name} needs ${plainNameOf(grammar, cause)}, which`;
    const message = words`${subject} ${predicate}`;
    if (kind === "too-large" && failed.indexOf(name) < maxSuggestions)
      return errorAt(kind, place, message, lengthAdviceFor(compilation, name));
    if (grammar.has(cause))
      return errorAt(kind, place, message, clauses(advice, hintOf(failure, name)));
    const source = cited
      ? `see ${cited}, and give that document too`
      : grammar.get(name)!.notation === "abnf"
        ? "give the document that defines it too"
        : undefined;
    return errorAt(kind, place, message, clauses(source, hintOf(failure, name)));
  };
  return new Map(failed.map((name) => [name, errorOf(name, errors.get(name)!)]));
}

/** `=/` cannot add to an imported rule. */
function canBeImported({ lacks }: CompileError): boolean {
  return lacks !== undefined && !lacks.isProse && !lacks.isExtended;
}

function suggestionFor(missing: string, referrer: string, grammar: Grammar): string | undefined {
  const isEbnf = grammar.get(referrer)!.notation === "ebnf";
  if (isEbnf && missing === "i")
    return "to ignore case, put the i directly after a literal or a class";
  const pieces = missing.split("-");
  const canSubtract = isEbnf && pieces.every((piece) => grammar.has(piece));
  if (canSubtract) return `did you mean ${pieces.join(" - ")}?`;
  return didYouMean(
    missing,
    namesToAskFor(grammar).filter((other) => other !== referrer),
  );
}
