import { joinStatements } from "./statements.js";

export type Section = readonly [title: string, statements: readonly string[]];

/** A shorter module is read at a glance, and gets no titles. */
const fewestTitledLines = 150;

export function joinSections(all: readonly Section[]): string {
  const sections = all.filter(([, statements]) => statements.length > 0);
  const plain = joinStatements(sections.flatMap(([, statements]) => statements));
  if (plain.split("\n", fewestTitledLines).length < fewestTitledLines) return `${plain}\n`;
  const titled = sections.flatMap(([title, statements]) => [
    `// --- ${title} `.padEnd(100, "-"),
    ...statements,
  ]);
  return `${joinStatements(titled)}\n`;
}
