import fc from "fast-check";
import { createRequire } from "node:module";
import { join } from "node:path";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { targets } from "../../dist/emit/targets/targets.js";
import { oracles } from "../exhaustive/oracles.js";
import { allTexts, loopsArbitrary, spellAbnf } from "../support/abnf.js";
import { rangesOf } from "../support/code-points.js";
import { from, pattern } from "../support/generator.js";
import { accepts, arbitrariesOver, spell } from "../support/naive.js";
import { hasShared, recordsOf } from "../support/paths.js";
import { seeded } from "../support/random.js";
import { looksAhead, withLookAheads } from "../support/random-look-aheads.js";
import { base64Trial, limitTrials } from "./limit-trials.js";
import { engines, requireEngine } from "./pattern-engines.js";

// A trial is a production and pairs of a text and its right answer.

function boundaryTrial(edition) {
  const { NCNameStartChar: first, NCNameChar: later } = oracles[edition];
  const ends = [first, later]
    .flatMap(rangesOf)
    .flatMap(([min, max]) => [min - 1, min, max, max + 1]);
  const answers = [...new Set([...ends, 0xa, 0xd800, 0xdc00])].flatMap((n) => {
    const char = String.fromCodePoint(n);
    return [
      [char, first[n] === 1],
      [`${char}a`, first[n] === 1],
      [`a${char}`, later[n] === 1],
    ];
  });
  return { options: { edition, production: "NCName" }, answers: [["", false], ...answers] };
}

function recordedTrials() {
  if (!hasShared("vectors/names.jsonl")) return [];
  const records = recordsOf("names.jsonl");
  const trialFor = (edition, production) => ({
    options: { edition, production },
    answers: records
      .map((record) => [record.text, record[edition][production]])
      .filter(([, answer]) => answer !== null),
  });
  const ofXml = (edition) =>
    ["Name", "NCName", "QName", "Nmtoken"].map((name) => trialFor(edition, name));
  return [...ofXml("xml-1.0-4e"), ...ofXml("xml-1.0-5e"), trialFor("dom", "ElementLocalName")];
}

/** Few characters at a time, so that texts often match. Each group is a trap for some engine. */
const awkward = [
  "&&[]^",
  "-+,./",
  "$^\n\r",
  "\\|(){",
  "*?}~ ",
  `"'<>\t`,
  ":=.#\0",
  "\x85é\u2028\uFFFD\uFFFF",
]
  .map((group) => ["a", ...group])
  .concat([
    ["a", "\u{10000}", "\u{10001}", "\u{10FFFF}", "\uE000"],
    ["a", "\ud800", "\udbff", "\udc00", "\u{10000}"],
  ]);

function randomTrials(chars, seed) {
  // Joined and cut again, because two surrogates may make a pair.
  const textArbitrary = fc
    .array(fc.constantFrom(...chars), { maxLength: 4 })
    .map((list) => list.join(""));
  const texts = [
    ...new Set(["", "\n", "a\n", ...chars, ...fc.sample(textArbitrary, { seed, numRuns: 60 })]),
  ];
  const nothing = { kind: "literal", value: "" };
  const nodes = [
    ...fc.sample(arbitrariesOver(chars).expressionArbitrary, { seed, numRuns: 40 }),
    ...(seed === 0 ? [nothing, { kind: "difference", left: nothing, right: nothing }] : []),
  ];
  return nodes.map((node) => ({
    options: { ...from(`A ::= ${spell(node)}`), production: "A" },
    answers: texts.map((text) => [text, accepts(node, [...text])]),
    isRandom: true,
  }));
}

