// Random grammars with limits on the length, against the naive matcher.

import { expect, test } from "vitest";
import { allTexts } from "../support/abnf.js";
import { brandsIn } from "../support/brands.js";
import { check, diff, from, generate, list, moduleOf } from "../support/generator.js";
import { accepts, ends, spell } from "../support/naive.js";
import { seeded } from "../support/random.js";
import { chars, grammarOf, limitedRules } from "../support/random-limits.js";

const seed = 59;
const rules = limitedRules(seed, 100);
const grammar = from(grammarOf(rules));
const module = await moduleOf(grammar);
const { between, pick } = seeded(seed + 1);
const longer = Array.from({ length: 150 }, () => {
  const usual = pick(chars);
  return Array.from({ length: between(5, 10) }, () => pick([usual, usual, pick(chars)]));
});
const texts = [...allTexts(chars, 4), ...longer];
const verdicts = new Map(
  rules.map((rule) => [rule, texts.map((text) => accepts(rule.body, text))]),
);
const about = ({ body }, text) => `${spell(body)} on ${JSON.stringify(text.join(""))}`;
const rulesUsedBy = (rule) => {
  const found = new Set([rule]);
  for (const { body } of found)
    JSON.stringify(body, (key, value) => (key === "rule" ? void found.add(value) : value));
  return [...found];
};

test("every export agrees with the naive matcher", async () => {
  const es5 = await moduleOf(grammar, { es5: true });
  const seen = { match: 0, regex: 0, pattern: 0 };
  for (const rule of rules) {
    const [is, scan, explain] = ["is", "scan", "explain"].map((role) => module[role + rule.name]);
    const source = module[`${rule.name}Pattern`];
    const regexes = [
      module[`${rule.name}Regex`],
      es5[`${rule.name}Regex`],
      source && new RegExp(`^${source}$`, "u"),
    ];
    if (regexes[0]) seen.regex++;
    if (source) seen.pattern++;
    texts.forEach((text, n) => {
      const [valid, whole] = [verdicts.get(rule)[n], text.join("")];
      const answers = [is(whole), ...regexes.flatMap((regex) => regex?.test(whole) ?? [])];
      if (explain) answers.push(explain(whole) === undefined);
      if (answers.includes(!valid)) expect.fail(`${about(rule, text)}: ${answers}`);
      for (const at of scan && text.length > 0 ? [0, 1] : []) {
        const end = Math.max(-1, ...ends(rule.body, text, [at]));
        const offset = end < 0 ? -1 : text.slice(0, end).join("").length;
        if (scan(whole, text.slice(0, at).join("").length) !== offset)
          expect.fail(`scan: ${about(rule, text)}`);
      }
      if (valid) seen.match++;
    });
  }
  expect(seen.match).toBeGreaterThan(2000);
  expect(Math.min(seen.regex, seen.pattern)).toBeGreaterThan(85);
  expect((await list(grammar)).productions.filter(({ reason }) => reason)).toEqual([]);
});

