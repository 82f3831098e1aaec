// The right side of one rule, in the notation of XML 1.0, section 6, with our counts,
// properties, case flags, lists, limits on the length and named parts. The loosest operator is first.
// outline.ts has found where the rule ends, and has turned its comments into spaces.
//
// `($x|1..999|)*` means `x*`. Peggy keeps a list of the characters of a run, which for a run of
// millions would take a gigabyte.

{
  const { build } = options;
}

Expression
  = _ alternatives:Alternatives limits:(_ @Limit)* _ { return build.rule(alternatives, limits); }

// Whatever was meant as a limit on the length, so that a near miss is not taken for a class.
Limit "a limit"
  = text:$("[" [^\]]|0..100| "]") &{ return build.looksLikeLimit(text); } { return { at: offset(), text }; }

Alternatives
  = Sequence|1.., _ "|" _|

Sequence
  = items:Difference|1.., _| { return build.sequence(items); }

Difference
  = head:List tail:(_ @Minus _ @List)* { return build.difference(head, tail); }

Minus
  = "-" { return offset(); }

List
  = head:Part tail:(ListOperator Part)* { return tail.reduce((item, next) => build.list(item, ...next), head); }

// Without the spaces, or with no term after it, `++` is two marks of repetition.
ListOperator "a list"
  = Space _ @("++" / "**") Space _ &[['"#(<\\A-Za-z_]

// A name covers a term with its repetition.
Part
  = name:PartName? item:Repeat { return name ? build.part(offset(), name, item) : item; }

PartName "a name"
  = @$([A-Za-z] [A-Za-z0-9_]|0..200|) ":" &[['"#(<\\A-Za-z_] &{ return build.readsParts; }

Repeat
  = item:Term marks:(!ListOperator _ @Mark)* { return build.repeat(item, marks); }

Mark "a repetition"
  = ([?*+] / "{" [0-9]+ ("," [0-9]*)? "}") { return { at: offset(), text: text() }; }

Term
  = Literal
  / CodePoint
  / Pointer
  / limit:Limit !((_ Limit)* _ !.) { return build.misplacedLimit(limit); }
  / !Limit @Class
  / property:Property { return build.propertyClass(property); }
  / Reference
  / "(" _ alternatives:Alternatives _ ")" { return build.group(alternatives); }

Literal "a literal"
  = quoted:$("'" ($[^']|1..999|)* "'" / '"' ($[^"]|1..999|)* '"') anyCase:CaseFlag?
    { return build.literal(offset(), quoted, anyCase !== null); }

// An `i` that starts a longer name is part of that name.
CaseFlag
  = "i" !("-"? [A-Za-z0-9_]) &{ return build.isCaseFlag(offset()); }

Property "a property"
  = "\\" [pP] "{" [^}\]\n]|0..100| "}" { return build.property(offset(), text()); }

CodePoint "a code point"
  = value:Hex { return build.codePoint(offset(), value); }

Hex
  = "#x" digits:$[0-9a-fA-F]+ { return build.hex(offset(), digits); }

// XPath and XQuery print the name of the other specification right after the bracket.
Pointer "a pointer"
  = "[" url:$("http" "s"? "://" [^\] \n]+) "]" [A-Za-z0-9]* { return build.pointer(offset(), url); }

Class "a class"
  = written:Brackets anyCase:CaseFlag? { return build.characters({ ...written, anyCase: anyCase !== null }); }

Brackets
  = "[" Gap negated:"^"? Gap members:(@(Property / Range) Gap)* "]"
    { return { at: offset(), text: text(), negated: negated !== null, members }; }

Range
  = "#" first:BareHex "-#" last:BareHex { return build.bareRange(offset(), text(), first, last); }
  / "#" digits:$[0-9a-fA-F]|4..6| &"]" &{ return build.readsBareNumbers && /\d/.test(digits); }
    { return build.bareRange(offset(), text(), digits, digits); }
  / min:Member max:(Gap "-" Gap !Property @Member)? { return build.range(offset(), text(), min, max ?? min); }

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
  = ($Space|1..999|)*

Space
  = [\t-\r \u00A0\u1680\u2000-\u200B\u2028\u2029\u202F\u205F\u3000\uFEFF]