/** Some engines let `$` match before a line end. These productions end in one, or nearly. */
function lineEndTrials() {
  const ends = ["\n", "\r", "\r\n", "\x85", "\u2028", "\u2029"];
  const texts = ["", "a", "b"].flatMap((start) =>
    ["", ...ends].flatMap((first) => ["", ...ends].map((second) => start + first + second)),
  );
  return ends.flatMap((end) =>
    [["a"], [`a${end}`], [`${end}a`, "b"], ["a", `b${end}`], ["", "a", `a${end}`], [end]].map(
      (valid) => {
        const written = valid.map((value) => spell({ kind: "literal", value }));
        return {
          options: { ...from(`A ::= ${written.join(" | ")}`), production: "A" },
          answers: texts.map((text) => [text, valid.includes(text)]),
        };
      },
    ),
  );
}

/** An IRI may end in U+2028, which Java takes for a line end, but not after a port. */
const iriTrial = {
  options: { edition: "ietf", production: "IRI" },
  answers: [
    "a:",
    "a://b",
    "a://b:1",
    "a://b:1/",
    "a://[::1]",
    "a://b:1@c",
    "a:b:1",
    "a://b?:1",
  ].flatMap((text) => [
    [text, true],
    [`${text}\n`, false],
    [`${text}\u2028`, !["a://b:1", "a://[::1]"].includes(text)],
  ]),
};

function linkTrials() {
  const records = hasShared("vectors/uris.jsonl") ? recordsOf("uris.jsonl") : [];
  return [...new Set(records.map(({ production }) => production))].map((production) => ({
    options: { edition: "ietf", production },
    answers: records
      .filter((one) => one.production === production)
      .map(({ text, valid }) => [text, valid]),
  }));
}

/** Loops whose turns compete for the same text, which is where a possessive loop could go wrong. */
function loopTrials() {
  const texts = allTexts(["a", "b", "c"], 5);
  return fc
    .sample(loopsArbitrary(["a", "b", "c"]), { seed: 1, numRuns: 300 })
    .filter((node) => !spellAbnf(node).includes("40"))
    .map((node) => ({
      options: { ...from(`A = ${spellAbnf(node)}`), production: "A" },
      answers: texts.map((chars) => [chars.join(""), accepts(node, chars)]),
    }));
}

/** A loop before an optional or counted group, which PCRE2 may wrongly make possessive. */
function loopBeforeGroupTrials() {
  const { between, pick } = seeded(1042);
  const texts = allTexts([..."ab,;"], 4);
  const sequence = (...items) => items.reduce((left, right) => ({ kind: "sequence", left, right }));
  const count = (min, max, item) => ({ kind: "count", min, max, item });
  const letter = () => ({ kind: "class", ranges: [[pick("ab"), pick("ab")].sort()], radix: "x" });
  const loop = () => count(between(0, 1), pick([3, Infinity, Infinity]), letter());
  const group = (value, max) =>
    count(pick([0, 0, 0, 1]), max, sequence({ kind: "literal", value }, pick([letter, loop])()));
  const ruleOf = (max) =>
    sequence(loop(), ...pick([[","], [",", ";"]]).map((mark) => group(mark, max)), letter());
  // No text has over four turns, so the matcher may take a high count for a low one.
  const lowered = (node) =>
    JSON.parse(JSON.stringify(node), (key, value) =>
      key === "max" ? Math.min(value ?? 6, 6) : value,
    );
  return Array.from({ length: 120 }, () => ruleOf(pick([1, 33, 40, Infinity]))).map((node) => ({
    options: { ...from(`A = ${spellAbnf(node)}`), production: "A" },
    answers: texts.map((chars) => [chars.join(""), accepts(lowered(node), chars)]),
  }));
}

const trialOf = (rule, valid, invalid) => ({
  options: { ...from(`A = ${rule}`), production: "A" },
  answers: [...valid, ...invalid].map((text) => [text, valid.includes(text)]),
});

const countedGroupTrials = [
  trialOf(
    '1*DIGIT *50( "," 3DIGIT ) DIGIT',
    ["12", "1,2345", `1${",000".repeat(50)}1`],
    ["1", `1${",000".repeat(51)}1`],
  ),
  trialOf('*"x" *64( "-" ALPHA ) "x"', ["x", "xx", "x-ax"], ["", "x-a"]),
  trialOf(
    "1*300%x61",
    ["a", "a".repeat(255), "a".repeat(256), "a".repeat(300)],
    ["", "a".repeat(301)],
  ),
];

