/** An RFC as text, with a page break between each two of `pages`. */
export const rfcOf = (...pages) =>
  `Network Working Group                                    Example\nRequest for Comments: 9999                                May 2001\n\n${pages.join(
    "\n\n\nExample             Standards Track                  [Page 1]\n\f\nRFC 9999             Tickets                     May 2001\n\n\n",
  )}\n`;

/** An RFC with some rules, a `header` such as `Updates: 1`, and a sentence above the rules. */
export const numberedRfc = (number, rules, { header = "", text = "" } = {}) => ({
  name: `${number}.txt`,
  text: `Request for Comments: ${number}                    May 2001\n${header}\n\n   ${text}\n\n${rules.replace(/^/gm, "      ")}\n`,
});

/** An RFC's text as the RFC Editor's site shows it: a `pre` for each page, with links and no form feed. */
export function inHtml(text) {
  const marked = text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll('"', "&quot;")
    .replace(/RFC ?\d+/g, '<a href="./rfc">$&</a>')
    .replace(/^([\dA-Z][\d.]*?)(\. .*)/gm, '<span class="h2"><a href="#">$1</a>$2</span>')
    .replace(
      /\n\f\n?/g,
      '</pre>\n<hr class="noprint"/><!--NewPage--><pre class="newpage"><span></span>\n',
    );
  return `<!DOCTYPE html><html><body><pre>${marked}</pre></body></html>`;
}
