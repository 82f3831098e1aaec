// The formats of Jackson's XmlNameProcessors. They fix their own ASCII sets, whatever the edition.

import { firstMismatch } from "../runtime/explanation.js";
import { requireString } from "../runtime/text.js";
import { requireReplacement, requireValid } from "./arguments.js";
import { fromBase64url, toBase64url } from "./base64url.js";
import { cannotDecode, type Codec, mismatchInAnyEdition } from "./codec.js";
import { declaresNamespace, nameAutomatonFor, ncNameAutomatonFor } from "./portable.js";
import { rewrite } from "./rewrite.js";
import { NameAutomaton, NCNameAutomaton } from "./string-productions.js";

/**
 * Jackson's one-way format, in which `1 a.b` gives `__a_b`. It keeps ASCII letters and `_`, and
 * after the first character also digits and `-`. Any other character becomes `replacement`, or `_`
 * at the start if the replacement cannot start a name. With `colons`, `:` is kept too, and the
 * result is a Name rather than an NCName.
 *
 * Every XML parser reads the result as an ordinary name, unless `portable` is `false` or `colons` is
 * set. So `xmlns` gives `_xmlns`.
 */
export function replacementCodec(
  options: {
    readonly replacement?: string | undefined;
    readonly colons?: boolean | undefined;
    readonly portable?: boolean | undefined;
  } = {},
): Codec {
  const { replacement = "_", colons = false, portable } = options;
  const automaton = colons ? nameAutomatonFor(portable) : ncNameAutomatonFor(portable);
  requireReplacement(replacement, automaton);
  const opening = firstMismatch(automaton, replacement) ? "_" : replacement;
  const encode = (text: string): string => {
    let isFirst = true;
    const encoded = rewrite(text, (codePoint) => {
      const char = String.fromCodePoint(codePoint);
      const stays = char === ":" ? colons : (isFirst ? /[A-Za-z_]/ : /[\w-]/).test(char);
      if (!stays && replacement === "") return "";
      const filler = isFirst ? opening : replacement;
      isFirst = false;
      return stays ? undefined : filler;
    });
    const result = encoded || opening;
    return !colons && declaresNamespace(result, portable) ? `_${result}` : result;
  };
  return { encode, decode: (encoded) => encoded };
}

/**
 * Jackson's reversible format. A name in plain ASCII stays as it is. Any other text becomes
 * `prefix` and its base64url, so `123` gives `base64_tag_MTIz`. So does a text that starts with
 * `prefix`. With `colons`, a name may have `:`, and the result is a Name rather than an NCName.
 *
 * Every XML parser reads the result as an ordinary name, unless `portable` is `false` or `colons` is
 * set. So `xmlns` is encoded too. `decode` reads the names of both settings.
 */
export function base64Codec(
  options: {
    readonly prefix?: string | undefined;
    readonly colons?: boolean | undefined;
    readonly portable?: boolean | undefined;
  } = {},
): Codec {
  const { prefix = "base64_tag_", colons = false, portable } = options;
  requireValid("prefix", prefix, colons ? NameAutomaton : NCNameAutomaton);
  const automaton = colons ? nameAutomatonFor(portable) : ncNameAutomatonFor(portable);
  const isDeclaration = (text: string): boolean => !colons && declaresNamespace(text, portable);
  const stays = (text: string, withColons: boolean): boolean =>
    /^[A-Za-z_:]/.test(text) &&
    !/[^\w.:-]/.test(text) &&
    (withColons || !text.includes(":")) &&
    !text.startsWith(prefix);
  return {
    encode(text) {
      requireString(text);
      if (stays(text, colons) && !isDeclaration(text)) return text;
      // Only encoding needs a portable prefix. Stored names may have any other.
      requireValid("prefix", prefix, automaton);
      const encoded = prefix + toBase64url(text);
      if (isDeclaration(encoded)) throw new RangeError('bad prefix: "" would be encoded as xmlns');
      return encoded;
    },
    // Reads what was written with either setting of `colons`. Jackson 2.14 leaves a root's name as it is.
    decode(encoded) {
      requireString(encoded);
      if (stays(encoded, true)) return encoded;
      if (!encoded.startsWith(prefix)) {
        const index = mismatchInAnyEdition(encoded);
        if (index === undefined) return encoded;
        const reason = `it is no plain ASCII name, nor any other, and does not start with ${prefix}`;
        throw cannotDecode(encoded, reason, index);
      }
      const text = fromBase64url(encoded, prefix.length);
      if (stays(text, false) && text !== "xmlns")
        throw cannotDecode(encoded, "it holds a name that is never encoded");
      return text;
    },
  };
}

/**
 * Jackson's reversible format that encodes every text as base64url, with no prefix. If the result
 * is empty or starts with a digit, `_` is prepended to make it a name. Every XML parser reads the
 * result as an ordinary name.
 */
export function alwaysBase64Codec(): Codec {
  const needsGuard = (digits: string): boolean => /^(?:\d|$)/.test(digits);
  return {
    encode(text) {
      const digits = toBase64url(text);
      return needsGuard(digits) ? `_${digits}` : digits;
    },
    // Jackson 2.14 leaves a leading digit bare, so that is read too.
    decode(encoded) {
      requireString(encoded);
      if (encoded === "") throw cannotDecode(encoded, "a name is never empty");
      return fromBase64url(
        encoded,
        encoded.startsWith("_") && needsGuard(encoded.slice(1)) ? 1 : 0,
      );
    },
  };
}
