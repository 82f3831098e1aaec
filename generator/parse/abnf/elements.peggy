// The right side of one rule, in the notation of RFC 5234, section 4, with the strings of RFC 7405
// and the lists of HTTP. outline.ts has found where the rule ends, and has turned its comments into
// spaces.
//
// `($x|1..999|)*` means `x*`, for the reason that ebnf/expression.peggy gives.

{
  const { build, published } = options;
}

Elements
  = _ @Alternation _

Alternation
  = Concatenation|1.., _ "/" _|

// The RFC asks for space between two elements, but real files leave it out.
Concatenation
  = Repetition|1.., _|

// Nor does it allow space after a count, which real files have.
Repetition
  = count:List element:Element { return build.list(offset(), count, element); }
  / count:(@Repeat _)? element:Element { return build.repetition(offset(), count, element); }

// `#x20` is a code point of the W3C's, and `# note` a comment of another notation.
List "a count"
  = !("#x" [0-9a-f]i+ ![A-Za-z0-9_-] / "#" [ \t]+ [^(]) min:Number? "#" max:Number? _
    { return [min ?? 0, max ?? Infinity]; }

Repeat "a count"
  = min:Number? "*" max:Number? { return [min ?? 0, max ?? Infinity]; }
  / exact:Number { return [exact, exact]; }

Element
  = RuleName
  / "(" _ alternatives:Alternation _ ")" { return build.group(alternatives); }
  / "[" _ alternatives:Alternation _ "]" { return build.option(alternatives); }
  / CharVal
  / NumVal
  / ProseVal

RuleName "a name"
  = [A-Za-z] ($[A-Za-z0-9_-]|1..999|)* { return build.reference(offset(), text()); }

CharVal "a string"
  = "%s"i value:QuotedString { return build.exactString(offset(), value); }
  / "%i"i? value:QuotedString { return build.anyCaseString(offset(), value); }

QuotedString
  = '"' @$($[^"\n]|1..999|)* '"'

NumVal "a number"
  = "%b"i digits:Values2 { return build.codePoints(offset(), text(), 2, digits); }
  / "%d"i digits:Values10 { return build.codePoints(offset(), text(), 10, digits); }
  / "%x"i digits:Values16 { return build.codePoints(offset(), text(), 16, digits); }

// A range, or values with dots between them. The builder refuses a digit that is not binary.
Values10 = $([0-9]+ "-" Again10? [0-9]+ / [0-9]+ ("." Again10? [0-9]+)*)
Values2  = $([0-9]+ "-" Again2? [0-9]+ / [0-9]+ ("." Again2? [0-9]+)*)
Values16 = $([0-9a-f]i+ "-" Again16? [0-9a-f]i+ / [0-9a-f]i+ ("." Again16? [0-9a-f]i+)*)

// Some documents repeat the base, as in %x21-%x2B, which has no other meaning.
Again2  = &{ return published; } "%b"i
Again10 = &{ return published; } "%d"i
Again16 = &{ return published; } "%"? "x"i

ProseVal "prose"
  = "<" ($[^>]|1..999|)* ">" { return build.prose(offset(), text()); }

Number
  = digits:$[0-9]+ { return Math.min(Number(digits), Number.MAX_SAFE_INTEGER); }

_ "space"
  = ($[\t-\r \u00A0\u2000-\u200B\u202F\u3000\uFEFF]|1..999|)*
