import { parse } from "#notation-parser";
import { describeLimit, limits } from "../limits.js";
import { errorAt } from "../report/errors.js";
import type { Source } from "../report/place.js";
import type { Extract } from "./extract.js";
import { NodeBuilder } from "./nodes.js";
import { Halt, type Parsed, RuleCollector } from "./rules.js";

/** The rules in an extract. After a syntax error, reading starts again at the next rule. */
export function parseExtract(source: Source, extract: Extract, published: boolean): Parsed {
  const rules = new RuleCollector(source, extract);
  const nodes = new NodeBuilder(rules, published);
  for (let halts = 0; halts < limits.syntaxErrors; halts++) {
    try {
      parse(rules.text, { rules, nodes, resume: halts > 0 });
      return rules.result();
    } catch (error) {
      if (!(error instanceof Halt)) throw error;
      if (rules.marked) return rules.result();
    }
  }
  const limit = describeLimit(limits.syntaxErrors, "syntax errors");
  throw errorAt(rules.placeOf(rules.haltedAt), `the file passes ${limit}`);
}
