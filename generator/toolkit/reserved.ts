/** Whether a text starts with `xml` in any case, as names that XML reserves do. */
export function startsWithXml(text: string): boolean {
  return /^xml/i.test(text);
}
