// The notation of XML 1.0, section 6, and what surrounds it in real files.
// nodes.ts builds the nodes and reports the errors.

{
  const nodes = options.nodes;
  let depth = 0;
  let seenRule = false;
  let labelsStandAlone = false;
  // Lines before this offset are known to be inside a rule. Keeps the look-ahead linear.
  let insideRuleUntil = 0;

  // Consumes what a sticky regex matches. For `[...]+` peggy keeps an array of the characters,
  // which takes more than a gigabyte on a run that fills the largest file allowed.
  function run(regex) {
    regex.lastIndex = peg$currPos;
    if (!regex.test(input)) return false;
    peg$currPos = regex.lastIndex;
    return true;
  }
}

File
  = _ (Title _ / Directive _)* rules:(@Rule _ (Directive _ (Heading _)*)*)* End { return rules; }

// A page marks where each production ends, so there is nothing to tell apart.
Single
  = _ rule:Rule _ End { return [rule]; }
  / _ at:Here { nodes.notARule(at); }

End
  = !.
  / "" { nodes.unexpected(offset()); }

// Rules

Rule
  = head:Head _ body:Body looseLines:(_ @Heading)* { return nodes.rule(head, body, looseLines); }

Head
  = label:Label? name:RuleName _ "::=" {
      seenRule = true;
      nodes.startRule(name.offset, name.name);
      labelsStandAlone = label?.alone ?? false;
      return { label: label?.text, ...name };
    }

RuleName
  = name:Name { return { name, offset: offset() }; }

RuleStart
  = Label? Name _ "::="

// "[12]" is also a class. It is a label only at the start of the line that holds the name, or on
// a line of its own where the labels before it stood like that.
Label
  = &"[" LineStart text:LabelText Inline alone:(&{ return !seenRule || labelsStandAlone; } "\n" _)?
    { return { text, alone: alone !== null }; }

LabelText
  = $("[" [A-Z]? [0-9]+ ("." [0-9]+)* [a-zA-Z]* "]")

Body
  = alternatives:Alternatives { return { alternatives, text: text() }; }

// Expressions, loosest first

Alternatives
  = (Sequence / Missing)|1.., _ "|" _|

Sequence
  = Difference|1.., _ !LooseLines|

Difference
  = head:Repeat tail:(_ "-" _ @(Repeat / Missing))* { return nodes.difference(head, tail); }

Repeat
  = item:Primary marks:(_ @[?*+])* { return nodes.repeat(item, marks); }

Primary
  = Literal
  / CodePoint
  / Group
  / !RuleStart @(Reference / Pointer / Class)

Missing
  = "" { nodes.missing(offset()); }

Group
  = start:Open _ alternatives:Alternatives _ closed:")"? end:Here {
      depth--;
      return nodes.group(start, alternatives, closed !== null, end);
    }

Open
  = "(" { nodes.checkDepth(offset(), ++depth); return offset(); }

Reference
  = name:Name { return nodes.reference(offset(), name); }

// A hyphen between two words is part of the name. A difference of two names needs a space.
Name
  = $([A-Za-z_] &{ return run(/\w*/y); } ("-" &{ return run(/\w+/y); })*)

Literal
  = "'" value:$(&{ return run(/[^'\n]*/y); }) "'" { return nodes.literal(offset(), value); }
  / '"' value:$(&{ return run(/[^"\n]*/y); }) '"' { return nodes.literal(offset(), value); }
  / ['"] { nodes.unclosed(offset(), "literal"); }

CodePoint
  = value:Hex { return nodes.characters(offset(), false, [{ min: value, max: value }]); }

Hex
  = "#x" digits:$[0-9a-fA-F]+ { return nodes.hex(offset(), digits); }

// XPath and XQuery print the name of the other specification right behind the bracket.
Pointer
  = "[" url:$("http" "s"? "://" [^\] \n]+) "]" [A-Za-z0-9]* { return nodes.pointer(offset(), url); }

Class
  = LabelText Inline Name Inline "::=" { nodes.labelOrClass(offset()); }
  / "[" negated:"^"? ranges:ClassRange* "]" {
      nodes.checkClass(offset(), text());
      return nodes.characters(offset(), negated !== null, ranges);
    }
  / "[" { nodes.unclosed(offset(), "class"); }

ClassRange
  = min:ClassChar max:("-" @ClassChar)? { return nodes.range(offset(), text(), min, max ?? min); }

ClassChar
  = Hex
  / ([\uD800-\uDBFF] [\uDC00-\uDFFF] / [^\]\n]) { return text().codePointAt(0); }

// Lines that are not rules

// Succeeds before lines of bare words that lead up to the next rule. headings.ts decides what
// they are, once the defined names are known.
LooseLines
  = &{ return depth === 0 && offset() >= insideRuleUntil; } (Heading _)+
    (RuleStart / Directive / !. / end:Here &{ insideRuleUntil = end; return false; })

Heading
  = LineStart !RuleStart text:$(HeadingStart (!" - " HeadingChar)*) Inline LineEnd
    { return nodes.looseLine(offset(), text); }

// Above the first rule a line cannot be the rest of anything, so it may hold more punctuation.
Title
  = !RuleStart (HeadingStart (HeadingChar / [()'"?*+\u2018\u2019\u201C\u201D])* / [-=]|3..|)
    Inline LineEnd

HeadingStart
  = [A-Za-z0-9_]
  / char:[\u0080-\uFFFF] &{ return /[\p{L}\p{Cs}\xA7]/u.test(char); }
  / "#"+ " "

HeadingChar
  = !"/*" !"#x" [^=|[\]()'"?*+\u2018\u2019\u201C\u201D\n]

Directive
  = "@terminals" / "<?TOKENS?>"

// What means nothing

_
  = ((Space / "\n") &{ return run(/[\s\u200B]*/y); } / Comment / Note)*

Inline
  = (Spaces / Comment / Note)*

Spaces
  = Space &{ return run(/[^\S\n]*/y); }

Space
  = [ \t\v\f\u00A0\u2000-\u200B\u202F\u3000\uFEFF]

Comment
  = "/*" &{ return run(/[^]*?\*\//y); }
  / "/*" { nodes.unclosed(offset(), "comment"); }

Note
  = $("[" Spaces? ("WFC"i / "VC"i / "NSC"i) ":" [^\]]|1..200| "]")

LineStart
  = &{ return nodes.atLineStart(offset()); }

LineEnd
  = &"\n" / !.

Here
  = "" { return offset(); }
