// The kinds of statement that a module is made of, as text.

import { indent, lineWidth } from "./layout.js";

export interface Head {
  readonly name: string;
  readonly exported: boolean;
  readonly doc?: string | undefined;
}

/** `signature` is what follows the name, as in `(text: string): number`. */
export function functionStatement(head: Head, signature: string, body: readonly string[]): string {
  return [`${opening(head, "function")}${signature} {`, ...indent(body), "}"].join("\n");
}

export function constStatement(head: Head, type: string | undefined, code: string): string {
  return assignment(`${opening(head, "const")}${type === undefined ? "" : `: ${type}`}`, code);
}

export function typeStatement(head: Head, type: string): string {
  return assignment(opening(head, "type"), type);
}

/** A call that a bundler may drop if nothing uses its result. */
export function pure(call: string): string {
  return `/* @__PURE__ */ ${call}`;
}

/** The value goes on the next line if it starts with a line break, or is one line that is too long. */
function assignment(left: string, value: string): string {
  const width = left.length - left.lastIndexOf("\n") + value.length;
  const below = !value.includes("\n") && width > lineWidth;
  return `${left} =${value.startsWith("\n") ? "" : below ? "\n  " : " "}${value};`;
}

function opening({ name, exported, doc }: Head, keyword: string): string {
  const lines = doc?.split("\n").map((line) => ` * ${line}`.trimEnd()) ?? [];
  const comment =
    lines.length > 1 ? `/**\n${lines.join("\n")}\n */\n` : doc ? `/** ${doc} */\n` : "";
  return `${comment}${exported ? "export " : ""}${keyword} ${name}`;
}
