import { SaxesParser } from "saxes";

/** What a real parser reads from a document with one element. Throws if it is not well-formed. */
export function parseXml(version, body) {
  const parser = new SaxesParser({ xmlns: true });
  const read = { text: "" };
  parser.on("opentag", (tag) => {
    read.name = tag.name;
    read.values = Object.values(tag.attributes).map(({ value }) => value);
  });
  parser.on("text", (text) => (read.text += text));
  parser.on("cdata", (text) => (read.text += text));
  parser.write(`<?xml version="${version}"?>${body}`).close();
  return read;
}
