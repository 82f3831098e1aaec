/** Whether a text starts with `xml` in any case, as `xmlns` and `xml:lang` do. */
export function startsWithXml(text: string): boolean {
  return /^xml/i.test(text);
}

export const xmlNamespace = "http://www.w3.org/XML/1998/namespace";

export const xmlnsNamespace = "http://www.w3.org/2000/xmlns/";
