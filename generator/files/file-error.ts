import { getSystemErrorMap } from "node:util";
import { FileError } from "../report/errors.js";

/** Turns an error of the file system into a message that has the path as the user gave it. */
export function fileError(path: string, action: string, cause: unknown): FileError {
  const errno = cause instanceof Error && "errno" in cause ? Number(cause.errno) : 0;
  const reason = getSystemErrorMap().get(errno)?.[1] ?? String(cause);
  return new FileError(path, `${action}: ${reason}`, { cause });
}

export function hasCode(error: unknown, code: string): boolean {
  return error instanceof Error && "code" in error && error.code === code;
}
