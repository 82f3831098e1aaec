// Published RFCs, and small inputs for the ways in which they are written.

import { expect, test } from "vitest";
import { check, differences, from, generate, list, problemsOf } from "../support/generator.js";
import { readText, root, shared } from "../support/paths.js";
import { inHtml } from "../support/rfc.js";

const pathOf = (name) =>
  name.startsWith("small/") ? `${root}test/conformance/${name}` : shared(`grammars/${name}`);
const grammarOf = (names, options = {}) => ({ ...options, files: names.split(" ").map(pathOf) });
const ietf = { edition: "ietf" };
const stamp = "1996-12-19T16:39:57";

test.each([
  ["rfc3339.txt", {}, "date-time", [`${stamp}-08:00`], [`${stamp}-08`, `${stamp}-0800`]],
  ["rfc3339.txt", {}, "iso-date-time", [`${stamp}-08:00`, `${stamp}-08`, `${stamp}-0800`], []],
  ["rfc7239.txt", ietf, "URI", ["http://a:123456/x"], []],
  ["rfc7239.txt", ietf, "node-port", ["12345"], ["123456"]],
  ["rfc9110.xml rfc7239.txt", ietf, "Forwarded", ['for="_a";by=b, for=c'], ["for", "for=a b"]],
  ["rfc7239.txt rfc9110.xml", ietf, "Host", ["a:123456"], ["a:b"]],
  ["rfc5322.txt", { maxDepth: 2 }, "addr-spec", ["a(x(y))@b"], ["a(x(y(z)))@b", "a..b@c"]],
  [
    "rfc5322.txt rfc3629.txt rfc6532.txt",
    { utf8: true },
    "dot-atom-text",
    ["\xE9", "\u7528"],
    ["a b"],
  ],
  ["small/nested.abnf", { maxDepth: 1 }, "handle", ["(a)b"], ["((a))b"]],
  ["small/utf8.abnf", { utf8: true }, "word", ["\xE9"], ["\u7528"]],
  ["small/appendix.txt", {}, "stamp", ["12+01:00"], ["12+01"]],
  ["small/appendix.txt", {}, "loose", ["12+01"], []],
  ["small/two-sections.md", {}, "seat", ["seat=1"], ["seat=a"]],
  ["small/two-sections.md", {}, "coach", ["coach=a"], ["coach=1"]],
  ["small/same-language-twice.txt", {}, "ticket", ["ab"], ["A"]],
  ["small/own-name.txt", ietf, "ticket", ["LANG=en"], ["LANG=e"]],
  ["small/alias.txt", ietf, "back-link", ["../a"], ["a b"]],
  ["small/bars.txt", {}, "aisle", ["a"], ["w"]],
  ["small/stray-sign.txt", {}, "ticket", ["12"], ["a"]],
  ["small/rfc-in-pre.html", {}, "ticket", ["12"], ["a"]],
  ["small/list.abnf", {}, "tags", ["a , b"], ["a,,b", ""]],
  ["small/space-after-count.abnf", {}, "tag", ["x", "x1"], ["1"]],
  ["small/semicolon.abnf", {}, "tag", ["x"], ["y"]],
])(
  "%s %j: %s passes --strict, takes %j and refuses %j",
  async (names, options, production, valid, invalid) => {
    const grammar = grammarOf(names, options);
    const { findings } = await check({
      ...grammar,
      production,
      strict: true,
      names: [...valid, ...invalid],
    });
    expect(findings.map(({ text }) => text)).toEqual(invalid);
  },
);

test.each([
  ["small/two-sections.md", "value", /value is defined differently/],
  ["small/nested.abnf", "handle", /--max-depth/],
  ["small/bars.txt", "seat", /cannot be read: unexpected "\|"/],
  ["small/colon-equals.txt", "ticket", /":="/],
  ["small/cited.xml", "pair", /word \(see \[OTHER\]\), number, .*give the documents/],
  ["small/bad-digit.abnf", "tag", /:1:15: /],
  ["small/prose-only.abnf", "word", /the prose <VCHAR/],
  ["small/hyphenated-keyword.ebnf", "Mode", /no space between tokens/],
])("%s: %s fails --strict", async (name, production, problem) => {
  const options = { ...grammarOf(name), only: [production], strict: true };
  expect(await problemsOf(generate(options))).toEqual([expect.stringMatching(problem)]);
});

test("prose is read, and is unresolved", async () => {
  const { productions } = await list(grammarOf("small/prose-only.abnf"));
  expect(productions.map(({ kind }) => kind)).toEqual(Array(4).fill("unresolved"));
});

test("a grammar file's DIGIT changes URI, with a note", async () => {
  const { notes } = await generate({ ...grammarOf("small/own-digit.abnf", ietf), only: ["link"] });
  expect(notes).toEqual([expect.stringMatching(/DIGIT .* changes URI;/)]);
});

test.each(["rfc3339.txt", "rfc3986.txt", "rfc5322.txt", "rfc7239.txt"])(
  "%s inside pre has the productions of its text",
  async (name) => {
    const text = readText(pathOf(name)).replaceAll("\r", "");
    const kindsOf = async (one) => (await list(from(one))).productions.map((p) => p.name + p.kind);
    expect(await kindsOf(inHtml(text))).toEqual(await kindsOf(text));
    const changes = await differences(text, inHtml(text));
    expect(changes.filter(({ change }) => change !== "not-compared")).toEqual([]);
  },
);

test("an xmlspec source marks its terminals by a heading, as its document does", async () => {
  const prod = (name, rhs) => `<prod><lhs>${name}</lhs><rhs>${rhs}</rhs></prod>`;
  const text = `<spec>${prod("Pair", "Word ',' Word")}<div2><head>Terminal Symbols</head>${prod("Word", "[a-z]+")}</div2></spec>`;
  expect((await generate(from(text))).notes).toEqual([
    expect.stringMatching(/no space between tokens is allowed in Pair$/),
  ]);
});
