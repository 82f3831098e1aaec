// The entry `xml-name-gen/generator`.

export { audit, type AuditOptions, type AuditResult } from "./api/audit.js";
export { check, type CheckOptions, type CheckResult } from "./api/check.js";
export { diff, type DiffOptions, type DiffResult } from "./api/diff.js";
export { generate, type GenerateOptions, type GenerateResult } from "./api/generate.js";
export { list, type ListResult } from "./api/list.js";
export type { GrammarOptions } from "./files/read/load.js";
export { pattern, type PatternOptions, type PatternResult } from "./api/pattern.js";
export { update, type UpdateOptions, type UpdateResult } from "./api/update.js";
export { FileError, GrammarError, UsageError } from "./report/errors.js";
