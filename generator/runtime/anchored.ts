/** A regex that matches a whole string against a pattern. */
export function anchored(pattern: string): RegExp {
  return new RegExp(`^${pattern}$`, "u");
}
