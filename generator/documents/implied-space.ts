// RFCs 822, 2068 and 2616 let white space stand between the words of any rule. So does every RFC
// that takes its notation from one of them, and most say no more than that they do.

const statement =
  /\bimplied\s+(?:\*?LWS|linear\s+white)|BNF\)?\s+(?:notation\s+)?(?:of|(?:as\s+)?(?:used|defined)\s+in)\s+\[?RFC\s*(?:822|2068|2616)\b/i;

/** HTTP/1.1 defines its notation in section 2.1 of each of these. */
const http = [2068, 2616];
/** Standard ABNF, in which no space is implied. */
const standard = [2234, 4234, 5234];

/** Not `the ABNF "token"`, which is about one rule. */
const notationWord = /BNF\b(?! ")|\bBackus\b|\b(?:[Nn]otation(?:al)?|[Gg]eneric [Gg]rammar)\b/g;
const citation = /\[[\w.:/-]+\]|\bRFC[\s-]*\d+|\btarget=["'][^"']+/g;
/** RTSP and MRCP cite section 2.1 of HTTP/1.1 as `[H2.1]`. */
const httpSection = /\[H2\.1\]|\b2\.1 of (?:the )?HTTP\b/;
const maxSentence = 400;

/** `rfcsOf` gives the other RFCs that a citation such as `[2]` or `RFC 2616` stands for. */
export function impliesSpace(
  document: string,
  rfcsOf: (citation: string) => readonly number[],
): boolean {
  if (statement.test(document)) return true;
  const text = document.replace(/\s+/g, " ");
  const citedIn = (stretch: string): number[] => (stretch.match(citation) ?? []).flatMap(rfcsOf);
  // What the rest of each sentence about a notation cites first.
  const claims = Array.from(text.matchAll(notationWord), ({ index }) => {
    const rest = text.slice(index, index + maxSentence).split(/\.(?: [A-Z]| ?<\/t>)/, 1)[0]!;
    const before = text.slice(Math.max(0, index - maxSentence), index);
    const rfc = /\b2\.1 of that\b/.test(rest) ? citedIn(before).at(-1) : citedIn(rest)[0];
    const isHttp = httpSection.test(rest) || http.some((one) => one === rfc);
    return { isHttp, namesSection: /\bH?2\.1\b/.test(rest), rfc };
  });
  // An RFC in standard ABNF may still mention a rule of HTTP.
  const isStandard = claims.some(({ rfc }) => standard.some((one) => one === rfc));
  return claims.some(({ isHttp, namesSection }) => isHttp && (namesSection || !isStandard));
}
