import { describe, expect, test } from "vitest";
import { classMismatches, flagsOfRanges } from "../support/code-points.js";
import { editions } from "../support/editions.js";
import { readText, shared } from "../support/paths.js";
import { oracles } from "./oracles.js";

describe.each(Object.keys(editions))("%s", (edition) => {
  const module = editions[edition];
  const classes = oracles[edition];

  test("every class that it exports has an oracle", () => {
    const exported = Object.keys(module).filter(
      (key) => /^is/.test(key) && !module[key.replace("is", "scan")],
    );
    expect(exported.sort()).toEqual(
      Object.keys(classes)
        .map((name) => `is${name}`)
        .sort(),
    );
  });

  test.each(Object.keys(classes))("%s is right on every code point", (name) => {
    expect(classMismatches(module, name, classes[name])).toEqual([]);
  });

  test("the oracles agree with Xerces, Saxon and the OWL API", () => {
    const recorded = JSON.parse(readText(shared("vectors/code-points.json")))[edition];
    for (const [name, ranges] of Object.entries(recorded)) {
      expect(Buffer.compare(flagsOfRanges(ranges), classes[name]), name).toBe(0);
    }
  });
});
