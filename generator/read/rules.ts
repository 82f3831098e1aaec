import type { Complaint } from "../report/errors.js";
import type { Place, Source } from "../report/place.js";
import { type Extract, type Piece, pieceFinder, textOf } from "./extract.js";
import type { Alternatives, Fault, LooseLine, Rule } from "./syntax.js";

/** What the parser found in one extract. */
export interface Parsed {
  readonly rules: readonly Rule[];
  /** Syntax errors that are in no rule. */
  readonly strays: readonly Fault[];
  /** Where `@terminals` or `<?TOKENS?>` stands. */
  readonly terminals: readonly number[];
}

/** Leaves the parser at a syntax error, which has been recorded. */
export class Halt extends Error {}

type Draft = { -readonly [Key in keyof Rule]: Rule[Key] } & { faults: Fault[]; notes: Complaint[] };

/** Literals and classes, which stay as they are, or a run of what means nothing. */
const keptOrBlank =
  /(?:[\s\u200B]+|\/\*[^]*?\*\/|(?:#(?!x)|\/\/)[^\n]*|\[\s*(?:WFC|VC|NSC):[^\]]+\]){1,50}|('[^']*'|"[^"]*"|\[[^\]]*\])/gi;

/**
 * Collects the rules of one extract, with what is wrong in each, and outlives the parser's halts.
 * Its indexes are into the extract's text.
 */
export class RuleCollector {
  readonly source: Source;
  readonly text: string;
  /** Whether the file marks where the rule starts and ends. */
  readonly marked: boolean;
  /** Whether the latest label stood on a line of its own. */
  labelsStandAlone = false;
  /** The latest index that is known to lie between two tokens. */
  boundary = 0;
  haltedAt = 0;

  readonly #pieces: readonly Piece[];
  readonly #find: ReturnType<typeof pieceFinder>;
  readonly #drafts: { start: number; rule: Draft }[] = [];
  readonly #strays: Fault[] = [];
  readonly #terminals: number[] = [];
  #current: Draft | undefined;
  /** Indexes in the current rule of spaces that are no part of its classes. */
  #gaps = new Set<number>();
  /** The kinds of note that the current rule has. */
  #noted = new Set<unknown>();

  constructor(source: Source, { kind, pieces }: Extract) {
    this.text = textOf(pieces);
    this.marked = kind === "rule";
    this.source = source;
    this.#pieces = pieces;
    this.#find = pieceFinder(pieces);
  }

  get seenRule(): boolean {
    return this.#drafts.length > 0;
  }

  offsetOf(at: number): number {
    return this.#find(at).offset;
  }

  placeOf(at: number): Place {
    return { source: this.source, offset: this.offsetOf(at) };
  }

  spaceAt(at: number): Piece["space"] {
    return this.text[at] === " " ? this.#find(at).piece.space : undefined;
  }

  /** Whether a class leaves out the character at this index. */
  skipsGap(at: number): boolean {
    if (this.spaceAt(at) !== "layout") return false;
    this.#gaps.add(at);
    return true;
  }

  /** The text from an index on, without the spaces that its classes leave out. */
  withoutGaps(at: number, text: string): string {
    if (this.#gaps.size === 0) return text;
    return text.replace(/ /g, (_, index: number) => (this.#gaps.has(at + index) ? "" : " "));
  }

  start(head: { label: string | undefined; name: string; at: number }, end: number): void {
    const { label, name, at } = head;
    const body = { alternatives: [], spelling: "", looseLines: [], faults: [], notes: [] };
    this.#current = { ...this.placeOf(at), name, label, ...body };
    this.#drafts.push({ start: at, rule: this.#current });
    this.#gaps = new Set();
    this.#noted = new Set();
    this.boundary = end;
  }

  finish(
    body: { alternatives: Alternatives; at: number; text: string },
    looseLines: readonly { at: number; text: string }[],
  ): void {
    const rule = this.#current!;
    const margin = looseLines.length > 0 ? this.#indentAt(this.#drafts.at(-1)!.start) : 0;
    rule.alternatives = body.alternatives;
    rule.spelling = this.withoutGaps(body.at, body.text).replace(
      keptOrBlank,
      (_, kept?: string) => kept ?? " ",
    );
    rule.looseLines = looseLines.map(({ at, text }): LooseLine => ({
      ...this.placeOf(at),
      text: text.trimEnd(),
      indented: this.#indentAt(at) > margin,
      setOff: this.#followsBlankLine(at),
    }));
  }

  /** What comes from this index on is in no rule. */
  leave(at: number): void {
    this.#current = undefined;
    this.boundary = at;
  }

  markTerminals(at: number): void {
    this.#terminals.push(this.offsetOf(at));
  }

  /** One note of a kind tells the story, and a rule may hold hundreds. */
  note(at: number, message: string, kind: unknown = message): void {
    if (this.#noted.has(kind)) return;
    this.#noted.add(kind);
    this.#current?.notes.push({ place: this.placeOf(at), message });
  }

  /** Records a syntax error after which the parser can go on. */
  complain(at: number, message: string, dialect = false): void {
    (this.#current?.faults ?? this.#strays).push({ place: this.placeOf(at), message, dialect });
  }

  halt(at: number, message: string, dialect = false): never {
    this.complain(at, message, dialect);
    this.haltedAt = at;
    throw new Halt();
  }

  /** Gives each remark of the extract to the rule that it stands in. */
  result(): Parsed {
    let index = 0;
    let next = 0;
    for (const { text, offset, remark } of this.#pieces) {
      while ((this.#drafts[next]?.start ?? Infinity) <= index) next++;
      const rule = this.#drafts[Math.max(next - 1, 0)]?.rule;
      index += text.length;
      if (!remark || !rule) continue;
      const complaint = { place: { source: this.source, offset }, message: remark.message };
      // What was lost is the likely cause of any syntax error, and so comes first.
      if (remark.fatal) rule.faults.unshift(complaint);
      else rule.notes.push(complaint);
    }
    const rules = this.#drafts.map(({ rule }) => rule);
    return { rules, strays: this.#strays, terminals: this.#terminals };
  }

  #lineStart(at: number): number {
    return at <= 0 ? 0 : this.text.lastIndexOf("\n", at - 1) + 1;
  }

  #indentAt(at: number): number {
    return this.text.slice(this.#lineStart(at), at + 1).search(/\S/);
  }

  #followsBlankLine(at: number): boolean {
    const start = this.#lineStart(at);
    return this.text.slice(this.#lineStart(start - 1), start).trim() === "";
  }
}
