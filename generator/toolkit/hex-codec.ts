import { hexDigits } from "../runtime/quote.js";
import { move, moveOver, type Table } from "../runtime/table.js";
import { requireString } from "../runtime/text.js";
import { requireValid } from "./arguments.js";
import { cannotDecode, type Codec, mismatchInAnyEdition } from "./codec.js";
import { declaresNamespace, ncNameAutomatonFor } from "./portable.js";
import { isPortableNCName } from "./portable-productions.js";
import { startsWithXml } from "./reserved.js";
import { finishEdit, replaceRange, rewrite, startEdit } from "./rewrite.js";
import { isNCName } from "./string-productions.js";

type HexDialect = {
  /** Matches an escape without its closing `_`, such as `_x0020`. */
  readonly opening: RegExp;
  /** How many digits are written for a code point above U+FFFF. */
  readonly astralDigits: number;
  /** Whether every `_` before an `x` is escaped, and not just one that would open an escape. */
  readonly escapesEvery: boolean;
};

/**
 * A reversible format in which a character that is not allowed becomes `_xHHHH_`, so `a b` gives
 * `a_x0020_b`. The default dialect is .NET's, and `"sql"` is that of SQL/XML. With `reserved`, the
 * `x` of a leading `xml` is escaped too. `encode` throws on empty text.
 *
 * Every XML parser reads the result as an ordinary name, unless `portable` is `false`. So `xmlns`
 * gives `_x0078_mlns`. `decode` reads the names of both settings.
 */
export function hexCodec(
  options: {
    readonly reserved?: boolean | undefined;
    readonly dialect?: "dotnet" | "sql" | undefined;
    readonly portable?: boolean | undefined;
  } = {},
): Codec {
  const { reserved = false, portable } = options;
  const dialect = hexDialectOf(options.dialect ?? "dotnet");
  const automaton = ncNameAutomatonFor(portable);
  const encode = (text: string): string => {
    requireString(text);
    if (text === "")
      throw new RangeError('cannot encode "": the format has no name for empty text');
    const escapeFirst = (reserved && startsWithXml(text)) || declaresNamespace(text, portable);
    if (!escapeFirst && isPortableNCName(text) && !text.includes("_")) return text;
    const encoded = escapeAsHex(text, automaton.table, dialect, escapeFirst);
    // Every XML edition allows the escapes in a name, but a grammar of one's own may not.
    if (!isPortableNCName(encoded)) requireValid("grammar for this format", encoded, automaton);
    return encoded;
  };
  return { encode, decode: (encoded) => decodeHex(encoded, dialect) };
}

function hexDialectOf(dialect: string): HexDialect {
  if (dialect === "dotnet") {
    return { opening: /_x(?:[\da-f]{8}|[\da-f]{4})/iy, astralDigits: 8, escapesEvery: false };
  }
  if (dialect === "sql") {
    return { opening: /_x(?:[\dA-Fa-f]{8}|[\dA-Fa-f]{4,6})/y, astralDigits: 6, escapesEvery: true };
  }
  throw new RangeError('bad dialect: expected "dotnet" or "sql"');
}

/** Escapes each character that `table` does not allow in its place. */
function escapeAsHex(
  text: string,
  table: Table,
  dialect: HexDialect,
  escapeFirst: boolean,
): string {
  let state = table.start;
  return rewrite(text, (codePoint, index) => {
    const next = index === 0 && escapeFirst ? 0 : move(table, state, codePoint);
    if (next !== 0 && !(codePoint === 0x5f && needsEscape(text, index, table, next, dialect))) {
      state = next;
      return undefined;
    }
    const escaped = `_x${hexDigits(codePoint, codePoint > 0xffff ? dialect.astralDigits : 4)}_`;
    state = moveOver(table, state, escaped);
    return escaped;
  });
}

/**
 * Whether the `_` at `index` has to be escaped, so that the decoder does not take it for the start of
 * an escape. That is so in `_x0020_`, and in `_x0020 b`, where the space's escape supplies the `_`.
 */
function needsEscape(
  text: string,
  index: number,
  table: Table,
  state: number,
  dialect: HexDialect,
): boolean {
  if (dialect.escapesEvery) return text[index + 1] === "x";
  const end = endOfOpening(text, index, dialect);
  const closing = end < 0 ? undefined : text.codePointAt(end);
  if (closing === undefined) return false;
  const before = moveOver(table, state, text.slice(index + 1, end));
  return closing === 0x5f || move(table, before, closing) === 0;
}

function endOfOpening(text: string, index: number, { opening }: HexDialect): number {
  opening.lastIndex = index;
  return opening.test(text) ? opening.lastIndex : -1;
}

function decodeHex(encoded: string, dialect: HexDialect): string {
  requireString(encoded);
  const mismatch = isNCName(encoded) ? undefined : mismatchInAnyEdition(encoded);
  if (mismatch !== undefined)
    throw cannotDecode(encoded, `it is no name at index ${mismatch}`, mismatch);
  const edit = startEdit(encoded);
  for (let index = encoded.indexOf("_"); index >= 0; index = encoded.indexOf("_", index + 1)) {
    const end = endOfOpening(encoded, index, dialect);
    if (end < 0 || encoded[end] !== "_") continue;
    const value = Number.parseInt(encoded.slice(index + 2, end), 16);
    if (value > 0x10ffff) {
      throw cannotDecode(encoded, `the escape at index ${index} is past U+10FFFF`, index);
    }
    replaceRange(edit, index, end + 1, String.fromCodePoint(value));
    index = end;
  }
  return finishEdit(edit);
}
