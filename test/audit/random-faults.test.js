// Random grammars, each with a validator that has one planted fault.

import { expect, test } from "vitest";
import { audit } from "../../dist/index.js";
import { from } from "../support/generator.js";
import { accepts, spell } from "../support/naive.js";
import { seeded } from "../support/random.js";
import { chars, grammarOf, limitedRules } from "../support/random-limits.js";

const rules = limitedRules(71, 16);
const { pick } = seeded(71);
const alphabet = new RegExp(`^[${chars.join("").replace("-", "\\-")}]*$`, "u");
const faults = [
  (isValid, char) => (text) => isValid(text.replaceAll("\u0487", char)),
  (isValid, char) => (text) => isValid(text) && !text.includes(char),
  (isValid) => (text) => isValid(text.replace(/\n$/, "")),
];

test.each(rules)("every example for $name is judged differently", async ({ name, body }) => {
  const isValid = (text) => alphabet.test(text) && accepts(body, [...text]);
  const used = chars.filter((char) => [1, 2, 3, 4].some((count) => isValid(char.repeat(count))));
  const validator = pick(faults)(isValid, pick(used[0] ? used : chars));
  const { differences } = await audit({ ...from(grammarOf(rules)), production: name, validator });
  if (used[0]) expect(differences, spell(body)).not.toEqual([]);
  for (const { accepts: answer, example } of differences)
    expect([validator(example), isValid(example)], spell(body)).toEqual([answer, !answer]);
});
