import type { CharSet } from "refa";
import type { Located } from "../report/diagnostic.js";
import type { Place } from "../report/place.js";

export type Notation = "ebnf" | "abnf";

/** Inclusive at both ends. */
export interface Range {
  readonly min: number;
  readonly max: number;
}

/** A Unicode property that a class names. */
export interface Property {
  /** As the rule has it, such as `\p{L}`. It has a `p` even where the rule has `\P`. */
  readonly name: string;
  /** The same for every alias: `Letter`, or `Script=Greek`. */
  readonly canonicalName: string;
  readonly set: CharSet;
}

export interface Citation {
  /** The document in which the rule says that a name is defined. */
  readonly cited?: string | undefined;
  /** For a name that no file defines, the RFCs that its rule cites, or else its document. */
  readonly rfcs?: readonly number[] | undefined;
}

/**
 * The right side of a rule, in either notation. Every node is also the place where it starts. A term
 * that a rule has several times is one node, at the place of the first.
 */
export type Expression = Place & {
  /** The names that a rule gives to this term, as in `env:Env`. They affect nothing but `parseP`. */
  readonly parts?: readonly string[] | undefined;
} & (
    | { readonly kind: "literal"; readonly value: string }
    | {
        readonly kind: "class";
        readonly negated: boolean;
        readonly ranges: readonly Range[];
        /** Those that `ranges` were made from. They only affect names and messages. */
        readonly properties?: readonly Property[];
      }
    | ({ readonly kind: "reference"; readonly name: string } & Citation)
    /** A whole rule that says that it is defined elsewhere, perhaps under the name `target`. */
    | ({
        readonly kind: "pointer";
        readonly text: string;
        readonly target?: string | undefined;
        /** Set if it stands for the missing base of a `=/` rule. */
        readonly isExtended?: true;
      } & Citation)
    /** Takes the place of a rule that has a syntax error. Its place is that of the first error. */
    | { readonly kind: "unreadable"; readonly error: Located }
    /** Takes the place of a rule whose recursion could not be unrolled within the budget. */
    | { readonly kind: "too-large"; readonly exceeded: string }
    /** From `min` to `max` times, which may be `Infinity`. */
    | {
        readonly kind: "repeat";
        readonly item: Expression;
        readonly min: number;
        readonly max: number;
      }
    /** The whole right side of `rule`, which allows from `min` to `max` code points. */
    | {
        readonly kind: "limit";
        readonly rule: string;
        readonly item: Expression;
        readonly min: number;
        readonly max: number;
      }
    | { readonly kind: "difference"; readonly items: readonly Expression[] }
    | {
        readonly kind: "sequence";
        readonly items: readonly Expression[];
        /** Set if it stands for a case-insensitive literal: that literal's text. */
        readonly spells?: string;
      }
    | { readonly kind: "choice"; readonly items: readonly Expression[] }
  );

export type Reference = Extract<Expression, { kind: "reference" }>;
export type Limit = Extract<Expression, { kind: "limit" }>;
export type Pointer = Extract<Expression, { kind: "pointer" }>;

/** Prose in a rule of ABNF is a reference whose name is in angle brackets. Nothing defines it. */
export function isProse(name: string): boolean {
  return name.startsWith("<");
}

/** A unique name for one of several productions that have the same name. It cannot be requested. */
export function qualified(name: string, qualifier: string): string {
  return `${name} (${qualifier})`;
}

/** Its place is that of its name. */
export interface Production extends Place {
  /** Its key in the grammar, which is `qualified` if another production has the same name. */
  readonly name: string;
  /** The name as a rule spells it, for messages, comments and identifiers. */
  readonly plainName: string;
  /** In ABNF a name is case-insensitive. Some messages differ too, but no automaton does. */
  readonly notation: Notation;
  /** Whether it is an edition's, or a core rule of ABNF. */
  readonly isBuiltIn: boolean;
  /** Whether it is from someone else's document, which the user cannot be asked to fix. */
  readonly isPublished: boolean;
  /** The edition that it comes from, if that is imported. */
  readonly importedFrom?: string | undefined;
  /** Set if it is only there for the helpers that make portable names. It has no type. */
  readonly isPortable?: true;
  /** If it has a negated class, the name of the `Char` that this is taken from, if there is one. */
  readonly universe?: string | undefined;
  /** Whether it only looks like a rule, and may be code or an example. */
  readonly isGuess: boolean;
  /** The label before the name, such as `[4a]`, brackets included. */
  readonly label: string | undefined;
  readonly expression: Expression;
  /** The rule as it was written from its operator on, without comments. Each `=/` adds a line. */
  readonly definition: string;
  /** What its specification demands beyond the rule, such as `WFC: Legal Character`. */
  readonly constraints: readonly string[];
  /** The warnings and notes to report if this production is needed. */
  readonly diagnostics: readonly Located[];
  /** Set if it, or a production that it uses, has been limited by --max-depth. */
  readonly maxDepth?: number;
  /**
   * Whether the author assumes space between its terms. Above a file's `@terminals` it is
   * `implied`, and below it is `explicit`: every space is written out. In a file with no such mark
   * it is `unknown`. In ABNF it is `explicit`, unless the document says otherwise.
   */
  readonly spacing: "implied" | "explicit" | "unknown";
}

