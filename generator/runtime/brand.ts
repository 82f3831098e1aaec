/** Exists only as a type, and keeps this module's brands apart from those of other editions. */
declare const brand: unique symbol;

/** Marks a string as checked. At run time it is a plain string. */
export type Brand<Production extends string> = {
  readonly [brand]: { readonly [Key in Production]: true };
};
