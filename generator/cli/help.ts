import { defaultEdition, editions } from "../editions.js";

const usage = {
  generate:
    "xml-name-gen generate [FILE...] [--edition E] [--only A,B] [--out PATH] [--check] [--force]",
  list: "xml-name-gen list     [FILE...] [--edition E] [--json]",
  diff: "xml-name-gen diff     OLD NEW   [--only A,B] [--json]",
  check:
    "xml-name-gen check    [NAME...] [--production P] [--edition E] [--grammar FILE]... [--json]",
};

const grammars = `The grammar is the edition, with each file laid over it in order. With neither it is ${defaultEdition}.
A file is EBNF, a published HTML page or xmlspec source.
Editions: ${[...editions.keys()].join(", ")}`;

export const overview = `Turns W3C EBNF into typed validator modules that import nothing.

Usage:
  ${Object.values(usage).join("\n  ")}
  xml-name-gen --version

${grammars}

Examples:
  xml-name-gen generate --only NCName,toNCName --out src/xml-names.ts
  xml-name-gen list grammar.ebnf
  xml-name-gen diff xml-1.0-4e xml-1.0-5e
  xml-name-gen check --production QName svg:rect 0abc

Exit status: 0 yes, 1 no (an invalid name, a difference, a stale file), 2 an error.
Each command has its own --help.
`;

export const commandHelp: ReadonlyMap<string, string> = new Map(
  Object.entries({
    generate: `Usage: ${usage.generate}

Writes one module that imports nothing.

  --edition E  start from a built-in grammar
  --only A,B   export just these productions and helpers
  --out PATH   a .ts, .js, .mjs or .cjs file; without it, TypeScript goes to standard output
  --check      write nothing, and exit with 1 if the file is stale or missing
  --force      overwrite a file that xml-name-gen did not generate

${grammars}

Examples:
  xml-name-gen generate --edition xml-1.0-4e --only toNCName --out src/xml-names.ts
  xml-name-gen generate turtle.bnf --only PN_LOCAL,PN_PREFIX --out lib/turtle.cjs
`,
    list: `Usage: ${usage.list}

Lists each production as class, string, recursive or unresolved.

  --edition E  start from a built-in grammar
  --json       print [{ name, kind }]

${grammars}

Examples:
  xml-name-gen list --edition xml-1.1
  xml-name-gen list xml.html namespaces.html --json
`,
    diff: `Usage: ${usage.diff}

Compares what two grammars accept, and exits with 1 if they differ.
OLD and NEW are each an edition, files joined by commas, or an edition and then files.

  --only A,B   compare just these productions
  --json       print every production, with complete ranges

Examples:
  xml-name-gen diff xml-1.0-4e xml-1.0-5e
  xml-name-gen diff xml-1.0-5e xml.html,namespaces.html --only Name,QName
`,
    check: `Usage: ${usage.check}

Checks each NAME, or each line of standard input, and exits with 1 if any is invalid.
Put -- before names that start with a hyphen.

  --production P  what to check against (default: Name)
  --edition E     start from a built-in grammar
  --grammar FILE  lay a file over it; may be repeated
  --json          print an array with one object for each invalid name

${grammars}

Examples:
  xml-name-gen check a:b 0abc
  xml-name-gen check --production NCName --edition xml-1.0-4e < columns.txt
`,
  }),
);
