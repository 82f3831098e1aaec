import * as peer from "@hyperjump/uri";

/**
 * A predicate of @hyperjump/uri. That package throws for a well-formed address of a future version
 * of IP, such as `[v1.a]`, which RFC 3986, section 3.2.2, allows.
 */
export function oracleOf(name) {
  const is = peer[name];
  return (text) => {
    try {
      return is(text);
    } catch (error) {
      if (error.message.startsWith("Unsupported IP version")) return true;
      throw error;
    }
  };
}
