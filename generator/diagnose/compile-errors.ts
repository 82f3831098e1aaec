// The messages for productions that do not compile.

import { mostMissing, type Obstacle } from "../compile/errors.js";
import type { BuiltIns } from "../documents/documents.js";
import { clauses, errorAt, joined, type Located, type Words, words } from "../report/diagnostic.js";
import { didYouMean } from "../report/nearest.js";
import { type Grammar, namesToAskFor, unqualified } from "../syntax/tree.js";
import { editionHint } from "./editions.js";

/** Each suggestion looks at every name in the grammar, so only the first few get one. */
const mostSuggestions = 50;

/** An error for each production that is stopped, such as `A needs B, which is not defined`. */
export function errorsOf(
  grammar: Grammar,
  stopped: Iterable<readonly [string, Obstacle]>,
  builtIns: BuiltIns,
): Map<string, Located> {
  const suggestions = new Map<string, string | undefined>();
  const hintOf = ({ cause, lacks }: Obstacle, user: string): Words | undefined => {
    const source = lacks && editionHint(builtIns, unqualified(cause), lacks.rfcs);
    if (source !== undefined) return source;
    if (!grammar.has(cause) && !suggestions.has(cause) && suggestions.size < mostSuggestions) {
      suggestions.set(cause, suggestionFor(cause, user, grammar));
    }
    return suggestions.get(cause);
  };

  /** All that a production lacks: first what other documents have, and then what is only prose. */
  const listOf = (all: readonly Obstacle[], user: string): Words => {
    const itemOf = (one: Obstacle): Words => {
      const about = clauses(one.lacks?.cited && `see ${one.lacks.cited}`, hintOf(one, user));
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
      all.length === mostMissing ? ". It may need more" : "",
    ];
  };

  const errorOf = (name: string, obstacle: Obstacle): Located => {
    const { kind, place, cause, predicate, advice, lacks, all } = obstacle;
    if (all) return errorAt(kind, place, words`${name} needs ${listOf(all, name)}`);
    const cited = lacks?.cited;
    const subject =
      unqualified(cause) === name ? name : `${name} needs ${unqualified(cause)}, which`;
    const message = words`${subject} ${predicate}`;
    if (grammar.has(cause))
      return errorAt(kind, place, message, clauses(advice, hintOf(obstacle, name)));
    const source = cited
      ? `see ${cited}, and give that document too`
      : grammar.get(name)!.notation === "abnf"
        ? "give the document that defines it too"
        : undefined;
    return errorAt(kind, place, message, clauses(source, hintOf(obstacle, name)));
  };
  return new Map(Array.from(stopped, ([name, obstacle]) => [name, errorOf(name, obstacle)]));
}

function suggestionFor(missing: string, user: string, grammar: Grammar): string | undefined {
  const parts = missing.split("-");
  const canSubtract =
    grammar.get(user)!.notation === "ebnf" && parts.every((part) => grammar.has(part));
  if (canSubtract) return `did you mean ${parts.join(" - ")}?`;
  return didYouMean(
    missing,
    namesToAskFor(grammar).filter((other) => other !== user),
  );
}
