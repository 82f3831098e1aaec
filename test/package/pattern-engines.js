// The real engines for each target. Each takes cases of the form { pattern, texts }, and gives a
// string of 0s and 1s for each case. The programs in engines/ read a case a line: the pattern and
// the texts with tabs between them, and each text as the numbers of its code points.

import { createRequire } from "node:module";
import { join } from "node:path";
import { inject } from "vitest";
import { root, scratch } from "../support/paths.js";
import { run, shell } from "./project.js";

const program = (name) => JSON.stringify(join(root, "test/package/engines", name));
const codePointsOf = (text) => Array.from(text, (char) => char.codePointAt(0));
/** Debian's, which has its jsonschema, even if another Python comes first on the path. */
const python = ["/usr/bin/python3", "python3"].find(
  (path) => shell(`${path} -c "import jsonschema"`).status === 0,
);

const anything = () => true;
const wellFormed = (text) => text.isWellFormed();
const xmlChars = (text) => /^[\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]*$/u.test(text);

const inProcess = (matcherOf) => (cases) =>
  cases.map(({ pattern, texts }) => {
    const matches = matcherOf(pattern);
    return texts.map((text) => Number(matches(text))).join("");
  });

const piped = (command) => (cases) => {
  const lines = cases.map(({ pattern, texts }) =>
    [pattern, ...texts.map((text) => codePointsOf(text).join(" "))].join("\t"),
  );
  return run(`${command} < cases`, scratch({ cases: `${lines.join("\n")}\n` }))
    .split("\n")
    .slice(0, -1);
};

function ajv(cases) {
  const Ajv = createRequire(join(inject("project"), "package.json"))("ajv");
  const validator = new Ajv();
  return inProcess((p) => validator.compile({ type: "string", pattern: JSON.parse(p) }))(cases);
}

/** One document with an element on each line. xmllint names the line of each that is not valid. */
function xmllint(cases) {
  const declarations = cases.map(
    ({ pattern }, n) => `<xs:element name="e${n}"><xs:simpleType><xs:restriction base="xs:string">
      <xs:pattern value="${pattern}"/></xs:restriction></xs:simpleType></xs:element>`,
  );
  const schema = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"><xs:element name="all">
    <xs:complexType><xs:choice maxOccurs="unbounded">${declarations.join("")}</xs:choice></xs:complexType>
    </xs:element></xs:schema>`;
  const elements = cases.flatMap(({ texts }, n) =>
    texts.map(
      (text) =>
        `<e${n}>${codePointsOf(text)
          .map((code) => `&#${code};`)
          .join("")}</e${n}>\n`,
    ),
  );
  const cwd = scratch({ "all.xsd": schema, "all.xml": `<all>\n${elements.join("")}</all>` });
  const { status, stderr } = shell("xmllint --noout --stream --schema all.xsd all.xml", cwd, {
    maxBuffer: Infinity,
  });
  if (status !== 3) throw new Error(`xmllint exited with ${status}: ${stderr.slice(0, 2000)}`);
  const refused = new Set(
    Array.from(stderr.matchAll(/^all\.xml:(\d+): /gm), ([, line]) => Number(line)),
  );
  let line = 1;
  return cases.map(({ texts }) => texts.map(() => (refused.has(++line) ? 0 : 1)).join(""));
}

const regExp = (flags) => inProcess((p) => RegExp.prototype.test.bind(new RegExp(p, flags)));

/** `needs` is a command that has to be there, and `holds` says which texts the engine can be given. */
export const engines = [
  { name: "V8", target: "js", holds: anything, answer: regExp("u") },
  { name: "V8", target: "js-no-flags", holds: anything, answer: regExp("") },
  {
    name: "Python",
    target: "python",
    needs: "python3",
    holds: anything,
    answer: piped(`python3 ${program("match.py")} re`),
  },
  {
    name: "PHP",
    target: "pcre",
    needs: "php",
    holds: wellFormed,
    answer: piped(`php ${program("match.php")}`),
  },
  {
    name: "the JDK",
    target: "java",
    needs: "javac",
    holds: anything,
    answer: piped(`java ${program("Match.java")}`),
  },
  {
    name: "Go",
    target: "go",
    needs: "go",
    holds: wellFormed,
    answer: piped(`GOCACHE="$PWD/cache" GOTOOLCHAIN=local go run ${program("match.go")}`),
  },
  {
    name: "Mono",
    target: "dotnet",
    needs: "mcs",
    holds: anything,
    answer: piped(`mcs -out:match.exe ${program("Match.cs")} && mono match.exe`),
  },
  { name: "libxml2", target: "xsd", needs: "xmllint", holds: xmlChars, answer: xmllint },
  { name: "Ajv", target: "json-schema", holds: anything, answer: ajv },
  {
    name: "Python's jsonschema",
    target: "json-schema",
    needs: python ?? "python3-jsonschema",
    holds: anything,
    answer: piped(`${python} ${program("match.py")} jsonschema`),
  },
];
