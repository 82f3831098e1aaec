// The real engines for each target. Each takes cases of the form { pattern, texts }, and gives a
// string of 0s and 1s for each case. The programs in engines/ read a case a line: the pattern and
// the texts with tabs between them, and each text as the numbers of its code points.

import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, inject } from "vitest";
import { readText, root, scratch } from "../support/paths.js";
import { run, shell } from "./project.js";

const program = (name) => JSON.stringify(join(root, "test/package/engines", name));
const codePointsOf = (text) => Array.from(text, (char) => char.codePointAt(0));
/** Debian's, which has its jsonschema and yaml, even if another Python comes first on the path. */
export const python = ["/usr/bin/python3", "python3"].find(
  (path) => shell(`${path} -c "import jsonschema, yaml"`).status === 0,
);

const anything = () => true;
const wellFormed = (text) => text.isWellFormed();
const noNul = (text) => wellFormed(text) && !text.includes("\0");
const oneLine = (text) => noNul(text) && !text.includes("\n");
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

const installed = (name) => createRequire(join(inject("project"), "package.json"))(name);

const ajv = (schemaOf) => (cases) => {
  const validator = new (installed("ajv"))();
  return inProcess((p) => validator.compile(schemaOf(JSON.parse(p))))(cases);
};

/** The regex crate, compiled to WebAssembly. */
const rust = inProcess((p) => {
  const regex = new (installed("rregex").RRegex)(p);
  return (text) => regex.isMatch(text);
});

/** A validator that hands `pattern`, and `not.pattern` if there is one, to an engine. */
const validatorOn = (answer) => (cases) => {
  const schemas = cases.map(({ pattern: json }) =>
    json[0] === "{" ? JSON.parse(json) : { pattern: JSON.parse(json) },
  );
  const parts = schemas.flatMap((schema, n) =>
    [schema, schema.not ?? { pattern: "a^" }].map(({ pattern }) => ({ ...cases[n], pattern })),
  );
  const given = answer(parts);
  const both = (yes, no) => (/^[01]{2}$/.test(yes + no) ? Number(yes > no) : "E");
  return schemas.map(({ minLength = 0, maxLength = Infinity }, n) =>
    Array.from(given[2 * n], (yes, at) => {
      const { length } = [...cases[n].texts[at]];
      return length < minLength || length > maxLength ? 0 : both(yes, given[2 * n + 1][at]);
    }).join(""),
  );
};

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

/** A cluster that lasts for one command. The pattern stands between quotes, as the manual has it. */
function postgres(cases) {
  const queries = cases.map(({ pattern, texts }) => {
    const list = texts.map((text) => `'${Buffer.from(text).toString("hex")}'`).join();
    return `SELECT string_agg((convert_from(decode(hex, 'hex'), 'UTF8') ~ '${pattern}')::int::text, '' ORDER BY n)
      FROM unnest(ARRAY[${list}]::text[]) WITH ORDINALITY AS texts (hex, n);`;
  });
  const cwd = scratch({ "cases.sql": queries.join("\n") });
  run(
    "pg_virtualenv -i '--encoding=UTF8 --locale=C' psql -XAt -v ON_ERROR_STOP=1 -f cases.sql -o answers",
    cwd,
  );
  return readText(cwd, "answers").split("\n").slice(0, -1);
}

/** For a program that reads one text a line, and prints the number of each line that matches. */
const byLine = (command) => (cases) => {
  const files = cases.flatMap(({ pattern, texts }, n) => [
    [`${n}.pattern`, pattern],
    [`${n}.txt`, texts.map((text) => `${text}\n`).join("")],
  ]);
  // The status 1 only says that no line matched.
  const each = `export p=$(cat $n.pattern); ${command} < $n.txt > $n.out || [ $? = 1 ] || exit 2`;
  const cwd = scratch(Object.fromEntries(files));
  run(`for n in $(seq 0 ${cases.length - 1}); do ${each}; done`, cwd);
  return cases.map(({ texts }, n) => {
    const matched = new Set(
      readText(cwd, `${n}.out`)
        .split("\n")
        .map((line) => Number.parseInt(line)),
    );
    return texts.map((_, index) => Number(matched.has(index + 1))).join("");
  });
};