/** PostgreSQL's `\x` reads on over any hex digit. */
const hexDigitTrial = trialOf(
  "%x66.E9.65 / %x1F600.31",
  ["f\xE9e", "\u{1F600}1"],
  ["f\u0E9E", "f\xE9e\n"],
);

/** Go multiplies a count by those around it, and allows 1,000 in all. */
const nestedCountTrial = {
  options: { ...from('A = 1*40( 1*40%x61 "," )'), production: "A" },
  answers: [40, 41].flatMap((n) => [
    [`${"a".repeat(n)},`, n === 40],
    ["aa,".repeat(n), n === 40],
  ]),
};

const countTrial = {
  options: { ...from("A = 2*1500%x61 1001%x62"), production: "A" },
  answers: [1, 2, 1000, 1001, 1500, 1501].map((n) => [
    "a".repeat(n) + "b".repeat(1001),
    n > 1 && n < 1501,
  ]),
};

/** libxml2 misreads a count in many places. Each of these rules is tried on all short texts. */
function countedClassTrials() {
  const chars = ["a", "1", "-"];
  const texts = [""];
  for (const text of texts) if (text.length < 6) texts.push(...chars.map((char) => text + char));
  const set = fc
    .subarray(chars, { minLength: 1 })
    .map((some) => ({ kind: "class", ranges: some.map((char) => [char, char]) }));
  const { any } = fc.letrec((tie) => ({
    any: fc.oneof(
      { maxDepth: 3, depthSize: "large" },
      fc
        .tuple(set, fc.nat(2), fc.integer({ min: 2, max: 3 }))
        .map(([item, min, more]) => ({ kind: "count", item, min, max: min + more })),
      set,
      fc.record({ kind: fc.constantFrom("?", "?", "*"), item: tie("any") }),
      {
        weight: 4,
        arbitrary: fc.record({
          kind: fc.constantFrom("sequence", "sequence", "choice"),
          left: tie("any"),
          right: tie("any"),
        }),
      },
    ),
  }));
  const trial = (rule, isValid) => ({
    options: { ...from(`A ::= ${rule}`), production: "A" },
    answers: texts.map((text) => [text, isValid(text)]),
  });
  return [
    trial("([a1]{1,2} '-')* 'a'{1,2}", (text) => /^(?:[a1]{1,2}-)*a{1,2}$/.test(text)),
    trial("[a1] ([-a1]{0,2} [a1])? ('--' [a1]{1,2})?", (text) =>
      /^[a1](?:[-a1]{0,2}[a1])?(?:--[a1]{1,2})?$/.test(text),
    ),
    ...fc
      .sample(any, { seed: 48, numRuns: 300 })
      .map((node) => trial(spell(node), (text) => accepts(node, [...text]))),
  ];
}

/** libxml2 confuses alternatives that end in a repeated group. */
const loopTrial = {
  options: { ...from("A ::= 'x' ('d' ('ef')* | 'a' ('bc')*) 'y'"), production: "A" },
  answers: [
    ["xdefy", true],
    ["xabcy", true],
    ["xaefy", false],
    ["xdbcy", false],
  ],
};

/**
 * Classes with one range across U+00FF and many above U+7FFF, which PCRE2 10.45 to 10.47 misread.
 * Each is tried plain and negated, alone, in a loop and with a count.
 */
