import {
  type CodeBlockWriter,
  IndentationText,
  NewLineKind,
  Project,
  type SourceFile,
  ts,
} from "ts-morph";
import { eraseTypes } from "./erase-types.js";
import { headerOf, type Origin } from "./header.js";
import type { Library } from "./library.js";
import { type Section, sectionsOf, type Selection } from "./module.js";
import type { Statement } from "./statements.js";

export type Format = "ts" | "js" | "mjs" | "cjs";

export interface Emitted {
  readonly code: string;
  /** The declaration file, for every format but `ts`. */
  readonly declarations: string | undefined;
}

/** The emit stage: from languages to the text of a module that imports nothing. */
export function emit(
  selection: Selection,
  library: Library,
  format: Format,
  origin: Origin,
): Emitted {
  const header = headerOf(origin);
  const file = print(sectionsOf(selection, library));
  if (format === "ts") return { code: header + file.getFullText(), declarations: undefined };
  return {
    code: header + eraseTypes(file.compilerNode, format === "cjs"),
    declarations: header + declarationsOf(file),
  };
}

/** All in one call, because ts-morph parses the file again after each change. */
function print(sections: readonly Section[]): SourceFile {
  const project = new Project({
    useInMemoryFileSystem: true,
    skipLoadingLibFiles: true,
    manipulationSettings: {
      indentationText: IndentationText.TwoSpaces,
      newLineKind: NewLineKind.LineFeed,
    },
  });
  const statements = sections
    .flatMap(({ title, statements }): Statement[] => [
      `// --- ${title} `.padEnd(100, "-"),
      ...statements,
    ])
    .flatMap((statement, index) => (index === 0 ? [statement] : [blankLine, statement]));
  return project.createSourceFile("module.ts", { statements });
}

function blankLine(writer: CodeBlockWriter): void {
  writer.blankLineIfLastNot();
}

function declarationsOf(file: SourceFile): string {
  const { outputText } = ts.transpileDeclaration(file.getFullText(), {
    compilerOptions: { target: ts.ScriptTarget.ES2020, newLine: ts.NewLineKind.LineFeed },
  });
  return outputText.replace(/\n(?=\/\*\*)/g, "\n\n");
}
