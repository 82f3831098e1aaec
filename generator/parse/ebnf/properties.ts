// Unicode's properties, by the names that a JavaScript regex takes with the `u` flag. The data comes
// from a pinned package and never from the running engine, so a rule means the same on any machine.

import type { CharSet } from "refa";
import { setOfRanges } from "../../automata/language.js";
import { loadPackage } from "../../packages.js";
import { fatalErrorAt } from "../../report/errors.js";
import { nearest } from "../../report/nearest.js";
import type { Place } from "../../report/place.js";
import type { Property } from "../../syntax/tree.js";

/** The version of regenerate-unicode-properties' data. Languages and brands depend on it. */
export const unicodeVersion = "17.0";

/** The package's folders: one for the binary properties, and one for each property that has values. */
const [binary, category] = ["Binary_Property", "General_Category"];

const known = new Map<string, Property>();

/** Throws if a package manager's override has put another version's data in place of ours. */
export function requireUnicodeVersion(place: Place): void {
  const installed = loadPackage("regenerate-unicode-properties/unicode-version");
  if (installed === `${unicodeVersion}.0`) return;
  throw fatalErrorAt(
    place,
    `this property needs Unicode ${unicodeVersion}, but the installed regenerate-unicode-properties has ${installed}`,
    "remove the override or the resolution for that package, and install again",
  );
}

/** The property with a name such as `L`, `ID_Start` or `sc=Grek`. */
export function propertyNamed(name: string): Property | undefined {
  const file = known.has(name) ? undefined : fileOf(name);
  if (file) {
    const { folder, value } = file;
    const { characters } = loadPackage(`regenerate-unicode-properties/${folder}/${value}.js`);
    const canonicalName = [binary, category].includes(folder) ? value : `${folder}=${value}`;
    known.set(name, { name: `\\p{${name}}`, canonicalName, set: setOf(characters.toArray()) });
  }
  return known.get(name);
}

/** Advice for a name that is no property's. */
export function nearestProperty(name: string): string | undefined {
  const valuesOf = (property: string): string[] => [...(aliasesOf(property)?.keys() ?? [])];
  const scripts = valuesOf("Script").filter((script) => fileOf(`Script=${script}`));
  const written = name.split("=").map((piece) => piece.trim());
  const value = nearest(written.at(-1)!, [...valuesOf(category), ...filesIn(binary), ...scripts]);
  if (value === undefined) return undefined;
  const key = /^(?:sc|scx|Script_Extensions)$/.test(written[0]!) ? written[0]! : "Script";
  return `did you mean \\p{${scripts.includes(value) ? `${key}=${value}` : value}}?`;
}

/** Only a name that the package lists is returned, since it becomes part of a path. */
function fileOf(name: string): { folder: string; value: string } | undefined {
  const [first = "", second, third] = name.split("=");
  const candidates =
    second === undefined
      ? [
          { folder: category, value: aliasesOf(category)!.get(first) },
          { folder: binary, value: canonical(first) },
        ]
      : [{ folder: canonical(first), value: aliasesOf(canonical(first))?.get(second) }];
  const [file] = candidates.flatMap(({ folder, value }) =>
    value !== undefined && filesIn(folder).includes(value) ? { folder, value } : [],
  );
  return third === undefined ? file : undefined;
}

function filesIn(folder: string): readonly string[] {
  return loadPackage("regenerate-unicode-properties").get(folder) ?? [];
}

function aliasesOf(property: string): ReadonlyMap<string, string> | undefined {
  return loadPackage("unicode-match-property-value-ecmascript/data/mappings.js").get(property);
}

/** A property's canonical name, or an empty one if there is no such property. */
function canonical(property: string): string {
  const match = loadPackage("unicode-match-property-ecmascript");
  try {
    return match(property);
  } catch {
    return "";
  }
}

/** `setOfCodePoints` would make a range for each of up to a million code points. */
function setOf(ascending: readonly number[]): CharSet {
  const ranges: { min: number; max: number }[] = [];
  for (const codePoint of ascending) {
    const last = ranges.at(-1);
    if (last?.max === codePoint - 1) last.max = codePoint;
    else ranges.push({ min: codePoint, max: codePoint });
  }
  return setOfRanges(ranges);
}
