// The text of a module below its header: the sections, and the order that they come in.

import type { CharSet } from "refa";
import type { Kind } from "../automata/language.js";
import { unicodeVersion } from "../parse/ebnf/properties.js";
import { closureOf, type Declaration, type Need } from "../plan/exports/library.js";
import type { Member } from "../plan/members/members.js";
import type { SetName } from "../plan/names/names.js";
import type { Plan } from "../plan/plan.js";
import { allRoles, identifierOf, type Role } from "../plan/roles.js";
import { fromRules } from "./doc-comments.js";
import { commentText } from "./layout.js";
import { lookupStatement } from "./lookups.js";
import type { Printing } from "./printing.js";
import { printRole } from "./productions.js";
import { sharedClassCode } from "./regexes.js";
import { rangesCode } from "./sets.js";
import { constStatement, type Head } from "./statements.js";
import { alphabetStatement } from "./tables.js";

type Section = readonly [title: string, statements: readonly string[]];

/** A module of fewer statements is read at a glance, and gets no titles. */
const minTitledStatements = 25;

const rolesForParts: readonly Role[] = ["parse", "partsRegex", "table", "automaton"];

const whyArrows = `// Below, the innermost helpers are constants and not functions. V8 calls a constant faster, since
// it cannot be reassigned. The others are functions, so that code above them can call them on load.`;

export function moduleCode(plan: Plan): string {
  const used = new Set(plan.contents.exported);
  const runtime = (name: string): string => {
    used.add(name);
    return name;
  };
  // The doc comment of an export or a predicate always quotes its rule, since editors show it.
  const documented = plan.contents.members.filter(
    ({ exported, roles }) => exported.size > 0 || roles.has("is"),
  );
  const quoted = new Set(documented.map(({ production }) => production));
  const generated = generatedSections({ ...plan, runtime, quoted });
  const declarations = closureOf(plan.library, used);
  const hasArrows = declarations.some(({ isArrow }) => isArrow);
  const copied: Section[] = [
    ["Toolkit", copiedFrom("toolkit", declarations, plan)],
    ["Runtime", [...(hasArrows ? [whyArrows] : []), ...copiedFrom("runtime", declarations, plan)]],
  ];
  const sections = [...generated, ...copied].filter(([, statements]) => statements.length > 0);
  const isTitled = sections.flatMap(([, all]) => all).length >= minTitledStatements;
  const blocks = sections.flatMap(([title, statements]) =>
    isTitled ? [`// --- ${title} `.padEnd(100, "-"), ...statements] : statements,
  );
  return `${blocks.join("\n\n")}\n`;
}

/** A constant has to come before those that are made from it while the module loads. */
function generatedSections(plan: Printing): Section[] {
  const { contents, names, xmlVersion } = plan;
  const sectionWith = (member: Member, shown: readonly Role[]): Section => [
    member.production.plainName,
    shown.filter((role) => member.roles.has(role)).map((role) => printRole(role, member, plan)),
  ];
  // A class that names parts has a table, which has to come after the alphabets.
  const classRoles = allRoles.filter((role) => !rolesForParts.includes(role));
  const sectionOf = (member: Member): Section => sectionWith(member, classRoles);
  const ofKind = (kind: Kind): Member[] =>
    contents.members.filter(({ traits }) => traits.kind === kind);
  // Without the `u` flag, the pattern of a class may be made of other constants.
  const isSimple = ({ pattern }: Member): boolean => pattern?.form !== "pieces";
  const setsOf = (all: ReadonlyMap<string, SetName>, code: (set: CharSet) => string): string[] =>
    [...all.values()]
      .filter(({ isRole }) => !isRole)
      .map((named) => constStatement(headOf(named, plan), undefined, code(named.set)));

  const doc = "The version of XML that this module follows.";
  const version = { name: "xmlVersion", exported: true, doc };
  const absent = contents.absent.map((production) => {
    const head = { name: identifierOf(production, "ranges"), exported: false };
    return constStatement(
      { ...head, doc: `This grammar has no ${production}.` },
      "CodePointRange[]",
      "[]",
    );
  });
  return [
    ["Edition", xmlVersion ? [constStatement(version, undefined, `"${xmlVersion}"`)] : []],
    ...ofKind("class").filter(isSimple).map(sectionOf),
    [
      "Other sets of code points",
      [...setsOf(names.rangeSets, (set) => rangesCode(set, plan)), ...absent],
    ],
    ["Classes for patterns", setsOf(names.patternSets, (set) => sharedClassCode(set, plan))],
    ...ofKind("class")
      .filter((member) => !isSimple(member))
      .map(sectionOf),
    ["Alphabets", contents.alphabets.map((alphabet) => alphabetStatement(alphabet, plan))],
    ["Lookup tables", contents.lookups.map((lookup) => lookupStatement(lookup, plan))],
    ...contents.members.map((one) =>
      sectionWith(one, one.traits.kind === "class" ? rolesForParts : allRoles),
    ),
  ];
}

function headOf({ set, identifier, description, sources }: SetName, plan: Printing): Head {
  const version = plan.contents.isFromUnicode(set) ? ` in Unicode ${unicodeVersion}` : "";
  return {
    name: identifier,
    exported: false,
    doc: fromRules(commentText(description) + version, sources, plan),
  };
}

/** The hand-written declarations from one folder, the exported ones first. */
function copiedFrom(
  folder: string,
  declarations: readonly Declaration[],
  { names: { exported, roles } }: Plan,
): string[] {
  const textOf = (piece: string | Need): string => {
    if (typeof piece === "string") return piece;
    const names = piece.production === undefined ? undefined : roles.get(piece.production);
    return names?.get(piece.role) ?? identifierOf(piece.name, piece.role);
  };
  // The default export reads a constant, and so has to come after it.
  const rank = ({ name }: Declaration): number =>
    exported.includes(name) && name !== "default" ? exported.indexOf(name) : exported.length;
  return declarations
    .filter((declaration) => declaration.folder === folder)
    .sort((a, b) => rank(a) - rank(b))
    .map(
      ({ name, docs, code }) =>
        `${docs}${exported.includes(name) ? "export " : ""}${code.map(textOf).join("")}`,
    );
}
