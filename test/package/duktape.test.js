// A module for --es5 in Duktape, an engine that has only ES5's syntax.

import { expect, inject, test } from "vitest";
import { oracles } from "../exhaustive/oracles.js";
import { rangesOf } from "../support/code-points.js";
import { readText, scratch, writeFiles } from "../support/paths.js";
import { requireEngine } from "./pattern-engines.js";
import { run } from "./project.js";

/** Generates a module with the installed command, and gives its answers to `[export, text]` pairs. */
function answersOf(args, cases, files = {}) {
  const cwd = scratch(files);
  run(`"${inject("project")}/node_modules/.bin/xml-name-gen" generate ${args} --es5 -o a.cjs`, cwd);
  const unit = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const script = `var module = {};\n${readText(cwd, "a.cjs")}
    print(${JSON.stringify(cases).replace(/[^ -~]/g, unit)}.map(function (one) {
      var check = module.exports[one[0]];
      return check.test ? check.test(one[1]) : check(one[1]);
    }).join());`;
  writeFiles(cwd, { "main.js": script });
  return JSON.parse(`[${run("duk main.js", cwd)}]`);
}

function expectAnswers(args, cases, files) {
  const answers = answersOf(args, cases, files);
  expect(cases.filter(([, , expected], n) => answers[n] !== expected)).toEqual([]);
}

test.for(Object.keys(oracles))("%s is right at both ends of every range", (edition, context) => {
  requireEngine({ needs: "duk" }, context);
  const classes = oracles[edition];
  const cases = Object.entries(classes).flatMap(([name, flags]) =>
    [...rangesOf(flags).flatMap(([min, max]) => [min - 1, min, max, max + 1]), 0xd800, 0xdc00]
      .filter((n) => n >= 0 && n <= 0x10ffff)
      .flatMap((n) => {
        const char = String.fromCodePoint(n);
        return [
          [`${name}Regex`, char, flags[n] === 1],
          ["isNCName", char, classes.NCNameStartChar[n] === 1],
          ["isName", `a${char}`, classes.NameChar[n] === 1],
        ];
      }),
  );
  expectAnswers(`--edition ${edition}`, cases);
});

test("IRIs, lone surrogates and every ASCII metacharacter work", (context) => {
  requireEngine({ needs: "duk" }, context);
  const punctuation = [..."!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~"];
  const code = (char) => `#x${char.charCodeAt(0).toString(16)}`;
  const grammar = `Link ::= '<' IRI '>'
    Local ::= AttributeLocalName
    All ::= ${punctuation.map(code).join(" ")}
    Some ::= [${[..."$-/[]^|"].map(code).join("")}]+
    High ::= [#xD800-#xDBFF] [#x0-#x10FFFF]?`;
  const cases = [
    ["isLink", "<http://é/\u{10000}>", true],
    ["isLink", "<http://a b>", false],
    ["isLocal", "\uDC00\uD800\u{10000}", true],
    ["isLocal", "a=b", false],
    ["isAll", punctuation.join(""), true],
    ["isSome", "$-/[]^|", true],
    ["isSome", "\\", false],
    ["isHigh", "\uD800a", true],
    ["isHigh", "\u{10000}", false],
  ];
  expectAnswers("g.ebnf --import dom,ietf", cases, { "g.ebnf": grammar });
});
