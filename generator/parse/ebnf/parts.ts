// The places in which a named part, such as `env:Env`, may not stand.

import type { Expression } from "../../syntax/tree.js";
import type { Findings } from "../parse-rules.js";

/** `places` has the index of each named term. */
export function checkParts(
  findings: Findings,
  whole: Expression,
  places: ReadonlyMap<Expression, number>,
): void {
  const reported = new Set<Expression>();
  const report = (term: Expression, message: string, advice: string): void => {
    if (!reported.has(term)) findings.error(places.get(term)!, message, advice);
    reported.add(term);
  };

  /** The names that one match of a node can set, each with a term that has it. */
  const namesIn = (node: Expression): [name: string, term: Expression][] => {
    const lists = ("items" in node ? node.items : "item" in node ? [node.item] : []).map(namesIn);
    if (node.kind === "repeat" && node.max > 1) {
      for (const [name, term] of lists.flat())
        report(
          term,
          `${name} is inside a repetition, and could be set many times`,
          `name the whole list, as in ${name}:(A ++ B) or ${name}:A+`,
        );
    }
    if (node.kind === "difference") {
      for (const [name, term] of lists.splice(1).flat())
        report(
          term,
          `${name} is on the right of a -, and so could never be set`,
          "leave the name out",
        );
    }
    const own = (node.parts ?? []).map((name): [string, Expression][] => [[name, node]]);
    const together = [...own, ...(node.kind === "choice" ? [lists.flat()] : lists)];
    const seen = new Set<string>();
    for (const list of together) {
      for (const [name, term] of list.filter(([one]) => seen.has(one)))
        report(term, `${name} could be set twice in one match`, "give each part a name of its own");
      for (const [name] of list) seen.add(name);
    }
    return together.flat();
  };
  namesIn(whole);
}

/** Reports a line that starts with `B:'b'`. It is more likely a rule of ANTLR or Yacc than a named part. */
export function checkMargin(findings: Findings, body: string, at: number): void {
  if (body[at - 1] !== "\n" || /(?:^|[(|])$/.test(body.slice(0, at).trimEnd())) return;
  const advice = 'indent it if it goes on with the rule above, or write "::=" if it starts a rule';
  findings.error(at, "this line starts with the name of a part", advice);
}
