// What the RFC reader must not pass in silence, and messages that the user has to be able to act on.

import { describe, expect, test } from "vitest";
import { check, generate, list } from "../support/generator.js";
import { root } from "../support/paths.js";

const fileOf = (file) =>
  typeof file === "string" ? `${root}test/conformance/notes/${file}` : file;
const own = (text) => ({ name: "own.abnf", text });
const rfc = (number, prose, ...rules) => ({
  name: `rfc${number}.txt`,
  text: `Request for Comments: ${number}       June 2001\n\n1.  Syntax\n\n   ${prose}\n\n${rules.map((rule) => `      ${rule}\n`).join("")}`,
});

/** The texts that a production accepts, and the notes. */
async function run(files, production, names, options = {}) {
  const { findings, notes } = await check({
    ...options,
    files: files.map(fileOf),
    production,
    names,
  });
  return { valid: names.filter((name) => !findings.some(({ text }) => text === name)), notes };
}
const notesLike = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

describe("implied white space", () => {
  const references = "\n\n   [1]  Fielding, R., RFC 2068.\n\n   [HTTP]  Fielding, R., RFC 2616.";

  test.each([
    ["This memo takes the ABNF syntax defined in Section 2.1 of [RFC2616].", true],
    ["The augmented BNF here is the same as that described in\n   section 2.1 of [RFC2068].", true],
    ["Its augmented BNF is that of Section 2.1 of HTTP [RFC2616].", true],
    [
      "This adds to HTTP/1.1 [HTTP].  It has the augmented BNF of section 2.1 of that document.",
      true,
    ],
    ["Our version of BNF is taken from [1].", true],
    ["We keep the notational conventions of RFC 2068 [1].", true],
    ["The syntax rests on the Generic Grammar of Section 2 of [HTTP].", true],
    ["Rules are in an augmented Backus-Naur form like that of [H2.1].", true],
    ["Bodies use the ABNF of [RFC5234].  Headers use the ABNF of [HTTP], Section 2.1.", true],
    ["This memo uses the ABNF of [RFC5234], and the rule token of [RFC2616].", false],
    ["This memo uses the ABNF of [RFC5234].  That notation can describe URLs [RFC2616].", false],
    ['A value fits the ABNF "token" syntax [RFC2616].', false],
    ["The ABNF follows.  Section 2.1 of [RFC2616] is unrelated.", false],
  ])("%j: %s", async (sentence, isImplied) => {
    const document = rfc(9901, sentence + references, 'Colour = "Colour" ":" 1*ALPHA');
    const { notes } = await run([document], "Colour", ["Colour:a"]);
    expect(notes).toEqual(isImplied ? notesLike(/implies white space.* in Colour;/) : []);
  });

  test("the note names the rules that are left, at their place in the document", async () => {
    const before = await run(["space-left.txt"], "Ages", []);
    expect(before.notes).toEqual(notesLike(/space-left.txt:8:7: .* in Ages, age;/));
    const after = await run(["space-left.txt", "space-left.abnf"], "Ages", []);
    expect(after.notes).toEqual(notesLike(/space-left.txt:9:7: .* in age;/));
    const all = ["space-left.txt", "space-left.abnf", own('age = "max" *SP "=" *SP 1*DIGIT')];
    expect(await run(all, "Ages", ["Ages: max = 1"])).toEqual({
      valid: ["Ages: max = 1"],
      notes: [],
    });
  });
});

describe("a pointer that names another rule", () => {
  const files = ["base.txt", "wrong-pointer.txt"];

  test("gets a note if the cited RFC has a different rule of the pointer's name", async () => {
    expect(await run(files, "Labels", ["a", "(a)"])).toEqual({
      valid: ["(a)"],
      notes: notesLike(
        /label points to remark.*`label = <see RFC 9902>`.*`remark = <see RFC 9902>`/,
      ),
    });
  });

  test.each([
    ["label = <see RFC 9902>", "a"],
    ["remark = <see RFC 9902>", "(a)"],
  ])("%s answers the note", async (line, text) => {
    expect(await run([...files, own(line)], "Labels", ["a", "(a)"])).toEqual({
      valid: [text],
      notes: [],
    });
  });

  test("gets none if the cited RFC has no such rule", async () => {
    const alias = rfc(9903, "An alias.", "aside = <remark, see [RFC9902]>");
    expect(await run(["base.txt", alias], "aside", ["(a)"])).toEqual({ valid: ["(a)"], notes: [] });
  });
});