/** Productions by name, in the order in which they were first defined. */
export type Grammar = ReadonlyMap<string, Production>;

export function namesToAskFor(grammar: Grammar): string[] {
  return [...grammar.keys()].filter((name) => name === plainNameOf(grammar, name));
}

/** A name that nothing defines is never qualified. */
export function plainNameOf(grammar: Grammar, name: string): string {
  return grammar.get(name)?.plainName ?? name;
}

/** The productions that a requested name may refer to. An exact match excludes all others. */
export function namesLike(grammar: Grammar, name: string): string[] {
  if (grammar.has(name)) return [name];
  const isMeant = (one: Production): boolean =>
    one.notation === "abnf" && one.name.toLowerCase() === name.toLowerCase();
  return [...grammar.values()].filter(isMeant).map((one) => one.name);
}

/** The alternatives of a choice, each as the list of its terms. */
export type Alternatives = readonly (readonly Expression[])[];

/** An expression and all that is inside it, in reading order. */
export function descendants(expression: Expression, found: Expression[] = []): Expression[] {
  found.push(expression);
  if ("item" in expression) descendants(expression.item, found);
  if ("items" in expression) for (const item of expression.items) descendants(item, found);
  return found;
}

/** The same, without what is subtracted. */
export function unsubtractedIn(node: Expression, found: Expression[] = []): Expression[] {
  found.push(node);
  if ("item" in node) unsubtractedIn(node.item, found);
  else if (node.kind === "difference") unsubtractedIn(node.items[0]!, found);
  else if ("items" in node) for (const item of node.items) unsubtractedIn(item, found);
  return found;
}

export function hasParts(expression: Expression): boolean {
  return descendants(expression).some(({ parts }) => parts !== undefined);
}

/** A production's expression, without its limits. */
export function topOf({ expression }: Production): Expression {
  return expression.kind === "limit" ? expression.item : expression;
}

/** Such as `[minLength: 3] [maxLength: 64]`. */
export function limitsAsWritten({ min, max }: Limit): string {
  const all = [min > 0 ? `[minLength: ${min}]` : "", max < Infinity ? `[maxLength: ${max}]` : ""];
  return all.join(" ").trim();
}

export function referencesIn(expression: Expression): Reference[] {
  return descendants(expression).filter((node) => node.kind === "reference");
}

/** A copy of an expression with its leaves replaced. A node that it has twice is copied once. */
export function mapLeaves(
  expression: Expression,
  replace: (leaf: Expression) => Expression,
): Expression {
  const done = new Map<Expression, Expression>();
  const copy = (node: Expression): Expression => {
    if (!done.has(node)) {
      if ("item" in node) done.set(node, { ...node, item: copy(node.item) });
      else if ("items" in node) done.set(node, { ...node, items: node.items.map(copy) });
      else done.set(node, node.parts ? { ...replace(node), parts: node.parts } : replace(node));
    }
    return done.get(node)!;
  };
  return copy(expression);
}

/** Joins items, or gives the item itself when there is only one. */
export function combine(
  kind: "difference" | "sequence" | "choice",
  items: readonly Expression[],
): Expression {
  const first = items[0]!;
  return items.length === 1 ? first : { kind, source: first.source, offset: first.offset, items };
}

export function repeatOf(item: Expression, min: number, max: number): Expression {
  return { kind: "repeat", source: item.source, offset: item.offset, item, min, max };
}

export function choiceOf(alternatives: Alternatives): Expression {
  const sequences = alternatives.map((items) => combine("sequence", items));
  return combine("choice", sequences);
}

export function negatedClassIn(expression: Expression): Expression | undefined {
  return descendants(expression).find((node) => node.kind === "class" && node.negated);
}

export function propertiesIn(expression: Expression): Property[] {
  return descendants(expression).flatMap(
    (node) => (node.kind === "class" && node.properties) || [],
  );
}

/** The text of a literal, whether or not its case matters. */
export function literalTextOf(node: Expression): string | undefined {
  return node.kind === "literal" ? node.value : node.kind === "sequence" ? node.spells : undefined;
}
