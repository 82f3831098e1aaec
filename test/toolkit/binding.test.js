import { expect, test } from "vitest";
import { editions, fifth, xml11 } from "../support/editions.js";
import { parseXml } from "../support/parse-xml.js";

const xml = "http://www.w3.org/XML/1998/namespace";
const xmlns = "http://www.w3.org/2000/xmlns/";
const reserved = "Reserved Prefixes and Namespace Names";

// Namespaces in XML 1.0, sections 3 and 5, and 6.1 of Namespaces in XML 1.1.
test.each([
  ["a", "urn:x", undefined, undefined],
  ["", "", undefined, undefined],
  ["xml", xml, undefined, undefined],
  ["XMLa", "urn:x", undefined, undefined],
  ["a:b", "urn:x", "NCName", "NCName"],
  ["xml", "urn:x", reserved, reserved],
  ["xml", "", reserved, reserved],
  ["", xml, reserved, reserved],
  ["xmlns", xmlns, reserved, reserved],
  ["a", xmlns, reserved, reserved],
  ["a", "", "No Prefix Undeclaring", undefined],
])("binding %j to %j breaks %s, and in XML 1.1 %s", (prefix, namespace, ...constraints) => {
  expect([fifth, xml11].map((module) => module.explainBinding(prefix, namespace))).toEqual(
    constraints.map((constraint) => constraint && { constraint, message: expect.any(String) }),
  );
});

test.each(Object.keys(editions))("in %s it allows what saxes does", (edition) => {
  const { explainBinding, xmlVersion } = editions[edition];
  const parses = (prefix, namespace) => {
    try {
      return Boolean(parseXml(xmlVersion, `<e xmlns${prefix && ":"}${prefix}="${namespace}"/>`));
    } catch {
      return false;
    }
  };
  for (const prefix of ["", "a", "é", "xml", "XML", "xmlns", "xmlnsa", "a:b", "a b"]) {
    for (const namespace of ["", "urn:x", xml, xmlns, `${xml}/`]) {
      expect(!explainBinding(prefix, namespace), `${prefix} ${namespace}`).toBe(
        parses(prefix, namespace),
      );
    }
  }
});
