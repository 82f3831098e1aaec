// npm run sweep -- FOLDER COMMIT
// Reads each file of a folder with the working tree and with a commit, and prints what differs. It
// also reads each pair in which one RFC updates, obsoletes or cites the other, with that one last.

import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { aboutOf } from "../../dist/documents/metadata.js";
import { builtAt } from "../support/commit.js";
import { root } from "../support/shared.js";
import { readerOf } from "./reader.js";

const [folder, commit] = process.argv.slice(2);
if (commit === undefined) {
  console.error("usage: npm run sweep -- FOLDER COMMIT");
  process.exit(2);
}
const built = builtAt(commit);
const [readThen, readNow] = [await readerOf(built), await readerOf(root)];
// npm runs a script in the project's root, and says where the user was.
process.chdir(resolve(process.env.INIT_CWD ?? "", folder));

const files = readdirSync(".").filter((name) => statSync(name).isFile());
const abouts = new Map(files.map((name) => [name, aboutOf(readFileSync(name, "latin1"))]));
const pairs = files.flatMap((later) =>
  files
    .filter((earlier) => abouts.get(later).cites.includes(abouts.get(earlier).number))
    .map((earlier) => [earlier, later]),
);

// What the commit makes of some files does not change, so it is kept beside its build.
const cacheFile = join(built, "sweep.json");
const cache = existsSync(cacheFile) ? JSON.parse(readFileSync(cacheFile, "utf8")) : {};
const versionOf = (name) => `${resolve(name)}@${statSync(name).mtimeMs}`;

function* differences(then, now) {
  if (then.error !== now.error) yield ["error", `${then.error} -> ${now.error}`];
  if (then.strict !== now.strict) yield ["strict", now.strict ? "passes now" : "FAILS now"];
  for (const name of new Set([...Object.keys(then.rules), ...Object.keys(now.rules)])) {
    const [old, next] = [then.rules[name], now.rules[name]];
    if (!old || !next) yield [old ? "went" : "came", `${name} (${(old ?? next).kind})`];
    else if (old.language && next.language) {
      if (old.language !== next.language) yield ["language", name];
    } else if (old.kind !== next.kind) yield ["kind", `${name}: ${old.kind} -> ${next.kind}`];
    else if (old.reason !== next.reason) yield ["cause", `${old.reason} -> ${next.reason}`];
  }
  const isAt = (note) => (other) => other.split(" ", 1)[0] === note.split(" ", 1)[0];
  for (const note of then.notes) if (!now.notes.some(isAt(note))) yield ["note went", note];
  for (const note of now.notes.filter((one) => !then.notes.includes(one))) {
    yield [then.notes.some(isAt(note)) ? "note reworded" : "note came", note];
  }
}

const counts = {};
const printed = new Set();
let pairsWithNotes = 0;
const notesAlone = new Map();
for (const names of [...files.map((name) => [name]), ...pairs]) {
  const then = (cache[names.map(versionOf)] ??= await readThen(names));
  const now = await readNow(names);
  for (const [kind, text] of differences(then, now)) {
    // A pair would repeat all that differs in each of its files.
    if (names.some((name) => printed.has(`${name} ${kind} ${text}`))) continue;
    if (names.length === 1) printed.add(`${names[0]} ${kind} ${text}`);
    console.log(`${names.join(" ")}: ${kind}: ${text}`);
    counts[kind] = (counts[kind] ?? 0) + 1;
  }
  const isOfPair = (note) => !names.some((name) => notesAlone.get(name).includes(note));
  if (names.length === 1) notesAlone.set(names[0], now.notes);
  else if (now.notes.some(isOfPair)) pairsWithNotes++;
}
writeFileSync(cacheFile, JSON.stringify(cache));
console.log(`\n${files.length} files and ${pairs.length} pairs. Differences:`, counts);
console.log(`${pairsWithNotes} pairs get a note that neither file gets alone.`);
