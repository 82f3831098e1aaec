import { expect, test } from "vitest";
import { diff, differences, from } from "../support/generator.js";

const size = (ranges) => ranges.reduce((sum, [first, last]) => sum + last - first + 1, 0);

test("from 4e to 5e, NameChar grows from 35,122 to 971,633 code points and loses none", async () => {
  const [change] = await differences({ edition: "xml-1.0-4e" }, { edition: "xml-1.0-5e" }, [
    "NameChar",
  ]);
  expect(size(change.addedRanges)).toBe(971_633 - 35_122);
  expect(change.removedRanges).toEqual([]);
  expect(change).not.toHaveProperty("onlyOld");
});

test("5e and 1.1 have the same Name and a different Char", async () => {
  const only = ["Name", "QName", "Char", "RestrictedChar"];
  expect(await differences({ edition: "xml-1.0-5e" }, { edition: "xml-1.1" }, only)).toEqual([
    {
      production: "Char",
      change: "changed",
      onlyNew: "\x01",
      addedRanges: [
        [0x1, 0x8],
        [0xb, 0xc],
        [0xe, 0x1f],
      ],
      removedRanges: [],
    },
    { production: "RestrictedChar", change: "added" },
  ]);
});

test("languages are compared, not rules, with a shortest example each way", async () => {
  const old =
    "Same ::= 'a' 'a'*\nBoth ::= 'xx'+ | 'y'\nEmpty ::= 'a'*\nGone ::= 'a'\nLoop ::= Loop\nKind ::= 'a'";
  const next =
    "Same ::= 'a'+\nBoth ::= 'xxx'+ | 'y'\nEmpty ::= 'a'+\nLoop ::= 'a'\nKind ::= 'a'+\nNew ::= 'a'";
  expect((await diff({ old: from(old), new: from(next) })).changes).toEqual([
    { production: "Same", change: "same" },
    { production: "Both", change: "changed", onlyOld: "xx", onlyNew: "xxx" },
    { production: "Empty", change: "changed", onlyOld: "" },
    { production: "Gone", change: "removed" },
    { production: "Loop", change: "not-compared" },
    { production: "Kind", change: "changed", onlyNew: "aa" },
    { production: "New", change: "added" },
  ]);
});

test("a production that neither side has is a usage error", async () => {
  await expect(diff({ old: {}, new: {}, only: ["Nmae"] })).rejects.toMatchObject({
    name: "UsageError",
    message: "there is no production Nmae; did you mean Name?",
  });
});

test.each([
  ["'000'? L", "[a-z]{1,4} | '000' [a-z]{1,3}", "000aaaa"],
  ["L - 'a'", "L - ('a' | 'b')", "b"],
  ["(L '.'){1,3}", "(L '.'){1,2}", "a.a.a."],
])("with a limit on L, only %s and not %s accepts %s", async (old, next, onlyOld) => {
  const sides = [old, next].map((rule) => `A ::= ${rule}\nL ::= [a-z]+ [maxLength: 4]`);
  expect(await differences(...sides)).toEqual([{ production: "A", change: "changed", onlyOld }]);
});
