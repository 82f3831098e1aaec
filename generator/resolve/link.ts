// Name resolution, step 3: joins the definitions of all files into one grammar, in which each name
// has one meaning. The definition that a request for the name would get keeps that name. Any other
// that is used gets a qualified name, such as `port (rfc3986.abnf:15:1)`.

import { isAbnfDocument, type ParsedFile } from "../documents/file.js";
import { rfcsCitedBy } from "../documents/metadata.js";
import { append } from "../lists.js";
import { noteAt } from "../report/diagnostic.js";
import { formatPlace, type Place } from "../report/place.js";
import {
  combine,
  type Expression,
  isProse,
  mapLeaves,
  type Production,
  qualified,
} from "../syntax/tree.js";
import type { Candidates } from "./candidates.js";
import { type Choice, openChoice } from "./choice.js";
import {
  chooseAmongSimilarNames,
  chooseBase,
  chooseForRequest,
  chooseInRule,
  overrideOf,
  type Decision,
} from "./choose.js";
import type { Definition } from "./definitions.js";
import type { Sources } from "./sources.js";
import { differ } from "./structural-equality.js";

export type Linked = Pick<Sources, "grammar" | "choices" | "fromFiles" | "written">;

/** `overridden` has the references that follow an override such as `name = <see RFC 5954>`. */
export function link(candidates: Candidates, overridden: ReadonlySet<Place>): Linked {
  const choices: Choice[] = [];
  // The name of each definition in the grammar. Linking one may add others.
  const keys = new Map<Definition, string>();
  const keyOf = (one: Definition): string => {
    if (!keys.has(one))
      keys.set(one, qualified(candidates.nameOf(one), formatPlace(one.production)));
    return keys.get(one)!;
  };
  /** The decision's definition, or the override's if one applies at this place. */
  const finalChoice = ({ taken }: Decision, place: Place): Definition =>
    overridden.has(place) ? overrideOf(candidates, taken.production.name)! : taken;
  const record = (
    kind: Choice["kind"],
    decision: Decision,
    referrer: string,
    place: Place,
  ): void => {
    const choice =
      !overridden.has(place) && openChoice({ kind, referrer, place }, decision, candidates, keyOf);
    if (choice) choices.push(choice);
  };

  /** The expression of a rule, with the key of one definition in place of each name. */
  const linked = (rule: Definition, referrer: string): Expression =>
    mapLeaves(rule.production.expression, (leaf) => {
      if (leaf.kind !== "reference" && leaf.kind !== "pointer") return leaf;
      const [{ source, offset }, { about }] = [leaf, rule.file];
      const decision = chooseInRule(candidates, leaf, rule);
      if (!decision || (decision.taken === rule && leaf.kind === "pointer")) {
        return { ...leaf, rfcs: rfcsCitedBy(leaf.cited, about) ?? about.cites };
      }
      record("used", decision, referrer, leaf);
      return { kind: "reference", source, offset, name: keyOf(finalChoice(decision, leaf)) };
    });

  const namesByFile = new Map<ParsedFile, string[]>();
  const asked = new Map<string, Decision>();
  const bases = new Map<Definition, Decision>();
  for (const one of candidates.all) {
    const base = one.operator === "=/" ? chooseBase(candidates, one) : undefined;
    const name = candidates.nameOf(base?.taken ?? one);
    if (base) bases.set(one, base);
    append(namesByFile, one.file, name);
    if (!asked.has(name))
      asked.set(name, chooseForRequest(candidates, name) ?? { taken: one, shadowed: [] });
  }
  for (const [name, decision] of asked)
    keys.set(finalChoice(decision, decision.taken.production), name);

  const additions = new Map<Definition, Definition[]>();
  for (const [one, decision] of bases) {
    const taken = finalChoice(decision, one.production);
    // A document may repeat its rules in an appendix, and each copy gets the addition.
    for (const base of candidates.in(taken.file, taken.production.name)) {
      if (base.file !== one.file || !differ(base.production, taken.production))
        append(additions, base, one);
    }
    // If it is ambiguous which rule gets the addition, that is reported for each of them.
    const shadowed = decision.shadowed.filter(({ definition }) => definition.file !== taken.file);
    for (const referrer of [taken, ...shadowed.map(({ definition }) => definition)]) {
      record("used", { ...decision, shadowed }, keyOf(referrer), one.production);
    }
  }

  for (const [name, decision] of asked) record("asked", decision, name, decision.taken.production);
  const named = [...keys].flatMap(([one, name]) => (asked.has(name) ? one : []));
  for (const decision of chooseAmongSimilarNames(candidates, named)) {
    record("similar name", decision, keyOf(decision.taken), { ...decision.taken.production });
  }
  for (const definition of candidates.all.filter(({ file }) => !isAbnfDocument(file))) {
    const { file, production } = definition;
    const [taken, ...copies] = candidates.in(file, production.name);
    const kind = file.isPublished ? "clash" : "error";
    if (copies.includes(definition))
      record(kind, { taken: taken!, shadowed: [{ definition }] }, production.name, production);
  }

  const productionOf = (one: Definition, name: string): Production => {
    const { production } = one;
    const { source, offset, expression } = production;
    if (one.operator === "=/") {
      const text = "a definition elsewhere, which =/ adds to";
      const pointer = { kind: "pointer", source, offset, text } as const;
      return expression.kind === "unreadable" ? production : { ...production, expression: pointer };
    }
    const isDescribed = expression.kind === "reference" && isProse(expression.name);
    const [standIn] =
      isDescribed && candidates.core ? candidates.in(candidates.core, production.name, false) : [];
    const message = `${production.name} is only described in prose, so the core rule of that name is used`;
    const base: Production = standIn
      ? {
          ...production,
          name,
          expression: { kind: "reference", source, offset, name: keyOf(standIn) },
          diagnostics: [...production.diagnostics, noteAt("core rule", production, message)],
        }
      : { ...production, name, expression: linked(one, name) };
    return (additions.get(one) ?? [])
      .map((more) => ({ ...more.production, expression: linked(more, name) }))
      .reduce(extended, base);
  };
  const grammar = new Map<string, Production>();
  for (const [one, name] of keys) grammar.set(name, productionOf(one, name));
  const namesIn = (files: readonly ParsedFile[]): Set<string> =>
    new Set(files.flatMap((file) => namesByFile.get(file) ?? []));
  const fromFiles = [...namesIn(candidates.files.filter(({ isBuiltIn }) => !isBuiltIn))];
  return { grammar, choices, fromFiles, written: namesIn(candidates.files) };
}

/** A production with the alternatives of a `=/` rule added. */
function extended(base: Production, addition: Production): Production {
  const { name, definition, expression } = addition;
  if (expression.kind === "unreadable") return { ...addition, name: base.name };
  const line = `\n${name} ${definition}`;
  const isKnown = base.expression.kind !== "unreadable" && base.expression.kind !== "pointer";
  // An RFC may give the same addition in its body and in an appendix.
  if (!isKnown || `${base.definition}\n`.includes(`${line}\n`)) return base;
  const earlier = base.expression.kind === "choice" ? base.expression.items : [base.expression];
  return {
    ...base,
    expression: combine("choice", [...earlier, expression]),
    definition: base.definition + line,
    diagnostics: [...base.diagnostics, ...addition.diagnostics],
  };
}
