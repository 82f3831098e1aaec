// A plain backtracking matcher for the source of a regex. It shares no code with the generator.

import { RegExpParser } from "@eslint-community/regexpp";

/**
 * Tries every way through a regex, as an engine does when the match fails. Says whether it came to
 * any place in the regex twice at the same index. If never, the work is linear in the text, and the
 * text matches in one way at most.
 */
export function workRepeater(source) {
  const root = new RegExpParser().parsePattern(source, 0, source.length, { unicode: true });
  const tests = new Map();
  const takes = (node, char) => {
    if (!tests.has(node)) tests.set(node, new RegExp(`^${node.raw}$`, "u"));
    return tests.get(node).test(char);
  };

  return (chars) => {
    const seen = new Set();
    let repeated = false;
    const arrive = (place, at) => (repeated ||= seen.size === seen.add(`${place}@${at}`).size);
    const walk = (node, turns, at, next) => {
      if (repeated) return;
      if (node.alternatives) {
        for (const one of node.alternatives) walk(one, turns, at, next);
      } else if (node.type === "Alternative") {
        const from = (n) => (to) =>
          n === node.elements.length ? next(to) : walk(node.elements[n], turns, to, from(n + 1));
        from(0)(at);
      } else if (node.type === "Quantifier") {
        const { min, max, element } = node;
        const after = (done) => (to) => {
          // Each turn of a count is a place of its own. The turns of `*` are all one.
          const turn = max === Infinity ? Math.min(done, Math.max(min - 1, 0)) : done;
          if (done < max) walk(element, `${turns} ${turn}`, to, after(done + 1));
          if (done >= min) next(to);
        };
        after(0)(at);
      } else if (node.type === "Assertion") next(at);
      else if (!arrive(node.start + turns, at) && at < chars.length && takes(node, chars[at])) {
        next(at + 1);
      }
    };
    walk(root, "", 0, (at) => arrive("end", at));
    return repeated;
  };
}

/**
 * Gives a function that counts the characters which a backtracking engine looks at in a text, those
 * in look-aheads included. It stops counting at a million.
 */
export function stepCounter(source) {
  const root = new RegExpParser().parsePattern(source, 0, source.length, { unicode: true });
  return (text) => {
    let steps = 0;
    const match = (node, at, next) => {
      if (steps >= 1e6) return false;
      if (node.kind === "lookahead")
        return (
          node.alternatives.some((one) => match(one, at, () => true)) !== node.negate && next(at)
        );
      if (node.alternatives) return node.alternatives.some((one) => match(one, at, next));
      if (node.type === "Assertion")
        return at === (node.kind === "end" ? text.length : 0) && next(at);
      if (node.type === "Alternative") {
        const from = (n) => (to) =>
          n === node.elements.length ? next(to) : match(node.elements[n], to, from(n + 1));
        return from(0)(at);
      }
      if (node.type === "Quantifier") {
        const after = (done) => (to) =>
          (done < node.max && match(node.element, to, after(done + 1))) ||
          (done >= node.min && next(to));
        return after(0)(at);
      }
      steps++;
      return at < text.length && new RegExp(node.raw, "u").test(text[at]) && next(at + 1);
    };
    match(root, 0, () => true);
    return steps;
  };
}
