// The notation of XML 1.0, section 6, and what surrounds it in real files.
// rules.ts collects the rules, and nodes.ts builds their expressions.

{
  const { rules, nodes, resume } = options;
  let depth = 0;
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

  function start(label, { name, at }) {
    rules.start({ label, name, at }, peg$currPos);
    nodes.startRule(at, name);
    return true;
  }
}

File
  = (Resume / Opening) (Rule _ / Directive _ ((Heading / Title) _)*)* End

// Where a file marks its rules, all that stands before a name is its label.
Opening
  = &{ return rules.marked; } _ (MarkedRule _ / at:Here { nodes.notARule(at); })
  / _ (Title _)*

// Comments, literals and classes are passed over whole, so that nothing in them is taken for a rule.
Resume
  = &{ if (resume) peg$currPos = rules.boundary; return resume; }
    (&{ return peg$currPos < rules.haltedAt; } Junk)* (!(RuleStart / DirectiveStart) Junk)*

Junk
  = "/*" &{ return nodes.commentCloses(peg$currPos) && run(/[^]*?\*\//y); }
  / ("//" / CommentHash) &{ return run(/.*/y); }
  / "'" &{ return run(/[^'\n]*'/y); }
  / '"' &{ return run(/[^"\n]*"/y); }
  / "[" &{ return run(/[^\]\n]{0,200}\]/y); }
  / [A-Za-z0-9_] &{ return run(/[\w-]*/y); }
  / . &{ return run(/\s*/y); }

End
  = !.
  / "" { nodes.unexpected(offset()); }

// Rules

Rule
  = Head RuleBody
  / BadHead

MarkedRule
  = label:$("[" [^\]]|0..20| "]")? _ name:RuleName _ "::=" &{ return start(label || undefined, name); }
    RuleBody

RuleBody
  = _ body:Body looseLines:(_ @Heading)* { rules.finish(body, looseLines); }

Head
  = label:Label? name:RuleName _ "::=" {
      rules.labelsStandAlone = label?.alone ?? false;
      start(label?.text, name);
    }

// A misspelt rule, or a declaration of REx's, is no part of the rule above it.
BadHead
  = head:BadHeadStart {
      if (head.name) start(undefined, head.name);
      else rules.leave(peg$currPos);
      nodes.unexpected(head.sign);
    }

BadHeadStart
  = &{ return rules.seenRule; } LineStart @(
      "<?" !"TOKENS?>" { return { sign: offset() }; }
    / Name Inline sign:Here ("<<" / ">>" / "==" / "\\\\") { return { sign }; }
    / Label? name:RuleName Inline sign:Here (":"? "=" / ("?" / "^" Name) _ "::=")
      { return { name, sign }; }
  )

RuleName
  = name:Name { return { name, at: offset() }; }

RuleStart
  = Label? Name _ "::="
  / BadHeadStart

// "[12]" is also a class. It is a label only at the start of the line that holds the name, or on
// a line of its own where the labels before it stood like that.
Label
  = &"[" LineStart text:LabelText Inline alone:(&{ return !rules.seenRule || rules.labelsStandAlone; } "\n" _)?
    { return { text, alone: alone !== null }; }

LabelText
  = $("[" [A-Z]? [0-9]+ ("." [0-9]+)* [a-zA-Z]* "]")

Body
  = alternatives:Alternatives { return { alternatives, at: offset(), text: text() }; }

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

// ShEx puts the names of terminals in angle brackets, as BNF does with all.
Name
  = Word
  / "<" @Word ">"

// A hyphen between two words is part of the name. A difference of two names needs a space.
Word
  = $([A-Za-z_] &{ return run(/\w*/y); } ("-" &{ return run(/\w+/y); })*)

Literal
  = ("'" &{ return run(/[^'\n]*'/y); } / '"' &{ return run(/[^"\n]*"/y); })
    { return nodes.literal(offset(), text()); }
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
  / "[" Gap negated:"^"? Gap ranges:(@ClassRange Gap)* "]" {
      nodes.checkClass(offset(), text());
      return nodes.characters(offset(), negated !== null, ranges);
    }
  / "[" { nodes.unclosed(offset(), "class"); }

ClassRange
  = "#" first:BareHex "-#" last:BareHex { return nodes.bareRange(offset(), text(), first, last); }
  / min:ClassChar max:(Gap "-" Gap @ClassChar)?
    { return nodes.range(offset(), text(), min, max ?? min); }

BareHex
  = $[0-9a-fA-F]|2..6|

// Space that only sets the elements of a page apart.
Gap
  = (&" " &{ return rules.skipsGap(peg$currPos); } .)*

ClassChar
  = Hex
  / ([\uD800-\uDBFF] [\uDC00-\uDFFF] / [^\]\n]) { return text().codePointAt(0); }

// Lines that are not rules

// Succeeds before lines of bare words that lead up to the next rule. headings.ts decides what
// they are, once the defined names are known.
LooseLines
  = &{ return depth === 0 && offset() >= insideRuleUntil; } (Heading _)+
    (RuleStart / DirectiveStart / !. / end:Here &{ insideRuleUntil = end; return false; })

Heading
  = !{ return rules.marked; } LineStart !RuleStart text:$(HeadingStart (!" - " HeadingChar)*)
    Inline LineEnd { return { at: offset(), text }; }

// Above the first rule a line cannot be the rest of anything, so it may hold more punctuation.
Title
  = !{ return rules.seenRule; } !RuleStart (HeadingStart (HeadingChar / [()'"?*+\u2018\u2019\u201C\u201D])* / [-=]|3..|)
    Inline LineEnd

HeadingStart
  = [A-Za-z0-9_]
  / char:[\u0080-\uFFFF] &{ return /[\p{L}\p{Cs}\xA7]/u.test(char); }

HeadingChar
  = !"/*" !"#x" !(Space ("#" Space / "//")) [^=|[\]()'"?*+\u2018\u2019\u201C\u201D\n]

DirectiveStart
  = "@terminals" / "<?TOKENS?>" / "@pass" ![A-Za-z0-9_]

// "@pass" says what may stand between tokens, which no production has a say in.
Directive
  = name:DirectiveName (&{ return name !== "@pass"; } / _ Alternatives)

DirectiveName
  = name:$DirectiveStart {
      rules.leave(peg$currPos);
      nodes.startRule(offset(), name);
      if (name !== "@pass") rules.markTerminals(offset());
      return name;
    }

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
  = "/*" &{ return nodes.commentCloses(peg$currPos) && run(/[^]*?\*\//y); }
  / "/*" { nodes.unclosed(offset(), "comment"); }
  / ("//" / CommentHash) &{ return run(/[^\n]*/y); } { nodes.checkLineComment(offset(), text()); }

// "#20" and "#PCDATA" are mistakes, and must not make the rest of their line vanish.
CommentHash
  = "#" (&(Space / [#!*=\n-]) / !.)
  / &"#" LineStart "#" !{ return rules.marked; } !([xXU] / [0-9a-fA-F]+ ![0-9a-zA-Z] / [A-Z]|3|)

Note
  = $("[" Spaces? ("WFC"i / "VC"i / "NSC"i) ":" [^\]]|1..200| "]")

LineStart
  = &{ return nodes.atLineStart(offset()); }

LineEnd
  = &"\n" / !.

Here
  = "" { return offset(); }
