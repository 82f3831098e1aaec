import type { Plan } from "../plan/plan.js";
import { headerOf, type Origin } from "./header.js";
import { moduleCode } from "./module.js";

export const formats = ["ts", "mts", "cts", "js", "mjs", "cjs"] as const;

export type Format = (typeof formats)[number];

export interface Emitted {
  readonly code: string;
  /** The declaration file, for the formats that are JavaScript. */
  readonly declarations: string | undefined;
}

/** The emit stage: from a plan to the text of a module that imports nothing. */
export async function emit(plan: Plan, format: Format, origin: Origin): Promise<Emitted> {
  const header = headerOf(origin);
  const code = moduleCode(plan);
  if (format.endsWith("ts")) return { code: header + code, declarations: undefined };
  // Loaded late, because the TypeScript compiler is slow to load and nothing else needs it.
  const { declarationsOf, eraseTypes } = await import("./javascript.js");
  return {
    code: header + eraseTypes(code, format === "cjs", plan.target),
    declarations: header + declarationsOf(code),
  };
}
