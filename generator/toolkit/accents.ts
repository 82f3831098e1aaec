/** An ASCII letter with one or more combining accents after it. */
const accented = /([A-Za-z])[\u0300-\u036F\u1AB0-\u1ACE\u1DC0-\u1DFF\u20D0-\u20F0\uFE20-\uFE2F]+/g;

/** The text with the accents taken off ASCII letters, composed or not. All else stays as it is. */
export function withoutAccents(text: string): string {
  const decomposed = text.replace(/[\x80-\uFFFF]/g, (char) => {
    const expanded = char.normalize("NFD");
    return /^[A-Za-z]./.test(expanded) ? expanded : char;
  });
  return decomposed.replace(accented, "$1");
}
