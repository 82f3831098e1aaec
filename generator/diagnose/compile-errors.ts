// The messages for productions that do not compile.

import { maxMissing, type CompileError } from "../compile/errors.js";
import type { BuiltIns } from "../documents/documents.js";
import { clauses, errorAt, joined, type Located, type Words, words } from "../report/diagnostic.js";
import { didYouMean } from "../report/nearest.js";
import { type Grammar, namesToAskFor, unqualified } from "../syntax/tree.js";
import { editionHint } from "./editions.js";

/** Each suggestion looks at every name in the grammar, so only the first few get one. */
const maxSuggestions = 50;

/** A message for each production that failed, such as `A needs B, which is not defined`. */
export function describeErrors(
  grammar: Grammar,
  stopped: Iterable<readonly [string, CompileError]>,
  builtIns: BuiltIns,
): Map<string, Located> {
  const suggestions = new Map<string, string | undefined>();
  const hintOf = ({ cause, lacks }: CompileError, referrer: string): Words | undefined => {
    const source = lacks && editionHint(builtIns, unqualified(cause), lacks.rfcs);
    if (source !== undefined) return source;
    if (!grammar.has(cause) && !suggestions.has(cause) && suggestions.size < maxSuggestions) {
      suggestions.set(cause, suggestionFor(cause, referrer, grammar));
    }
    return suggestions.get(cause);
  };

  /** All that a production lacks: first what other documents have, and then what is only prose. */
  const listOf = (all: readonly CompileError[], referrer: string): Words => {
    const itemOf = (one: CompileError): Words => {
      const about = clauses(one.lacks?.cited && `see ${one.lacks.cited}`, hintOf(one, referrer));
      return [unqualified(one.cause), about ? words` (${about})` : ""];
    };
    const [missing, prose] = [false, true].map((wanted) =>
      all.filter(({ lacks }) => lacks?.isProse === wanted).map(itemOf),
    );
    const parts = [
      [
        missing!,
        "is not defined; give the document that defines it too",
        "are not defined; give the documents that define them too",
      ],
      [
        prose!,
        "is only prose; write that rule out in a file of your own",
        "are only prose; write those rules out in a file of your own",
      ],
    ] as const;
    const sentences = parts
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
      unqualified(cause) === name ? name : `${name} needs ${unqualified(cause)}, which`;
    const message = words`${subject} ${predicate}`;
    if (grammar.has(cause))
      return errorAt(kind, place, message, clauses(advice, hintOf(failure, name)));
    const source = cited
      ? `see ${cited}, and give that document too`
      : grammar.get(name)!.notation === "abnf"
        ? "give the document that defines it too"
        : undefined;
    return errorAt(kind, place, message, clauses(source, hintOf(failure, name)));
  };
  return new Map(Array.from(stopped, ([name, failure]) => [name, errorOf(name, failure)]));
}

function suggestionFor(missing: string, referrer: string, grammar: Grammar): string | undefined {
  const parts = missing.split("-");
  const canSubtract =
    grammar.get(referrer)!.notation === "ebnf" && parts.every((part) => grammar.has(part));
  if (canSubtract) return `did you mean ${parts.join(" - ")}?`;
  return didYouMean(
    missing,
    namesToAskFor(grammar).filter((other) => other !== referrer),
  );
}
