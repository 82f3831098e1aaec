import fc from "fast-check";

/** Any string, lone surrogates included, and often one that a helper has to take care over. */
export const anyText = fc.string({
  maxLength: 12,
  unit: fc.oneof(
    fc.constantFrom(
      ..."ab_:-.1 \t\r\n<&>\"'#/\0\x85\xB7é\u0300\u2028\u2C00\ufffe\u{10000}\u{F0000}",
      "\ud800",
      "\udc00",
    ),
    fc.constantFrom(
      "xml",
      "XmL",
      "_x",
      "_X",
      "0020",
      "_x0041",
      "0001F600",
      "1F600_",
      "%C3",
      "%",
      "]]>",
      "base64_tag_",
      "_2",
      "abcdefghijkl",
    ),
    fc.integer({ min: 0, max: 0xffff }).map((unit) => String.fromCharCode(unit)),
  ),
});

export function forAll(...args) {
  fc.assert(fc.property(...args), { seed: 20060816, numRuns: 400 });
}
