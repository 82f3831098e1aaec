const warmUpRounds = 30;
const rounds = 31;

export const median = (samples) => samples.toSorted((a, b) => a - b)[samples.length >> 1];

export const geometricMean = (ratios) =>
  ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);

/**
 * A real program also checks literals, joined strings and keys from JSON, which an engine stores
 * differently. Code that is only fast on one kind of string must not look good here.
 */
export function showEveryKindOfString(checks) {
  const texts = ["abcdefghijklmnop", "абвгдежзиклмнопр"].flatMap((text) => [
    text,
    text + process.pid,
    JSON.parse(`"${text}_"`),
  ]);
  for (const check of checks) {
    for (let round = 0; round < 20; round++) for (const text of texts) check(text);
  }
}

/** Texts as slices of one string, as a parser has them. V8 stores those in a way of their own. */
export function cutFromText(makeText, count = 5000) {
  const texts = Array.from({ length: count }, makeText);
  const whole = texts.join(">");
  let end = -1;
  return texts.map((text) => whole.slice(end + 1, (end += text.length + 1)));
}

let sites = 0;

/** A function compiled anew, so that the engine sees only these values at its call sites. */
export function callSite(source, scope) {
  return new Function(...Object.keys(scope), `return ${source} // ${sites++}`)(
    ...Object.values(scope),
  );
}

const loop = `(inputs) => {
  let truthy = 0;
  for (let index = 0; index < inputs.length; index++) if (call(inputs[index])) truthy++;
  return truthy;
}`;

/**
 * Times cells of the form { inputs, isRight, contenders: { name: function }, limit? }. Gives each
 * cell `times`: the median nanoseconds per call of the limit, and of each contender that is right.
 */
export function measure(cells) {
  const entrants = cells.map(({ inputs, isRight, contenders, limit }) =>
    Object.entries(contenders)
      .filter(([, call]) => inputs.every((input) => isRight(call(input), input)))
      .concat(limit ? [["limit", limit]] : [])
      .map(([name, call]) => ({ name, loop: callSite(loop, { call }), samples: [] })),
  );

  for (let round = -warmUpRounds; round < rounds; round++) {
    cells.forEach(({ inputs }, cell) => {
      // Whoever goes first pays for bringing the inputs into the cache, so each takes a turn.
      const all = entrants[cell];
      for (let turn = 0; turn < all.length; turn++) {
        const { loop, samples } = all[(turn + round + warmUpRounds) % all.length];
        const start = performance.now();
        loop(inputs);
        if (round >= 0) samples.push(((performance.now() - start) * 1e6) / inputs.length);
      }
    });
  }

  return cells.map((cell, index) => ({
    ...cell,
    times: Object.fromEntries(entrants[index].map(({ name, samples }) => [name, median(samples)])),
  }));
}
