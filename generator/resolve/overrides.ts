// A line such as `name = <see RFC 5954>` in a grammar file selects one of a name's definitions.

import { rfcsCitedBy } from "../documents/metadata.js";
import { type Candidates, isPointer } from "./candidates.js";
import type { Decision } from "./choose.js";
import type { Definition } from "./definitions.js";

/** The definition that an override selects, if there is one. */
export function overrideOf(
  candidates: Candidates,
  { taken, shadowed }: Decision,
): Definition | undefined {
  const names = [taken, ...shadowed.map(({ definition }) => definition)].map(
    ({ production }) => production.name,
  );
  return Array.from(new Set(names), (name) => overrideOfName(candidates, name)).find(Boolean);
}

/** Of several overrides for one name, the last counts. */
function overrideOfName(candidates: Candidates, name: string): Definition | undefined {
  const line = candidates.everywhere(name).find((one) => !one.file.isPublished && isPointer(one));
  const pointer = line?.production.expression;
  if (pointer?.kind !== "pointer") return undefined;
  return candidates.inRfc(name, rfcsCitedBy(pointer.cited, line!.file.about));
}
