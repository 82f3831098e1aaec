// Asks a validator and a production about the same texts, and collects where they differ.

import { createHash } from "node:crypto";
import { maxCodePoint } from "../automata/language.js";
import type { Probe } from "./probes.js";

export interface Difference {
  /** `true` if the validator accepts what the production rejects, and `false` for the reverse. */
  readonly accepts: boolean;
  /** A shortest such text. */
  readonly example: string;
  /** The code points that make the difference, as inclusive pairs. Empty if the text's shape does. */
  readonly ranges: [number, number][];
}

type Judge = (text: string) => boolean;

/** What has been found at one state, in one direction. The code points come in ascending order. */
interface Finding {
  example: string | undefined;
  readonly ranges: [number, number][];
}

export class Comparison {
  /** How many texts have been tried, and how many of them the validator accepted. */
  tried = 0;
  accepted = 0;
  readonly #validator: Judge;
  readonly #production: Judge;
  readonly #telltales: ReadonlySet<number>;
  readonly #differences = new Map<string, Difference>();

  /** The `telltales` are the code points that are tried at every state, and in every way. */
  constructor(validator: Judge, production: Judge, telltales: readonly number[]) {
    this.#validator = validator;
    this.#production = production;
    this.#telltales = new Set(telltales);
  }

  /** The shortest example first. */
  get differences(): Difference[] {
    return [...this.#differences.values()].sort((a, b) => a.example.length - b.example.length);
  }

  /** Tries a text for its shape alone. */
  tryText(text: string): void {
    const accepts = this.#wrongAnswerTo(text);
    if (accepts !== undefined) this.#record(accepts, { example: text, ranges: [] });
  }

  /** Tries every code point at a state, or only the telltales. `onStep` is called for each. */
  tryProbe({ before, allowed, ways }: Probe, isExhaustive: boolean, onStep: () => void): void {
    const acceptedBefore = this.accepted;
    const alone = this.#wrongAnswerTo(before);
    // If `before` is wrongly rejected, an earlier state has blamed its last character.
    if (alone === true || (alone === false && before === ""))
      this.#record(alone, { example: before, ranges: [] });
    const newFinding = (): Finding => ({ example: undefined, ranges: [] });
    const [tooMany, tooFew, shape] = [newFinding(), newFinding(), newFinding()];
    const everyEnding = [...new Set(["", ...ways.map(({ after }) => after)])];

    for (const codePoint of isExhaustive ? everyCodePoint() : this.#telltales) {
      const start = before + String.fromCodePoint(codePoint);
      // A character that is not allowed is tried in the place of the most likely one.
      const way = ways.find(({ set }) => set.has(codePoint)) ?? ways[0];
      const endings = this.#telltales.has(codePoint)
        ? everyEnding
        : way?.after
          ? ["", way.after]
          : [""];
      for (const ending of endings) {
        const accepts = this.#wrongAnswerTo(start + ending);
        if (accepts === undefined) continue;
        // If the production allows the character, it rejects the text for another reason, as in `a:`.
        const finding = !accepts ? tooFew : allowed.has(codePoint) ? shape : tooMany;
        add(finding, codePoint, start + ending);
      }
      onStep();
    }

    this.#record(true, { ...shape, ranges: [] });
    this.#record(true, tooMany);
    // If the validator accepts nothing here, its fault is in `before`, and an earlier state reports that.
    if (before === "" || this.accepted > acceptedBefore) this.#record(false, tooFew);
  }

  /** The validator's answer, if it is not the production's. */
  #wrongAnswerTo(text: string): boolean | undefined {
    const answer = this.#validator(text);
    this.tried++;
    if (answer) this.accepted++;
    return answer === this.#production(text) ? undefined : answer;
  }

  #record(accepts: boolean, { example, ranges }: Finding): void {
    if (example === undefined) return;
    // The ranges can take megabytes, so they are not kept a second time as a key.
    const key = createHash("sha256").update(`${accepts} ${ranges.join()}`).digest("hex");
    const known = this.#differences.get(key);
    if (!known || example.length < known.example.length)
      this.#differences.set(key, { accepts, example, ranges });
  }
}

function* everyCodePoint(): Generator<number> {
  for (let codePoint = 0; codePoint <= maxCodePoint; codePoint++) yield codePoint;
}

function add(finding: Finding, codePoint: number, text: string): void {
  if (finding.example === undefined || text.length < finding.example.length) finding.example = text;
  const last = finding.ranges.at(-1);
  if (last && last[1] >= codePoint - 1) last[1] = codePoint;
  else finding.ranges.push([codePoint, codePoint]);
}