test("a text that is too long or too short has a limit to blame, and check says the same", async () => {
  const seen = {};
  for (const rule of rules.filter(({ name }) => module[`explain${name}`])) {
    const used = rulesUsedBy(rule);
    const lengths = texts.filter((_, n) => verdicts.get(rule)[n]).map(({ length }) => length);
    const invalid = texts.filter((_, n) => !verdicts.get(rule)[n]);
    const explanations = invalid.map((text) => module[`explain${rule.name}`](text.join("")));
    invalid.forEach((text, n) => {
      const { reason, rule: blamed, limit, index, codePoint } = explanations[n];
      const before = [...text.join("").slice(0, index)];
      seen[reason] = (seen[reason] ?? 0) + 1;
      const { body } = used.find(({ name }) => name === blamed) ?? {};
      const isOwn = blamed === rule.name;
      const isTrue = {
        "unexpected-character": () => !blamed && codePoint !== undefined,
        "unexpected-end": () => !blamed && codePoint === undefined,
        excluded: () => JSON.stringify(body).includes('"difference"') && limit === undefined,
        "too-long": () =>
          (body.kind === "limit" &&
            body.max === limit &&
            (isOwn ? before.length === limit : before.length >= limit)) ||
          (isOwn && text.length > limit && lengths.every((length) => length <= limit)),
        "too-short": () =>
          isOwn
            ? text.length < limit && lengths.every((length) => length >= limit)
            : body.kind === "limit" && body.min === limit,
      }[reason];
      // No valid text starts with what has been ruled out.
      const ruledOut = text.slice(0, before.length + 1).join("");
      const isEarly =
        codePoint !== undefined &&
        n % 20 === 0 &&
        texts.some((other, at) => verdicts.get(rule)[at] && other.join("").startsWith(ruledOut));
      if (!isTrue() || isEarly)
        expect.fail(`${about(rule, text)}: ${JSON.stringify(explanations[n])}`);
    });
    const names = invalid.map((text) => text.join(""));
    const { findings } = await check({ ...from(grammarOf(used)), production: rule.name, names });
    expect(findings.map(({ message }) => message)).toEqual(
      explanations.map(({ message }) => message),
    );
  }
  expect(Object.values(seen).filter((times) => times > 100)).toHaveLength(5);
});

test("no type can be passed as one that lacks some of its strings", async () => {
  const types = brandsIn((await generate(grammar)).code);
  const listsOf = ({ name }) => types[name].split(" | ").map((one) => one.split(" "));
  const typed = rules.filter(({ name }) => types[name]);
  let relations = 0;
  for (const [inner, outer] of typed.flatMap((one) => typed.map((other) => [one, other]))) {
    const fits = (own) => listsOf(outer).some((brands) => brands.every((one) => own.includes(one)));
    const outside = texts.find((_, n) => verdicts.get(inner)[n] && !verdicts.get(outer)[n]);
    if (listsOf(inner).some((own, at) => at === 0 && fits(own))) {
      expect(outside, `${inner.name} as ${outer.name}`).toBeUndefined();
      if (inner !== outer) relations++;
    }
    const top = outer.body;
    const isListed = top.kind === "choice" && [top.left.rule, top.right.rule].includes(inner);
    const isWithout = inner.body.kind === "limit" && inner.body.item.rule === outer;
    if (isListed || isWithout)
      expect(listsOf(inner).every(fits), `${inner.name} as ${outer.name}`).toBe(true);
  }
  expect(relations).toBeGreaterThan(100);
});

test("diff finds a shortest text that only one side accepts", async () => {
  // The same rules, in which some limits are one higher.
  const others = limitedRules(seed, rules.length);
  others.forEach(({ body }, n) => {
    if (body.kind === "limit" && n % 3 !== 1) body.max++;
    if (body.kind === "limit" && n % 5 === 0) body.min++;
    if (body.kind === "limit") body.max = Math.max(body.min, body.max);
  });
  const { changes } = await diff({ old: grammar, new: from(grammarOf(others)) });
  changes.forEach(({ change, onlyOld, onlyNew }, n) => {
    for (const [example, one, other] of [
      [onlyOld, rules[n], others[n]],
      [onlyNew, others[n], rules[n]],
    ]) {
      const isOnlyInOne = (text) => accepts(one.body, text) && !accepts(other.body, text);
      const shorter = texts.filter(
        ({ length }) => example === undefined || length < [...example].length,
      );
      expect(shorter.find(isOnlyInOne), spell(one.body)).toBeUndefined();
      if (example !== undefined) expect(isOnlyInOne([...example]), spell(one.body)).toBe(true);
    }
    expect(change).toBe(onlyOld === undefined && onlyNew === undefined ? "same" : "changed");
  });
  expect(changes.filter(({ change }) => change === "changed").length).toBeGreaterThan(20);
});
