/** Limits inside other rules, as the manual has them. */
export const addresses = `
Label ::= [a-z0-9] ([a-z0-9-]* [a-z0-9])?  [maxLength: 63]
Host  ::= Label ++ '.'                     [maxLength: 253]
User  ::= [a-z]+            [minLength: 3] [maxLength: 64]
Email ::= User '@' Host                    [maxLength: 254]
Key   ::= (Host '/')? Label
`;
