// The metadata of an RFC, from its text, HTML or XML alike. RFCs are identified by their numbers.

import { impliesSpace } from "./implied-space.js";

export interface About {
  readonly number: number | undefined;
  /** Such as "RFC 0822", with the digits that the header has. */
  readonly title: string | undefined;
  readonly updates: readonly number[];
  readonly obsoletes: readonly number[];
  /** All other RFCs that it mentions. */
  readonly cites: readonly number[];
  /** For each label of its references, such as `URI`, the RFCs that it stands for. */
  readonly references: ReadonlyMap<string, readonly number[]>;
  /** Whether white space may stand between the words of any rule, as in RFCs 822, 2068 and 2616. */
  readonly impliesSpace: boolean;
}

const rfcNumber = /\bRFC(?:[\s.-]*|["']\s+value=["'])(\d+)/gi;
const markup = /<(script|style|head)\b[^]*?(?:<\/\1>|$)|<[^<>]*>/gi;
const reference =
  /^ *\[([\w.:/-]+)\]\s+\S.*(?:\n *[^\s[].*){0,9}|<reference\s[^<>]*?\banchor=["']([^"']+)[^]*?(?:<\/reference>|$(?![^]))/gm;

export function aboutOf(document: string): About {
  const root = /^\s*</.test(document) ? /<rfc\s[^<>]*>/.exec(document)?.[0] : "";
  const text = root === undefined ? document.replace(markup, "") : document;
  // The right column of a header holds authors and a date.
  const header = text
    .trimStart()
    .slice(0, 5000)
    .replace(/(?<=[^\s:]) {3,}\S.*/g, "");
  const field = (attribute: string, label: string): string[] => {
    const pattern = root
      ? `\\s${attribute}\\s*=\\s*["']([^"']*)`
      : `^[ ;]*(?:${label}):\\s*((?:(?:RFCs?\\s*)?\\d+(?:,\\s*| and )?){1,99})`;
    return new RegExp(pattern, "im").exec(root || header)?.[1]!.match(/\d+/g) ?? [];
  };
  const [digits] = field("number", "Request for Comments|RFC");
  const number = digits === undefined ? undefined : Number(digits);
  const updates = field("updates", "Updates").map(Number);
  const obsoletes = field("obsoletes", "Obsoletes").map(Number);
  const others = (stretch: string): number[] => rfcsIn(stretch).filter((other) => other !== number);
  // A line of prose may start with a label too, but the list of references comes later.
  const references = new Map(
    Array.from(text.matchAll(reference), ([entry, label, anchor]) => [
      label ?? anchor!,
      others(entry),
    ]),
  );
  const rfcsOf = (citation: string): readonly number[] =>
    references.get(citation.replace(/^target=.|[[\]]/g, "")) ?? others(citation);
  return {
    number,
    title: digits && `RFC ${digits}`,
    updates,
    obsoletes,
    cites: [...new Set([...updates, ...obsoletes, ...others(document)])],
    references,
    impliesSpace: impliesSpace(text, rfcsOf),
  };
}

/** The RFCs that a citation such as `RFC 3986` or `[URI]` stands for, if the document says. */
export function rfcsCitedBy(cited = "", { references }: About): readonly number[] | undefined {
  const entries = (cited.match(/(?<=\[)[^\]]+/g) ?? []).map((label) => references.get(label));
  const named = rfcsIn(cited);
  return named.length > 0 ? named : entries.find(Boolean);
}

/** Whether a document is one of some RFCs, or updates or obsoletes one. */
export function standsFor({ number, updates, obsoletes }: About, rfcs: readonly number[]): boolean {
  return rfcs.some((rfc) => rfc === number || updates.includes(rfc) || obsoletes.includes(rfc));
}

function rfcsIn(text: string): number[] {
  return Array.from(text.matchAll(rfcNumber), ([, digits]) => Number(digits));
}
