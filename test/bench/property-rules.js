/** Each is EBNF, and without its spaces a regex. */
export const propertyRules = {
  letters: String.raw`\p{L}+`,
  identifier: String.raw`[\p{L}\p{Nl}_] [\p{L}\p{Nl}\p{Mn}\p{Mc}\p{Nd}\p{Pc}\p{Cf}]{0,127}`,
};
