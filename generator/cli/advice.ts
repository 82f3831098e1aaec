// Messages are worded for `generate`, and their advice may name a flag that another command lacks.

/** `update` takes its flags from a header, so only `generate` can change them. */
export function forUpdate(message: string): string {
  const flag = /(?<= )(?<!generate )--(?:edition|only|keep-going|max-depth|utf8|format|out)\b/g;
  return outsideExcerpts(message, (line) => line.replace(flag, "generate $&"));
}

/** `diff` takes an edition as the start of a side. */
export function forDiff(message: string): string {
  return outsideExcerpts(message, (line) => line.replaceAll(" --edition ", " the edition "));
}

export function reworded<Thrown>(error: Thrown, reword: (message: string) => string): Thrown {
  if (error instanceof Error) error.message = reword(error.message);
  return error;
}

/** The lines that quote a grammar are indented. */
function outsideExcerpts(message: string, reword: (line: string) => string): string {
  return message.replace(/^\S.*/gm, (line) => reword(line));
}
