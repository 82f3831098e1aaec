/**
 * For each state of a graph, the fewest steps that lead from it to one of the `goals`, or `Infinity`.
 * `successors` has the states that one step leads to from each state.
 */
export function distancesTo(
  goals: readonly number[],
  successors: readonly (readonly number[])[],
): number[] {
  const predecessors = successors.map((): number[] => []);
  successors.forEach((targets, from) => {
    for (const to of targets) predecessors[to]!.push(from);
  });
  const distances = successors.map(() => Infinity);
  const queue = [...goals];
  for (const goal of goals) distances[goal] = 0;
  for (const state of queue) {
    for (const from of predecessors[state]!) {
      if (distances[from] !== Infinity) continue;
      distances[from] = distances[state]! + 1;
      queue.push(from);
    }
  }
  return distances;
}
