/** Whether a text starts with `xml` in any case, as names that XML reserves do. */
export function startsWithXml(text: string): boolean {
  return /^xml/i.test(text);
}

export const xmlNamespace = "http://www.w3.org/XML/1998/namespace";

export const xmlnsNamespace = "http://www.w3.org/2000/xmlns/";
