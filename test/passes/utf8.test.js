import { expect, test } from "vitest";
import { differences, from, generate, moduleOf } from "../support/generator.js";

const decoded = (text) => ({ ...from(text), utf8: true });

test("on every code point, a rule takes the character whose bytes TextEncoder gives", async () => {
  const text = `
any    = %xC0-FF 1*%x80-BF
ragged = %xC3-D1 %x85-A3 / ( %xE0 / %xE7-ED ) ( %x80-90 / %xA1-B0 ) tail / %xF0-F4 %x8F-91 tail %x81
tail   = %x80-BF`;
  const only = ["isAny", "isRagged"];
  const [bytes, characters] = [
    await moduleOf(from(text), { only }),
    await moduleOf(decoded(text), { only }),
  ];
  const [encoder, buffer] = [new TextEncoder(), new Uint8Array(4)];
  let taken = 0;
  for (let codePoint = 0; codePoint <= 0x10ffff; codePoint++) {
    const char = String.fromCodePoint(codePoint);
    const written = String.fromCharCode(
      ...buffer.subarray(0, encoder.encodeInto(char, buffer).written),
    );
    for (const name of only) {
      const expected = char.isWellFormed() && bytes[name](written);
      if (characters[name](codePoint) !== expected) expect.fail(`${name} on ${codePoint}`);
      if (expected && name === "isRagged") taken++;
    }
  }
  expect(taken).toBeGreaterThan(10_000);
});

test.each([
  ["HTTP's obs-text", "A = %x80-FF"],
  ["a lead byte alone", "A = %xC3 [ %xA9 ]"],
  ["binary data with no lead byte of UTF-8", "A = %x00 %xFF %x80"],
  ["a lead byte with too few after it", "A = %x00 %xE1 %x80"],
  ["bytes that are not in a row", "A = %xC3 %x61 %xA9"],
])("%s stays as it is, with no note", async (_, text) => {
  expect(await differences(decoded(text), text)).toEqual([]);
  expect((await generate(from(text))).notes).toEqual([]);
});

test.each([
  ["beside ASCII", "A = 1*( %x61 / %xC2-DF %x80-BF )", "[a#x80-#x7FF]+"],
  ["in a run", "A = 1*( %xC3 %xA9 )", "#xE9+"],
  ["with dots", "A = %x61.C3.A9.E2.82.AC.62", "'a' #xE9 #x20AC 'b'"],
  ["across groups", "A = ( %x61 %xE2 ) %x82.AC", "'a' #x20AC"],
  ["through names", "A = %x61 lead 2tail\nlead = %xE1-EC\ntail = %x80-BF", "'a' [#x1000-#xCFFF]"],
  [
    "before a byte that stands alone",
    "A = %x61 %xC3 %xA9 %x80-BF / %x80-FF",
    "'a' #xE9 [#x80-#xBF] | [#x80-#xFF]",
  ],
  ["in forms that are no longer allowed", "A = %x61 / %xC0 %x80 / %xF8-FB 4%x80-BF", "'a'"],
])("bytes %s are decoded, and get a note without the flag", async (_, text, plain) => {
  expect(await differences(decoded(text), `A ::= ${plain}`, ["A"])).toEqual([]);
  expect((await generate(from(text))).notes).toEqual([
    expect.stringMatching(/^g.ebnf:1:1: .*--utf8/),
  ]);
});

test("without the flag there is one note, for a production that needs such a rule", async () => {
  const text =
    "a = 1*wide\nwide = two / three\ntwo = %xC2-DF %x80-BF\nthree = %xE1 2%x80-BF\nb = DIGIT";
  const notes = async (only) => (await generate({ ...from(text), only, strict: true })).notes;
  expect(await notes(["a"])).toEqual([expect.stringMatching(/^g.ebnf:2:1: .*--utf8/)]);
  expect(await notes(["b"])).toEqual([]);
});
