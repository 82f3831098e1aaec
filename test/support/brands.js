/**
 * The brands of each exported type of a module, as `"A#1 B#2"`. The members of a union are joined
 * by ` | `.
 */
export function brandsIn(code) {
  const types = code.matchAll(/^export type (\w+) =\s+string & \{ [^:]+: ([^]*?\}) \};$/gm);
  const listOf = (record) => record.match(/[\w-]+#[\da-f]{8}/g).join(" ");
  return Object.fromEntries(
    Array.from(types, ([, name, union]) => [name, union.split("|").map(listOf).join(" | ")]),
  );
}