function wideClassTrials() {
  const hex = (n) => `#x${n.toString(16)}`;
  const high = [1, 2, 3, 4, 5, 6].map((plane) => [plane << 16, (plane << 16) + 0xfffd]);
  const edges = [0x41, 0xa0, 0xfe, 0xff, 0x100, 0x101, 0x377, 0x378, 0x379, 0x44f, 0x7fff, 0x8000];
  const probes = [...edges, 0xd7ff, 0xe000, 0xf900, 0xffff, 0x10000, 0x1fffe, 0x10ffff];
  const crossing = [0x100, 0x378, 0x379, 0x7fff, 0xd7ff, 0xf8ff].flatMap((max) => [
    [0xa0, max],
    [0xff, max],
  ]);
  return crossing.flatMap((range) =>
    ["", "^"].flatMap((negation) => {
      const ranges = [range, ...high];
      const set = `[${negation}${ranges.map((ends) => ends.map(hex).join("-")).join("")}]`;
      const has = (n) => ranges.some(([min, max]) => min <= n && n <= max) === (negation === "");
      return [set, `${set}+`, `${set} ${set} ${set}`].map((rule, form) => ({
        options: { ...from(`A ::= ${rule}`), production: "A" },
        answers: probes.map((n) => [String.fromCodePoint(n).repeat(form + 1), has(n)]),
      }));
    }),
  );
}

const wideIriTrial = {
  options: { edition: "ietf", production: "IRI" },
  answers: [
    ["https://пример.рф/", true],
    ["https://例え.jp/ÿ\u0100\u0378?\uE000#한", true],
    ["https://a/\uE000", false],
  ],
};

const trials = [
  ...wideClassTrials(),
  wideIriTrial,
  loopTrial,
  ...loopTrials(),
  hexDigitTrial,
  ...lineEndTrials(),
  ...["xml-1.0-4e", "xml-1.0-5e", "xml-1.1"].map(boundaryTrial),
  ...recordedTrials(),
  ...linkTrials(),
  iriTrial,
  ...awkward.flatMap(randomTrials),
  ...limitTrials,
];

/**
 * Each trial with its pattern. Only a pattern that would have to name a surrogate may be refused, and
 * the odd random rule whose counts inside lists exceed a limit, and some rules with a limit.
 */
async function patternsFor(target) {
  // xsd has no counts of groups, and without them a long count nests too deeply.
  const ofGroups =
    target === "xsd"
      ? countedClassTrials()
      : [nestedCountTrial, base64Trial, ...countedGroupTrials];
  const fits = ({ forcesLookAheads }) => !(forcesLookAheads && targets[target].noLookAhead);
  const all = [...trials.filter(fits), countTrial, ...ofGroups];
  if (target === "pcre" || target === "php") all.push(...loopBeforeGroupTrials());
  const made = [];
  let [tooLarge, refused] = [0, 0];
  for (const { options, answers, isRandom, mayBeRefused, forcesLookAheads } of all) {
    const make = () => pattern({ ...options, target });
    try {
      const result = await (forcesLookAheads ? withLookAheads(make) : make());
      made.push({ ...result, answers, forcesLookAheads });
    } catch (error) {
      if (mayBeRefused && error.message.includes("exceeds") && ++refused) continue;
      if (isRandom && error.message.includes("exceeds the limit") && ++tooLarge <= 10) continue;
      expect([target, error.message]).toEqual([
        "openapi",
        expect.stringMatching(/surrogate; --for json-schema/),
      ]);
    }
  }
  expect(refused).toBeLessThan(targets[target].noLookAhead ? 12 : 5);
  expect(all.length - made.length - refused).toBeLessThan(40);
  return made;
}