describe("a line with /=", () => {
  const note = /"\/=" is not ABNF, and is read as "=\/"/;

  test("adds to a rule of the same RFC, with a note", async () => {
    expect(await run(["slash-equals.txt"], "state", ["AJAR"])).toEqual({
      valid: ["AJAR"],
      notes: notesLike(note),
    });
  });

  test("adds to a rule of another RFC, with a note", async () => {
    const addition = rfc(9905, "This extends RFC 9902.", "label /= remark");
    expect(await run(["base.txt", addition], "label", ["(a)"])).toEqual({
      valid: ["(a)"],
      notes: notesLike(note),
    });
  });

  test.each(["size /= count;", "size /= 2"])("%s is code, and no rule", async (line) => {
    const document = rfc(9905, "Rules.", "size = 1*DIGIT", "count = ALPHA", "\n   Code:\n", line);
    expect(await run([document], "size", ["1", "a"])).toEqual({ valid: ["1"], notes: [] });
  });

  test("with a syntax error makes its rule unreadable", async () => {
    const document = rfc(9905, "Rules.", "size = 1*DIGIT", "size /= small | large");
    await expect(run([document], "size", [])).rejects.toThrow("size cannot be read");
  });

  test("is an error in a grammar file", async () => {
    await expect(list({ files: [own('a = "x"\na /= "y"')] })).rejects.toThrow(
      /own.abnf:2:3: .*with "=\/"/,
    );
  });
});

test.each([
  "a = %xC0-FF *%x80-BF",
  "a = 1*( %x21-7E / lead *3tail )\nlead = %xC2-F4\ntail = %x80-BF",
  'a = "x" %xC2-DF [ %x80-BF ]',
])("--utf8 says that it does not decode %j", async (text) => {
  const { notes } = await run([own(text)], "a", [], { utf8: true });
  expect(notes).toEqual(notesLike(/own.abnf:1:1: .*lead byte stand alone.*--utf8 does not decode/));
});

describe("a document that was given is not asked for", () => {
  test.each([
    [["origin.txt", "base.txt", "pointer-chain.txt"]],
    [["pointer-chain.txt", "base.txt", "origin.txt"]],
  ])("a chain of pointers is followed through %j", async (files) => {
    expect(await run(files, "Where", ["at L1"])).toEqual({ valid: ["at L1"], notes: [] });
  });

  test("a chain that breaks off asks for its last document", async () => {
    await expect(run(["base.txt", "pointer-chain.txt"], "Where", [])).rejects.toThrow(
      /RFC9900.*give that document/,
    );
  });

  test("pointers in a circle are an error", async () => {
    const files = [rfc(1, "One.", "a = <a, see [RFC2]>"), rfc(2, "Two.", "a = <a, see [RFC1]>")];
    await expect(run(files, "a", [])).rejects.toThrow(/only points to .*; add a file/);
  });

  test("nor for a name that it lacks", async () => {
    await expect(run(["base.txt", "cited-addition.txt"], "label", [])).rejects.toThrow(
      "needs wide, which is not defined; give the document that defines it too",
    );
  });

  test("nor if another document has that name", async () => {
    const files = ["base.txt", rfc(9908, "Other.", "wide = 1*DIGIT"), "cited-addition.txt"];
    const { notes } = await run(files, "label", []);
    expect(notes).toEqual(notesLike(/RFC 9902 is cited for it and has no such rule; to keep/));
  });
});

test("the error for := says what to do, and that works", async () => {
  await expect(generate({ files: [fileOf("colon-equals.txt")] })).rejects.toThrow(
    'rewrite the rules with "=" in a file of your own, and give that file in place of this one',
  );
  expect((await run(["colon-equals.abnf"], "thing", ["t:a"])).valid).toEqual(["t:a"]);
});

test("a note first offers a definition that compiles", async () => {
  const files = [rfc(1, "One.", 'seat = "s" missing'), rfc(2, "Two.", "seat = 1*DIGIT")];
  const { notes } = await run(files, "seat", []);
  expect(notes).toEqual(
    notesLike(/to keep this one, put `seat = <see RFC 2>`.*`seat = <see RFC 1>`/),
  );
});