const regExp = (flags) => inProcess((p) => RegExp.prototype.test.bind(new RegExp(p, flags)));

const inPython = (mode, command = python) => ({
  needs: command ?? "python3-jsonschema and python3-yaml",
  holds: anything,
  answer: piped(`${command} -X utf8 ${program("match.py")} ${mode}`),
});

// `needs` is a command that has to be there, and `holds` says which texts the engine can be given.
const v8 = (flags) => ({ holds: anything, answer: regExp(flags) });
const php = { needs: "php", holds: wellFormed, answer: piped(`php ${program("match.php")}`) };
const newPhp = {
  needs: "micromamba",
  isOptional: true,
  holds: wellFormed,
  answer: piped(`"${inject("newPhp")}" ${program("match.php")}`),
};
const jdk = { needs: "javac", holds: anything, answer: piped(`java ${program("Match.java")}`) };
const go = {
  needs: "go",
  holds: wellFormed,
  answer: piped(`GOCACHE="$PWD/cache" GOTOOLCHAIN=local go run ${program("match.go")}`),
};
const crate = { holds: wellFormed, answer: rust };
const validator = (engine) => ({ ...engine, answer: validatorOn(engine.answer) });

/** Skips the test if an engine is not installed. In CI that is a failure, unless it is optional. */
export function requireEngine(engine, { skip }) {
  const { needs, isOptional } = engine;
  const isMissing = needs !== undefined && shell(`command -v "${needs}"`).status !== 0;
  skip(isMissing && (isOptional || !process.env.CI), `${needs} is missing`);
  expect(isMissing, `${needs} is missing`).toBe(false);
  return engine;
}

/** For each target, its engines by name. */
export const engines = {
  js: { "V8 with u": v8("u"), "V8 with v": v8("v") },
  "js-no-flags": { V8: v8("") },
  python: { Python: inPython("re", "python3") },
  pcre: {
    PHP: php,
    "PHP 8.5": newPhp,
    Perl: {
      needs: "perl",
      holds: oneLine,
      answer: byLine(`perl -CS -lne 'print $. if /$ENV{p}/'`),
    },
    "grep -P": {
      needs: "grep",
      holds: oneLine,
      answer: byLine('LC_ALL=C.UTF-8 grep -anP -e "$p"'),
    },
  },
  php: { PHP: php, "PHP 8.5": newPhp },
  java: { "the JDK": jdk },
  go: { Go: go },
  dotnet: {
    Mono: {
      needs: "mcs",
      holds: anything,
      answer: piped(`mcs -out:match.exe ${program("Match.cs")} && mono match.exe`),
    },
  },
  ruby: {
    Ruby: { needs: "ruby", holds: wellFormed, answer: piped(`ruby ${program("match.rb")}`) },
  },
  rust: { "the regex crate": crate },
  postgres: { PostgreSQL: { needs: "pg_virtualenv", holds: noNul, answer: postgres } },
  xsd: { libxml2: { needs: "xmllint", holds: xmlChars, answer: xmllint } },
  "json-schema": {
    Ajv: { holds: anything, answer: ajv((pattern) => ({ type: "string", pattern })) },
    "Python's jsonschema": inPython("jsonschema"),
    "the JDK": validator(jdk),
    PHP: { ...validator(php), heedsRisks: true },
    "PHP 8.5": { ...validator(newPhp), heedsRisks: true },
  },
  openapi: {
    Ajv: { holds: anything, answer: ajv((schema) => schema) },
    "Python's jsonschema, from YAML": inPython("yaml"),
    "the JDK": validator(jdk),
    PHP: validator(php),
    "PHP 8.5": validator(newPhp),
    Go: validator(go),
    "the regex crate": validator(crate),
  },
};