describe.each(Object.keys(targets))("%s", (target) => {
  let patterns;
  beforeAll(async () => {
    patterns = await patternsFor(target);
  });

  test("is one line, and ASCII unless it is a schema for OpenAPI", () => {
    const line = target === "openapi" ? /^[ -~\u{10000}-\u{10FFFF}]*$/u : /^[ -~]*$/;
    expect(patterns.filter((one) => !line.test(one.pattern))).toEqual([]);
  });

  test.skipIf(targets[target].noLookAhead)(
    "looks ahead in most rules that are aimed at that",
    () => {
      const aimed = patterns.filter(({ forcesLookAheads }) => forcesLookAheads);
      const sources = aimed.map((one) => one.pattern.replaceAll("\\\\", "\\"));
      expect(sources.filter(looksAhead).length).toBeGreaterThan(aimed.length / 2);
    },
  );

  test.for(Object.entries(engines[target]))(
    "matches just the strings of each production in %s",
    ([, engine], context) => {
      const { holds, answer, heedsRisks } = requireEngine(engine, context);
      const cases = patterns
        .filter(
          ({ notes }) =>
            !heedsRisks || !notes.some((note) => /the limit of (?!the stack)/.test(note)),
        )
        .map(({ pattern: source, answers }) => {
          const held = answers.filter(([text]) => holds(text));
          return {
            pattern: source,
            texts: held.map(([text]) => text),
            expected: held.map(([, valid]) => Number(valid)),
          };
        });
      const given = answer(cases);
      const wrong = cases.flatMap(({ pattern: source, texts, expected }, n) => {
        const at = expected.findIndex((valid, index) => given[n]?.[index] !== String(valid));
        return at < 0
          ? []
          : [`${source.slice(0, 200)} on ${JSON.stringify(texts[at])}: ${given[n]?.[at]}`];
      });
      expect(wrong.slice(0, 10)).toEqual([]);
      expect(cases.flatMap(({ expected }) => expected).filter(Boolean).length).toBeGreaterThan(
        2000,
      );
    },
  );
});

test.each([
  ["xml-1.0-5e", "Name", true],
  ["xml-1.0-5e", "CData", true],
  ["xml-1.0-4e", "Name", false],
  ["xml-1.0-5e", "EncName", false],
])(
  "in Ajv 6, %s's %s needs the u flag, and gets a note: %s",
  async (edition, production, needsFlag) => {
    const Ajv6 = createRequire(join(inject("project"), "package.json"))("ajv6");
    const made = (target) => pattern({ edition, production, target });
    const answersOf = (schema) =>
      ["a", "\u{10000}", "\0"].map((text) => new Ajv6().validate(schema, text));
    const expected = [true, needsFlag, false];
    for (const target of ["json-schema", "openapi"]) {
      const { pattern: json, notes } = await made(target);
      const schema = target === "openapi" ? JSON.parse(json) : { pattern: JSON.parse(json) };
      expect(notes.some((note) => /u flag.*--for js-no-flags/.test(note))).toBe(needsFlag);
      if (!needsFlag) expect(answersOf(schema)).toEqual(expected);
    }
    expect(answersOf({ pattern: (await made("js-no-flags")).pattern })).toEqual(expected);
  },
);

test("an openapi schema that is made nullable takes null", async () => {
  const Ajv = createRequire(join(inject("project"), "package.json"))("ajv");
  const schema = JSON.parse((await pattern({ production: "NCName", target: "openapi" })).pattern);
  for (const change of [{ nullable: true }, { type: ["string", "null"] }]) {
    const validate = new Ajv().compile({ ...schema, ...change });
    expect([null, "a", "a\n", 1].map((value) => validate(value))).toEqual([
      true,
      true,
      false,
      false,
    ]);
  }
});

test("PostgreSQL compiles patterns that are near our limits for it", async (context) => {
  const { answer } = requireEngine(engines.postgres.PostgreSQL, context);
  const wide = String.fromCodePoint(...Array.from({ length: 300 }, (_, n) => 0x100 + n));
  const rules = [
    [`%s"${wide}" *1300%x100-2000`, wide + "\u0100".repeat(1300)],
    ["*3900( %x61 / %x62 %x63 )", "abc".repeat(1950)],
  ];
  const cases = [];
  for (const [rule, text] of rules) {
    const made = await pattern({ ...from(`A = ${rule}`), production: "A", target: "postgres" });
    cases.push({ pattern: made.pattern, texts: [text, `${text}\u0100`] });
  }
  expect(answer(cases)).toEqual(["10", "10"]);
});
