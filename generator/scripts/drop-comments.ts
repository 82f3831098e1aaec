// Takes the comments out of the built entries: node drop-comments.js FOLDER
// Editors show the comments of the declaration files. Those in the code would only slow its import.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ts } from "ts-morph";
import { withoutRanges } from "../emit/javascript.js";

function stripped(text: string, keepsDocs: boolean): string {
  const cuts = new Map<number, number>();
  const visit = (node: ts.Node): void => {
    for (const { pos, end, kind } of ts.getLeadingCommentRanges(text, node.pos) ?? []) {
      const isLine = kind === ts.SyntaxKind.SingleLineCommentTrivia;
      // Any other block comment may be an annotation for bundlers.
      const isDoc = text.startsWith("/**", pos);
      if (isLine || (isDoc && !keepsDocs)) cuts.set(text.lastIndexOf("\n", pos) + 1, end + 1);
    }
    node.forEachChild(visit);
  };
  visit(ts.createSourceFile("entry.ts", text, ts.ScriptTarget.ES2020));
  return withoutRanges(text, [...cuts]).trimStart();
}

const folder = process.argv[2]!;
for (const name of readdirSync(folder)) {
  const path = join(folder, name);
  writeFileSync(path, stripped(readFileSync(path, "utf8"), name.endsWith("ts")));
}
