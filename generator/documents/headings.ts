// What the headings of a document say about the rules below them.

import { announcesTerminals } from "../parse/terminals.js";

export interface Heading {
  readonly offset: number;
  /** The division of the document that it opens or belongs to, if it says. */
  readonly division?: "body" | "appendix" | undefined;
  readonly marksTerminals?: boolean;
}

/** Where in its document a rule stands. */
export interface Position {
  readonly section: number;
  readonly inAppendix: boolean;
}

/** Such as "Appendix A.", "9. Appendix: ABNF" and "B.2. Dates". */
const appendix =
  /^\s*(?:(?:[\d.]+\s+)?(?:A(?:ppendi|PPENDI)|Annex\b|ANNEX\b)|[A-Z]\.[\d.]*(?:\s|$))/;

export function headingOf(text: string, offset: number): Heading {
  const division = appendix.test(text)
    ? "appendix"
    : /^\s*\d+[.\s]/.test(text)
      ? "body"
      : undefined;
  return { offset, division, marksTerminals: announcesTerminals(text) };
}

/** Gives a function for the position of an offset. Offsets must not go back. */
export function positionFinder(headings: readonly Heading[]): (offset: number) => Position {
  const inOrder = headings.toSorted((a, b) => a.offset - b.offset);
  let [section, inAppendix] = [0, false];
  return (offset) => {
    for (let next; (next = inOrder[section]) && next.offset <= offset; section++) {
      if (next.division) inAppendix = next.division === "appendix";
    }
    return { section, inAppendix };
  };
}
