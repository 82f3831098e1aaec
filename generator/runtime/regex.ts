/** A regex that has to match a whole string. */
export function anchored(pattern: string): RegExp {
  return new RegExp(`^${pattern}$`, "u");
}
