import { getSystemErrorMap } from "node:util";
import { FileError } from "../report/errors.js";

/** Turns an error of the file system into a message that has the path as the user gave it. */
export function fileError(path: string, action: string, cause: unknown): FileError {
  return new FileError(path, `${action}: ${reasonOf(cause)}`, { cause });
}

/** Such as "permission denied". */
export function reasonOf(cause: unknown): string {
  const errno = cause instanceof Error && "errno" in cause ? Number(cause.errno) : 0;
  return getSystemErrorMap().get(errno)?.[1] ?? String(cause);
}

export function hasCode(error: unknown, code: string): boolean {
  return error instanceof Error && "code" in error && error.code === code;
}
