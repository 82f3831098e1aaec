// The formats of Jackson's XmlNameProcessors. They fix their own ASCII sets, whatever the edition.

import { firstMismatch } from "../runtime/explanation.js";
import { requireString } from "../runtime/text.js";
import { requireReplacement, requireValid } from "./arguments.js";
import { fromBase64url, toBase64url } from "./base64url.js";
import { cannotDecode, type Codec, mismatchInAnyEdition } from "./codec.js";
import { rewrite } from "./rewrite.js";
import { NameAutomaton, NCNameAutomaton } from "./string-productions.js";

/**
 * Jackson's one-way format, in which `1 a.b` gives `__a_b`. It keeps ASCII letters and `_`, and
 * after the first character also digits and `-`. Any other character becomes `replacement`, or `_`
 * at the start if the replacement cannot start a name. With `colons`, `:` is kept too, and the
 * result is a Name rather than an NCName.
 */
export function replacementCodec(
  options: {
    readonly replacement?: string | undefined;
    readonly colons?: boolean | undefined;
  } = {},
): Codec {
  const { replacement = "_", colons = false } = options;
  const automaton = colons ? NameAutomaton : NCNameAutomaton;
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
    return encoded || opening;
  };
  return { encode, decode: (encoded) => encoded };
}

/**
 * Jackson's reversible format. A name in plain ASCII stays as it is. Any other text becomes
 * `prefix` and its base64url, so `123` gives `base64_tag_MTIz`. So does a text that starts with
 * `prefix`. With `colons`, a name may have `:`, and the result is a Name rather than an NCName.
 */
export function base64Codec(
  options: { readonly prefix?: string | undefined; readonly colons?: boolean | undefined } = {},
): Codec {
  const { prefix = "base64_tag_", colons = false } = options;
  requireValid("prefix", prefix, colons ? NameAutomaton : NCNameAutomaton);
  const stays = (text: string, withColons: boolean): boolean =>
    /^[A-Za-z_:]/.test(text) &&
    !/[^\w.:-]/.test(text) &&
    (withColons || !text.includes(":")) &&
    !text.startsWith(prefix);
  return {
    encode(text) {
      requireString(text);
      return stays(text, colons) ? text : prefix + toBase64url(text);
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
      if (stays(text, false)) throw cannotDecode(encoded, "it holds a name that is never encoded");
      return text;
    },
  };
}

/**
 * Jackson's reversible format that encodes every text as base64url, with no prefix. If the result
 * is empty or starts with a digit, `_` is prepended to make it a name.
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
