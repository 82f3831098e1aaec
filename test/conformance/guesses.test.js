// Where the reader has to guess: a small input for each kind, and real RFCs of that kind.

import { expect, test } from "vitest";
import { check, from, generate, list, moduleOf, problemsOf } from "../support/generator.js";
import { readText, root, shared } from "../support/paths.js";

/** A number is an RFC, and a line with `=` is a file of the user's. */
function fileOf(name) {
  if (typeof name === "number") return shared(`rfcs/rfc${name}.txt`);
  return name.includes("=")
    ? { name: "own.abnf", text: name }
    : `${root}test/conformance/guesses/${name}`;
}
const grammarOf = (names, options = {}) => ({ ...options, files: names.map(fileOf) });
const ietf = { edition: "ietf" };
const sip = [3261, 3966, 5954];
const sipLines = "IPv6address = <see RFC 5954>\nIPv4address = <see RFC 5954>";
const [badSip, goodSip] = ["sip:a@[1:2:3]", "sip:a@[2001:db8::192.0.2.1]"];
const rtcp = (port) => `a=multicast-rtcp:${port}\r\n`;

test.each([
  [["named-rfc.abnf"], {}, "ref", ["RFC1#2"], ["RFC1"], []],
  [["bare-semicolon.abnf"], {}, "greeting", ["hello"], [], []],
  [["backtick.ebnf"], {}, "Id", ["a1"], [], []],
  [
    ["borrows.txt", "rfc0001.txt"],
    {},
    "label",
    ["<1>"],
    [],
    [/rfc0001.txt:10:7: .*borrows.txt:7:7/],
  ],
  [["rfc0001.txt", "borrows.txt"], {}, "label", ["<a1>"], [], []],
  [
    ["rfc0001.txt", "updates.txt"],
    {},
    "ticket",
    [],
    ["T1a"],
    [/updates.txt:8:7.*seat = <see RFC 0003>/],
  ],
  [["rfc0001.txt", "updates.txt", "seat = <see RFC 0003>"], {}, "ticket", ["T1a"], [], []],
  [["rfc0001.txt", "updates-by-alias.txt"], {}, "ticket", ["Ta"], ["T1"], [/rfc0001.txt:8:7/]],
  [["cites.txt", "rfc0005.txt"], ietf, "exit", ["X1"], ["X"], []],
  [["cites.txt"], ietf, "exit", ["X"], [], [/port.*RFC 3986.*RFC 5 is cited/]],
  [["near-slip.md"], {}, "setting", ["a=1"], [], [/near-slip.md:6:1 \(which cannot be read/]],
  [["range.md"], {}, "mark", ["!", "+"], [","], []],
  [["points-to-itself.txt"], {}, "ticket", ["12"], [], []],
  [["example.txt"], {}, "QUERY", ["a=1"], [], []],
  [
    ["same-margin.txt"],
    {},
    "ticket",
    ["T1,2."],
    ["T1"],
    [/same-margin.txt:8:7: this line is read as part/],
  ],
  [
    ["implied-space.txt"],
    {},
    "Seat-Count",
    [],
    ["Seat-Count: 1"],
    [/implies white space.*not accepted/],
  ],
  [[...sip, sipLines], {}, "SIP-URI", [goodSip], [badSip], []],
  [sip, {}, "SIP-URI", [], [], [/IPv4address/, /`IPv6address = <see RFC 5954>`/, /IPv4address/]],
  [[6128, 4566], ietf, "rtcp-attribute", [rtcp("1")], [rtcp("")], []],
  [[6265, 3261], {}, "cookie-name", [], [], [/token.*RFC 3261.*RFC 2616 is cited/]],
  [[8187], ietf, "ext-value", ["UTF-8''a"], ["a"], []],
  [[2616], {}, "Content-Length", [], [], [/core rule/, /implies white space/]],
])(
  "%j %j: %s takes %j, refuses %j and passes --strict",
  async (names, options, production, valid, invalid, expected) => {
    const grammar = { ...grammarOf(names, options), production, strict: true };
    const { findings, notes } = await check({ ...grammar, names: [...valid, ...invalid] });
    expect(findings.map(({ text }) => text)).toEqual(invalid);
    expect(notes).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
  },
);

test("RFC 7644's FILTER is its rule and no example", async () => {
  const grammar = grammarOf([7158, 7644], { ...ietf, maxDepth: 1, production: "FILTER" });
  const { findings } = await check({ ...grammar, names: ['userName eq "bjensen"', "userName eq"] });
  expect(findings.map(({ text }) => text)).toEqual(["userName eq"]);
});

test("RFC 4324's default-charset has its second line", async () => {
  const grammar = grammarOf([4324, 'other-params = ""\ntext = 1*ALPHA'], {
    production: "default-charset",
  });
  expect((await check({ ...grammar, names: ["DEFAULT-CHARSET:a,b\r\n"] })).findings).toEqual([]);
});

test.each([
  [["upper.abnf", "lower.abnf"], "BoxRegex", [/lower.abnf:1:1: .*upper.abnf:1:1/]],
  [["upper.abnf", "lower.abnf"], "Box", []],
  [[5321, 5322], "isMailbox", [/mailbox \(RFC 5322\), and not Mailbox at .*rfc5321/]],
])("%j --only %s has the notes %j", async (names, name, expected) => {
  const { notes } = await generate(grammarOf(names, { only: [name], maxDepth: 1 }));
  expect(notes).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});

test("the manual's recipe gives RFC 5321's Mailbox", async () => {
  const recipe = /generate (rfc\d+)\.txt (rfc\d+)\.txt --only (isMailbox) --strict -o/.exec(
    readText(root, "docs/abnf.md"),
  );
  const files = [recipe[1], recipe[2]].map((name) => shared(`rfcs/${name}.txt`));
  const options = { files, only: [recipe[3]], strict: true };
  expect((await generate(options)).notes).toEqual([]);
  const { isMailbox } = await moduleOf(options);
  const valid = ["a.b@c.example", '"a b"@c', "a@[192.0.2.1]", "a@[IPv6:2001:db8::1]"];
  expect([...valid, "Bob <a@b>", "a(x)@b", "a..b@c", "a@-b"].filter(isMailbox)).toEqual(valid);
});

test.each([
  [
    ["cites.txt"],
    "exit",
    /exit needs port, which is not defined; give the document that defines it too$/,
  ],
  [["no-rules.txt"], "a", /1:1: no productions found/],
  [
    ["two-prose-rules.txt"],
    "field",
    /field needs key, text, which are only prose; write those rules out in a file of your own$/,
  ],
  [
    [6265],
    "set-cookie-string",
    /token \(see \[RFC2616\]\).*documents.*path-value, extension-av, which are only prose; write/,
  ],
  [["code.txt"], "seats_left", /seats_left needs SEATS_PER_ROW/],
])("%j: the error for %s", async (names, name, problem) => {
  const problems = await problemsOf(generate(grammarOf(names, { only: [name] })));
  expect(problems).toEqual([expect.stringMatching(problem)]);
});

test("a line that may be code keeps its note, and passes --strict", async () => {
  const grammar = grammarOf(["code.txt"], { strict: true });
  expect((await generate(grammar)).notes).toEqual([expect.stringContaining("seats_left")]);
  await expect(list(grammar)).resolves.toBeDefined();
});

test("a document with nothing but code has no productions", async () => {
  const text = readText(fileOf("code.txt")).replace("ticket = 8HEXDIG", "");
  expect((await problemsOf(generate(from(text))))[0]).toContain("no productions found");
});

test("in a grammar file, a range with a second %x stays an error", async () => {
  expect(await problemsOf(list(from("mark = %x21-%x2B")))).toEqual([
    expect.stringContaining("%x30-39"),
  ]);
});

// These passed in 634cb28 or in 77e4585. Add to the list, and never take from it.
const passedStrict = [
  2554, 2646, 2648, 2910, 3112, 3508, 3966, 3986, 4122, 4180, 4198, 4282, 4452, 4512, 4520, 4616,
  4646, 4688, 4848, 4896, 5484, 5646, 5724, 6236, 6242, 6384, 6408, 6968, 7254, 7462, 7542, 7798,
  8010, 8120,
];

test.each(passedStrict)("RFC %i still passes --strict", async (number) => {
  await expect(generate(grammarOf([number], { strict: true }))).resolves.toBeDefined();
});
