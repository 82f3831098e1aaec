import { describe, expect, test } from "vitest";
import * as dom from "../../generated/dom.ts";
import { editions, fifth, fourth, xml11 } from "../support/editions.js";
import { recordsOf } from "../support/paths.js";

/** Compares `answer` with a recorded field, wherever that is not null. */
function expectField(recorded, answer) {
  const known = recordsOf("names.jsonl").filter((line) => recorded(line) !== null);
  expect(known.length).toBeGreaterThan(100);
  expect(known.map(({ text }) => [text, answer(text)])).toEqual(
    known.map((line) => [line.text, recorded(line)]),
  );
}

describe("answers recorded from other implementations", () => {
  describe.each(Object.keys(editions))("Xerces, for %s", (edition) => {
    test.each(["Name", "NCName", "QName", "Nmtoken"])("%s", (name) => {
      const field = edition === "xml-1.1" ? "xml-1.0-5e" : edition;
      expectField((line) => line[field][name], editions[edition][`is${name}`]);
    });
  });

  test.each(["ElementLocalName", "AttributeLocalName", "NamespacePrefix", "DoctypeName"])(
    "Chromium's %s",
    (name) => {
      expectField((line) => line.dom[name], dom[`is${name}`]);
    },
  );

  test("every name that PostgreSQL writes decodes, and every text round-trips", () => {
    const rows = recordsOf("postgres.jsonl");
    const texts = rows.map(({ text }) => text);
    for (const module of [fourth, fifth]) {
      const { encode, decode } = module.hexCodec({ dialect: "sql" });
      expect(rows.map(({ name }) => decode(name))).toEqual(texts);
      expect(texts.map((text) => decode(encode(text)))).toEqual(texts);
    }
  });

  test.each([
    ["qname", "parseQName"],
    ["suffixIndex", "ncNameSuffixIndex"],
    ["terminatingHash", "withTerminatingHash"],
  ])("%s", (field, helper) => {
    for (const module of [fifth, xml11]) expectField((line) => line[field], module[helper]);
  });

  // The references leave xmlns as it is.
  test.each([
    ["replacement", fifth.replacementCodec({ portable: false })],
    ["base64", fifth.base64Codec({ portable: false })],
    ["alwaysBase64", fifth.alwaysBase64Codec()],
    ["hex", fourth.hexCodec({ portable: false })],
  ])("%s", (field, codec) => {
    expectField((line) => line[field], codec.encode);
    if (field === "replacement") return;
    const known = recordsOf("names.jsonl").filter((line) => line[field] !== null);
    expect(known.map((line) => codec.decode(line[field]))).toEqual(known.map((line) => line.text));
  });
});
