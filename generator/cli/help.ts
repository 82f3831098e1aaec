import { defaultEdition, editions } from "../editions.js";
import { targets } from "../emit/targets/targets.js";

const usage = {
  generate:
    "xml-name-gen generate [FILE...] [--edition E] [--import E] [--only A,B] [-o PATH] [--format F] [--es5] [--check] [--force] [--watch]",
  update: "xml-name-gen update   [PATH...] [--edition E] [--check] [--watch] [--strict]",
  list: "xml-name-gen list     [FILE...] [--edition E] [--import E] [--json]",
  diff: "xml-name-gen diff     OLD NEW   [--import E] [--only A,B] [--json]",
  check:
    "xml-name-gen check    [NAME...] [--file PATH] [--production P] [--edition E] [--import E] [--grammar FILE]... [--json]",
  audit:
    "xml-name-gen audit    PRODUCTION (--regex /R/ | --module PATH [--export NAME]) [--edition E] [--import E] [--grammar FILE]... [--json]",
  pattern:
    "xml-name-gen pattern  PRODUCTION --for TARGET [--edition E] [--import E] [--grammar FILE]...",
};

const reading = `A file holds EBNF or ABNF: as text, in HTML or Markdown, in xmlspec source, or in an RFC's text or XML.
The file - is standard input.

  --import E,F   let your files use the productions of these editions, without changing or exporting them
  --strict       fail if a rule is left out, or may not mean what its author meant
  --keep-going   let a syntax error in a grammar file stop only the rules that need it
  --max-depth N  compile a rule that nests, for texts in which it is nested at most N deep
  --utf8         let a rule that describes the bytes of UTF-8 match the characters they encode

An edition is a built-in grammar: ${[...editions.keys()].join(", ")}.`;

const grammars = `The grammar is the edition, followed by the files, each overriding what came before.
With neither it is ${defaultEdition}.
${reading}`;

const targetLines = Object.entries(targets).map(
  ([name, { usage }]) => `  ${name.padEnd(13)}${usage}`,
);

export const overview = `Turns the W3C's EBNF and the IETF's ABNF into typed validator modules that import nothing.

Usage:
  ${Object.values(usage).join("\n  ")}
  xml-name-gen --version

${grammars}

Examples:
  xml-name-gen generate --only isNCName -o src/xml-names.ts
  xml-name-gen generate ids.ebnf --import xml-1.0-5e,ietf -o src/ids.ts
  xml-name-gen update --check
  xml-name-gen list grammar.ebnf
  xml-name-gen diff xml-1.0-4e xml-1.0-5e
  xml-name-gen check --production QName svg:rect 0abc
  xml-name-gen audit NCName --regex '/^[a-z_][a-z0-9_.-]*$/i'
  xml-name-gen pattern NCName --for python

Exit status: 0 yes, 1 no (an invalid name, a difference, a stale file), 2 an error.
Each command has its own --help.
`;

export const commandHelp: ReadonlyMap<string, string> = new Map(
  Object.entries({
    generate: `Usage: ${usage.generate}

Writes one module that imports nothing.

  --edition E     start from a built-in grammar
  --only A,B      export just these productions, single exports and helpers; list shows them
  -o, --out PATH  a .ts, .mts, .cts, .js, .mjs or .cjs file; without it, standard output
  --format F      ts, js, mjs or cjs; needed for standard output (default: ts), and for CommonJS in a .js file
  --es5           write only regexes with no u flag, and predicates that run them; as CommonJS the file is ES5
  --check         write nothing, and exit with 1 if the file is stale or missing
  --force         overwrite a file that xml-name-gen did not generate
  --watch         write again whenever a grammar file changes

${grammars}

Examples:
  xml-name-gen generate --only toNCName --out src/xml-names.ts
  xml-name-gen generate turtle.bnf --strict --only PN_LOCAL,PN_PREFIX --out lib/turtle.cjs
`,
    update: `Usage: ${usage.update}

Makes generated files again, from the command in their headers.
A PATH is a file, or a folder to search (default: .). The search skips node_modules and dot folders.
It also skips linked git worktrees and a build's copies of generated files, and says so in a note.

  --edition E  move each file to this edition of XML, and show what its exports gain and lose
  --check      write nothing, and exit with 1 if any file is stale; a search cannot notice a deleted file
  --watch      write again whenever a grammar file changes
  --strict     treat every file as if its command had --strict

Examples:
  xml-name-gen update
  xml-name-gen update packages --check
  xml-name-gen update --edition xml-1.0-5e --check
`,
    pattern: `Usage: ${usage.pattern}

Prints an anchored regex that matches exactly the production's strings.

  --for TARGET    the language or the format that will read it
  --edition E     start from a built-in grammar
  --grammar FILE  a grammar file; may be repeated

The targets, and how each uses the pattern p on a text s:
${targetLines.join("\n")}

${grammars}

Examples:
  xml-name-gen pattern NCName --for php --edition xml-1.0-4e
  xml-name-gen pattern PN_LOCAL --for java --grammar turtle.bnf --strict
`,
    audit: `Usage: ${usage.audit}

Compares your own regex or function with a production on every code point, and exits with 1 if they differ.

  --regex /R/     a JavaScript regex with its slashes and flags; put it in quotes
  --module PATH   an ES module or a CommonJS file, which is imported
  --export NAME   its RegExp, or its function of one string (default: the default export)
  --edition E     start from a built-in grammar
  --grammar FILE  a grammar file; may be repeated
  --json          print every difference, with complete ranges

${grammars}

Examples:
  xml-name-gen audit NCName --regex '/^[a-z_][a-z0-9_.-]*$/i'
  xml-name-gen audit QName --module lib/grammar.js --export QName_exact
`,
    list: `Usage: ${usage.list}

Lists all that --only takes: each production with its exports, and the helpers.
A production that does not compile is recursive, unreadable, unresolved or too-large.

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

  --only A,B   compare just these productions, or those that these exports and helpers are built on
  --json       print every production, with complete ranges

${reading}

Examples:
  xml-name-gen diff xml-1.0-4e xml-1.0-5e
  xml-name-gen diff xml-1.0-5e xml.html,namespaces.html --only Name,QName
`,
    check: `Usage: ${usage.check}

Checks each NAME and each line of --file, or else of standard input, and exits with 1 if any is invalid.
Put -- before names that start with a hyphen.

  --file PATH     a file with one name to a line, of up to 64 MB each
  --production P  what to check against (default: Name)
  --edition E     start from a built-in grammar
  --grammar FILE  a grammar file; may be repeated
  --json          print an array with one object for each invalid name

${grammars}

Examples:
  xml-name-gen check a:b 0abc
  xml-name-gen check --production NCName --edition xml-1.0-4e < columns.txt
`,
  }),
);
