// The doc comments of exports, which quote a production's rule and say where the code departs from it.

import { joined } from "../compile/describe.js";
import { unicodeVersion } from "../parse/ebnf/properties.js";
import type { Member } from "../plan/members/members.js";
import type { Role } from "../plan/roles.js";
import type { Production } from "../syntax/tree.js";
import { commentText, paragraph, quoting } from "./layout.js";
import type { Printing } from "./printing.js";
import type { Head } from "./statements.js";

/** One role of one production, and the module that holds it. */
export interface Subject extends Member {
  readonly plan: Printing;
  /** The identifier of this role, and whether it is exported. */
  readonly head: Head;
  /** The identifier of another role of the same production. It has to be among this one's needs. */
  readonly own: (role: Role) => string;
}

/** A comment that ends with the production: as a link to its predicate, or quoted if there is none. */
export function documented(subject: Subject, sentence: string): Head {
  const { head, exported, own, production } = subject;
  if (!head.exported) return head;
  if (!exported.has("is")) return { ...head, doc: quoted(subject, sentence) };
  const link = `${sentence} {@link ${own("is")} ${production.plainName}}.`;
  return { ...head, doc: [link, ...caveatsOf(subject)].join("\n") };
}

export function quoted(subject: Subject, sentence: string): string {
  return [
    quoting(sentence, subject.production),
    ...caveatsOf(subject),
    ...(subject.usesProperties ? [`Its properties are those of Unicode ${unicodeVersion}.`] : []),
    ...uncheckedIn(subject),
  ].join("\n\n");
}

/** The comment on a set of code points. It quotes those of its rules that no other comment does. */
export function fromRules(what: string, sources: readonly Production[], plan: Printing): string {
  const elsewhere = sources.filter((production) => plan.quoted.has(production));
  const fresh = sources.filter((production) => !plan.quoted.has(production));
  for (const production of fresh) plan.quoted.add(production);
  const names = joined(
    elsewhere.map(({ plainName }) => plainName),
    "and",
  );
  const named = `the rule${elsewhere[1] ? "s" : ""} for ${names}`;
  if (fresh[0]) return quoting(`${what}, from${elsewhere[0] ? ` ${named}, and` : ""}`, ...fresh);
  return paragraph(elsewhere[0] ? `${what}, from ${named}.` : `${what}.`);
}

function uncheckedIn({ constraints }: Subject): string[] {
  if (constraints.length === 0) return [];
  const lead =
    constraints.length === 1
      ? "This constraint is not checked:"
      : "These constraints are not checked:";
  return [[lead, ...constraints.map((name) => `- [${commentText(name)}]`)].join("\n")];
}

/** The ways in which a generated production differs from what its rule seems to say. */
function caveatsOf({ joinsTokens, changedBy, production }: Subject): string[] {
  const { maxDepth, isPortable, importedFrom } = production;
  const rules = changedBy.map(({ name, file }) => commentText(`\`${name}\` in ${file}`));
  return [
    ...(rules.length > 0
      ? [`Not the built-in production: it is changed by ${rules.join(" and ")}.`]
      : []),
    ...(isPortable
      ? [`These are the names that ${importedFrom!} allows too, so every parser reads them.`]
      : []),
    ...(joinsTokens
      ? ["Allows no space between tokens, though its grammar assumes that it does."]
      : []),
    ...(maxDepth
      ? [
          `Limited by \`--max-depth ${maxDepth}\`: no production may be nested more than ${maxDepth} deep in itself.`,
        ]
      : []),
  ];
}
