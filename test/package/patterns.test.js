import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { oracles } from "../exhaustive/oracles.js";
import { rangesOf } from "../support/code-points.js";
import { from, pattern } from "../support/generator.js";
import { accepts, arbitrariesOver, spell } from "../support/naive.js";
import { hasShared, recordsOf } from "../support/paths.js";
import { engines } from "./pattern-engines.js";
import { shell } from "./project.js";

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
  const records = hasShared ? recordsOf("names.jsonl") : [];
  const trialOf = (edition, production) => ({
    options: { edition, production },
    answers: records
      .map((record) => [record.text, record[edition][production]])
      .filter(([, answer]) => answer !== null),
  });
  const ofXml = (edition) =>
    ["Name", "NCName", "QName", "Nmtoken"].map((name) => trialOf(edition, name));
  return hasShared
    ? [...ofXml("xml-1.0-4e"), ...ofXml("xml-1.0-5e"), trialOf("dom", "ElementLocalName")]
    : [];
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
  }));
}

const trials = [
  ...["xml-1.0-4e", "xml-1.0-5e"].map(boundaryTrial),
  ...recordedTrials(),
  ...awkward.flatMap(randomTrials),
];

describe.each(engines)("$target in $name", ({ target, needs, holds, answer }) => {
  const isMissing = needs !== undefined && shell(`command -v ${needs}`).status !== 0;

  test.skipIf(isMissing && !process.env.CI)(
    "matches just the strings of each production",
    async () => {
      expect(isMissing, `${needs} is missing`).toBe(false);
      const cases = [];
      for (const { options, answers } of trials) {
        const held = answers.filter(([text]) => holds(text));
        const { pattern: source } = await pattern({ ...options, target });
        expect(source).toMatch(/^[ -~]*$/);
        cases.push({
          pattern: source,
          texts: held.map(([text]) => text),
          expected: held.map(([, valid]) => Number(valid)),
        });
      }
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
