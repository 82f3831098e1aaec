import { type GaveUp, outcomeOf, resultOf } from "./gave-up.js";

/**
 * A function that computes its result once for each object, and keeps it as long as the object lives.
 * Further arguments must follow from that object. If the work gave up, later calls throw at once.
 */
export function memoize<Key extends object, Rest extends unknown[], Result>(
  compute: (key: Key, ...rest: Rest) => Result,
): (key: Key, ...rest: Rest) => Result {
  const known = new WeakMap<Key, Result | GaveUp>();
  return (key, ...rest) => {
    if (!known.has(key))
      known.set(
        key,
        outcomeOf(() => compute(key, ...rest)),
      );
    return resultOf(known.get(key)!);
  };
}
