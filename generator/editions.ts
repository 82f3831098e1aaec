/** A built-in grammar, and what its module exports. */
export interface Edition {
  readonly name: string;
  /** Files in `grammar/`, each overriding the ones before it. */
  readonly files: readonly string[];
  readonly productions: readonly string[];
  /** Helpers that it has in place of the toolkit for XML. */
  readonly helpers?: readonly string[];
  readonly xmlVersion?: string;
  /** Set if some parsers refuse its names. It is the edition whose names they all accept. */
  readonly portableEdition?: string;
}

const classes = ["Char", "NameStartChar", "NameChar", "NCNameStartChar", "NCNameChar", "PubidChar"];
const names = ["Name", "Names", "Nmtoken", "Nmtokens", "NCName", "QName", "NSAttName", "PITarget"];
const everyXmlEdition = [...classes, ...names, "EncName", "S"];
const appendixB = ["Letter", "BaseChar", "Ideographic", "CombiningChar", "Digit", "Extender"];

export const defaultEdition = "xml-1.0-5e";

/** The core rules of RFC 5234, which every grammar in ABNF may use. */
export const coreRulesFile = "abnf-core.abnf";

export const editions: ReadonlyMap<string, Edition> = new Map(
  Object.entries({
    "xml-1.0-5e": {
      files: ["xml-1.0-5e.ebnf", "namespaces-1.0-3e.ebnf"],
      productions: everyXmlEdition,
      xmlVersion: "1.0",
      portableEdition: "xml-1.0-4e",
    },
    "xml-1.0-4e": {
      files: ["xml-1.0-4e.ebnf", "namespaces-1.0-2e.ebnf"],
      productions: [...everyXmlEdition, ...appendixB],
      xmlVersion: "1.0",
    },
    "xml-1.1": {
      files: ["xml-1.1.ebnf", "namespaces-1.1.ebnf"],
      productions: [...everyXmlEdition, "RestrictedChar"],
      xmlVersion: "1.1",
    },
    dom: {
      files: ["dom.ebnf"],
      productions: [
        "AttributeLocalName",
        "NamespacePrefix",
        "DoctypeName",
        "ElementLocalName",
        "CustomElementName",
      ],
      helpers: ["validateAndExtract"],
    },
    ietf: {
      files: ["rfc3986.abnf", "rfc3987.abnf", "rfc5646.abnf"],
      productions: ["URI", "URI-reference", "IRI", "IRI-reference", "Language-Tag"],
      helpers: [],
    },
  }).map(([name, edition]) => [name, { name, ...edition }]),
);

/** Some editions' names without repeats, in the order of `editions`. Unknown names come first. */
export function inEditionOrder(names: readonly string[]): string[] {
  const order = [...editions.keys()];
  return [...new Set(names)].sort((a, b) => order.indexOf(a) - order.indexOf(b));
}

/** The edition that a short name such as `4e` or `1.1` stands for. */
export function editionLike(name: string): string | undefined {
  const ending = name.toLowerCase().replace(/^xml-?/, "");
  return [...editions.keys()].find((edition) => `-${edition}`.endsWith(`-${ending}`));
}
