// What HTML and xmlspec source have in common.

import type { Parser } from "htmlparser2";
import { budgets, describeBudget } from "../../budgets.js";
import { loadPackage } from "../../packages.js";
import { type Piece, textOf } from "../../parse/extract.js";
import { warningAt, errorAt } from "../../report/diagnostic.js";
import { fatalErrorAt } from "../../report/errors.js";
import type { Place, Source } from "../../report/place.js";

export type Attributes = Readonly<Record<string, string>>;

/** A run of text, and the kind of tag that it touches on each side. */
export interface TextNode extends Piece {
  readonly follows?: "start" | "end" | undefined;
  readonly precedes?: "start" | "end" | undefined;
}

export interface Visitor {
  /** Whether to skip an element and all that is in it. */
  skips(name: string, attributes: Attributes): boolean;
  open(name: string, attributes: Attributes, offset: number): void;
  close(name: string, hasEndTag: boolean): void;
  text(node: TextNode): void;
}

/** Streams a document through a visitor. No tree is built, so memory follows what the visitor keeps. */
export function visitMarkup(source: Source, mode: "html" | "xml", visitor: Visitor): void {
  let depth = 0;
  let skippedAt = Infinity;
  let follows: TextNode["follows"];
  const selfClosing = (): boolean => source.text.startsWith("/>", parser.endIndex - 1);
  const parser: Parser = new (loadPackage("htmlparser2").Parser)(
    {
      onopentag(name, attributes) {
        if (++depth > budgets.openElements) {
          const budget = describeBudget(budgets.openElements, "levels of nesting");
          throw fatalErrorAt(
            { source, offset: parser.startIndex },
            `these elements exceed ${budget}`,
          );
        }
        follows = "start";
        if (depth > skippedAt) return;
        if (visitor.skips(name, attributes)) skippedAt = depth;
        else visitor.open(name, attributes, parser.startIndex);
      },
      onclosetag(name, isImplied) {
        follows = "end";
        if (depth < skippedAt) visitor.close(name, !isImplied || selfClosing());
        if (depth-- === skippedAt) skippedAt = Infinity;
      },
      oncomment() {
        follows = "end";
      },
      ontext(text) {
        const next = source.text.slice(parser.endIndex + 1, parser.endIndex + 3);
        const precedes = next === "</" ? "end" : /^<[A-Za-z!]/.test(next) ? "start" : undefined;
        if (depth < skippedAt) visitor.text({ text, offset: parser.startIndex, follows, precedes });
        follows = undefined;
      },
    },
    // XML has entities of its own, which entities.ts expands along with the predefined ones.
    { xmlMode: mode === "xml", decodeEntities: mode === "html", recognizeSelfClosing: true },
  );
  parser.end(source.text);
}

/**
 * Adds text as a browser shows it: each run of white space becomes one space. So a formatter that
 * breaks a line inside a literal changes nothing.
 */
export function appendText(pieces: Piece[], node: TextNode): void {
  const { text, offset } = node;
  let copied = 0;
  const copyUpTo = (end: number): void => {
    if (end > copied) pieces.push({ text: text.slice(copied, end), offset: offset + copied });
  };
  for (const { 0: run, index } of text.matchAll(/[ \t\n]{2,}|[\t\n]|^ | $/g)) {
    copyUpTo(index);
    copied = index + run.length;
    const space = kindOfSpace(
      run,
      index === 0 ? node.follows : undefined,
      copied === text.length ? node.precedes : undefined,
    );
    if (space !== "layout" && pieces.at(-1)?.space === "layout") pieces.pop();
    if (!/[ \n]$/.test(pieces.at(-1)?.text.slice(-1) ?? "")) {
      pieces.push({ text: " ", offset: offset + index, ...(space && { space }) });
    }
  }
  copyUpTo(text.length);
}

function kindOfSpace(
  run: string,
  follows: TextNode["follows"],
  precedes: TextNode["precedes"],
): Piece["space"] {
  const fillsElement = follows === "start" && precedes === "end";
  if (fillsElement || !(follows ?? precedes)) return undefined;
  return (follows && precedes) || run.includes("\n") ? "layout" : "ambiguous";
}

/**
 * An empty piece that reports an element that we do not know. If the element holds names or
 * literals, the rule is still read, with a note. If it is empty or holds only punctuation, its tags
 * probably carried the meaning, and the rule is unreadable.
 */
export function unknownElement(name: string, place: Place, content: readonly Piece[]): Piece {
  const fatal = name === "sub" || !/[\w'"]/.test(textOf(content));
  const outcome = fatal ? "" : ", so only its text is read";
  const message = `the meaning of <${name}> in a rule is unknown${outcome}`;
  return {
    text: "",
    offset: place.offset,
    diagnostic: (fatal ? errorAt : warningAt)("markup", place, message),
  };
}
