// The entry `xml-name-gen/generator`.

export { diff, type DiffOptions, type DiffResult } from "./api/diff.js";
export { generate, type GenerateOptions, type GenerateResult } from "./api/generate.js";
export { list, type ListResult } from "./api/list.js";
export type { GrammarOptions } from "./api/load.js";
export { FileError, GrammarError, UsageError } from "./report/errors.js";
