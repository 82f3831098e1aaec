// The right side of one rule, in the notation of XML 1.0, section 6. The loosest operator is first.
// outline.ts has found where the rule ends, and has turned its comments into spaces.
//
// `($x|1..999|)*` means `x*`. Peggy keeps a list of the characters of a run, which for a run of
// millions would take a gigabyte.

{
  const { build } = options;
}

Expression
  = _ @Alternatives _

Alternatives
  = Sequence|1.., _ "|" _|

Sequence
  = items:Difference|1.., _| { return build.sequence(items); }

Difference
  = head:Repeat tail:(_ @Minus _ @Repeat)* { return build.difference(head, tail); }

Minus
  = "-" { return offset(); }

Repeat
  = item:Term marks:(_ @[?*+])* { return build.repeat(item, marks); }

Term
  = Literal
  / CodePoint
  / Pointer
  / Class
  / Reference
  / "(" _ alternatives:Alternatives _ ")" { return build.group(alternatives); }

Literal "a literal"
  = ("'" ($[^']|1..999|)* "'" / '"' ($[^"]|1..999|)* '"') { return build.literal(offset(), text()); }

CodePoint "a code point"
  = value:Hex { return build.codePoint(offset(), value); }

Hex
  = "#x" digits:$[0-9a-fA-F]+ { return build.hex(offset(), digits); }

// XPath and XQuery print the name of the other specification right after the bracket.
Pointer "a pointer"
  = "[" url:$("http" "s"? "://" [^\] \n]+) "]" [A-Za-z0-9]* { return build.pointer(offset(), url); }

Class "a class"
  = "[" Gap negated:"^"? Gap ranges:(@Range Gap)* "]"
    { return build.characters(offset(), text(), negated !== null, ranges); }

Range
  = "#" first:BareHex "-#" last:BareHex { return build.bareRange(offset(), text(), first, last); }
  / min:Member max:(Gap "-" Gap @Member)? { return build.range(offset(), text(), min, max ?? min); }

// Some documents leave out the x, as in [#00C0-#00D6].
BareHex
  = $[0-9a-fA-F]|2..6|

Member
  = Hex
  / ([\uD800-\uDBFF] [\uDC00-\uDFFF] / [^\]\n]) { return text().codePointAt(0); }

// A space that only sets the elements of a document apart is no member. It arrives as a line break.
Gap
  = "\n"*

Reference "a name"
  = name:Name { return build.reference(offset(), name); }

// BNF puts names in angle brackets, where they may have spaces.
Name
  = Word
  / "<" @$(Word (" "+ [A-Za-z0-9_-]+)*) ">"

// A hyphen between two words is part of the name, so a difference of two names needs a space.
Word
  = $([A-Za-z_] ($("-"? [A-Za-z0-9_])|1..999|)*)

_ "space"
  = ($[\t-\r \u00A0\u1680\u2000-\u200B\u2028\u2029\u202F\u205F\u3000\uFEFF]|1..999|)*
