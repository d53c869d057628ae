// The grammar of a script. Run `deno task grammar` after changing it.
//
// A script is read as a flat row of statements: IF and ENDIF are two of them, and blocks.ts pairs them up. So a block
// may span files, a mistake costs one statement, and no length of story deepens the stack.
//
// No rule tries two readings of more than a few tokens, which keeps time linear. Once a statement's form is certain,
// `wanted` notes what is missing in a writer's words. The nodes are typed in syntax.ts. A rule skips the blanks before
// its tokens, never those after them, so that spans are exact.

{
  const { state } = options;
  const [OPEN_BRACE, CLOSE_BRACE] = "{}"; // Peggy takes only balanced braces in an action.
  const span = () => state.lines.span(range().start, range().end);
  const wanted = (what) => state.wanted(what, offset());
  const complain = (message, hint) => state.complain(message, offset(), hint);
  const chain = (first, rest) => rest.length === 0 ? first : { kind: "chain", first, rest, span: span() };
  const command = (name, args) => ({ kind: "command", name: name.toUpperCase(), args });

  // Prose is most of a story, and `indexOf` crosses it many times faster than a rule can.
  const skipTo = (position) => (peg$currPos = position, true);
  const skipUntil = (mark) => skipTo((input.indexOf(mark, offset()) + 1 || input.length + 1) - 1);
}

// Naming the rule stops Peggy from collecting lists of expected tokens, which nobody is shown.
Script "script" = (Code / Text)*

Text = . &{ return skipUntil("[["); } { state.addText(range()); }

Code = "[[" (_ (Separator / LineComment / !"]]" &. (SoundStatement / BrokenStatement)))* _ ("]]" / !.)

SoundStatement
  = &{ return state.begin(offset()); }
    start:Offset statement:Statement end:Offset _ &{ return state.finish(statement, start, end, offset()); }

BrokenStatement = . &{ return skipTo(state.recover()); }

Statement = Label / Jump / Option / Choose / Assignment / BlockPart / Command / Definition / DataStatement / Inclusion / Native

// ---- Labels, jumps and menus

Label = ("#" &Word / "LABEL"i K) name:LabelName { return { kind: "label", name }; }

Jump
  = target:JumpTarget { return { kind: "jump", ...target }; }
  / "RETURN"i K { return { kind: "return" }; }
  / "END"i K { return { kind: "end" }; }

JumpTarget
  = "GOTO"i K label:LabelName { return { label, call: false }; }
  / "GOSUB"i K label:LabelName { return { label, call: true }; }

NeededJump = _ @(JumpTarget / &{ return wanted("GOTO or GOSUB"); })

Option = "OPTION"i K value:(_ "VALUE"i K Open @Argument Close)? target:NeededJump {
  return { kind: "option", value: value ?? undefined, ...target };
}

Choose = "CHOOSE"i K form:(_ "IF"i K _ @ChooseForm)? { return { kind: "choose", ...form }; }

ChooseForm
  = "WAIT"i K frames:Argument Then target:NeededJump { return { timeout: { frames, ...target } }; }
  / "CHANGED"i K Then _ ("GOSUB"i K / &{ return wanted("GOSUB"); }) onChange:LabelName { return { onChange }; }
  / &{ return wanted("WAIT or CHANGED"); }

// ---- Blocks

BlockPart
  = "IF"i K condition:NeededCondition Then jumps:(&(_ ("GOTO"i / "GOSUB"i / "RETURN"i) K) { return true; })? {
      return { kind: "if", condition, jumps: jumps ?? false };
    }
  / "ENDIF"i K { return { kind: "endif" }; }
  / ("ELSEIF"i / "ELIF"i) K condition:NeededCondition Then { return { kind: "elseif", condition }; }
  / "ELSE"i K { return { kind: "else" }; }
  / "WHILE"i K condition:LoopCondition { return { kind: "while", ...condition }; }
  / "WEND"i K { return { kind: "wend" }; }
  / ("DO"i / "REPEAT"i) K { return { kind: "do" }; }
  / "UNTIL"i K condition:LoopCondition { return { kind: "until", ...condition }; }
  / "FOR"i K variable:NeededVariable Equals from:Argument To to:Argument step:ForStep? {
      return { kind: "for", variable, from, to, step: step ?? undefined };
    }
  / "NEXT"i K variable:(Optional @Variable)? { return { kind: "next", variable: variable ?? undefined }; }
  / "SELECT"i K subject:Argument { return { kind: "select", subject }; }
  / "CASE"i K _ "ELSE"i K { return { kind: "case", values: [] }; }
  / "CASE"i K values:Argument|1.., _ ","| { return { kind: "case", values }; }
  / "ENDSELECT"i K { return { kind: "endselect" }; }

LoopCondition = Open condition:(_ @Condition)? Close { return condition ? { condition } : {}; }

ForStep = _ "STEP"i K minus:(_ Minus)? size:Argument { return { down: minus !== null, size }; }

// ---- Assignments

Assignment
  = "SET"i K _ @(EarlySet / @SetForm)
  / "LET"i K _ @LetForm
  / "SWAP"i K first:SimpleTarget Comma second:SimpleTarget { return { kind: "swap", first, second }; }
  / "INKEY"i K variable:NeededVariable {
      const value = { kind: "function", name: "INKEY", args: [], span: span() };
      return { kind: "assign", target: { kind: "variable", variable }, value, early: true };
    }

SetForm = target:(@SumTarget &ToOrAs / Target) (ToOrAs / _ &{ return wanted("TO"); }) _ source:(BareRandom / Source) {
  return { target, ...source };
}

LetForm
  = target:(@SumTarget &(_ "=") / Target) _ source:(
      operator:(Plus / Minus) "=" value:Argument { return { kind: "update", operator, value }; }
    / Equals _ @Source
  ) { return { target, ...source }; }

Source
  = "{" Lines values:Argument|1.., ListComma| CloseBrace { return { kind: "assignRow", values }; }
  / item:(WideItem / StringItem) { return { kind: "assignBytes", item }; }
  / value:Argument { return { kind: "assign", value }; }

EarlySet
  = "NOT"i K variable:NeededVariable { return { kind: "invert", variable, early: true }; }
  / !(SumTarget ToOrAs) variable:Variable _ operator:EarlyOperator value:Argument {
      return { kind: "update", target: { kind: "variable", variable }, operator, value, early: true };
    }

EarlyOperator = @(Plus / Minus) !"=" / "AND"i K { return "&"; } / "OR"i K { return "|"; }

BareRandom = "RANDOM"i K !(_ "(") {
  return { kind: "assign", value: { kind: "function", name: "RANDOM", args: [], span: span() }, early: true };
}

Target = Element / SimpleTarget

SimpleTarget
  = _ "[" _ direct:"@@"? variable:NeededVariable CloseBracket {
      return { kind: direct ? "variable" : "pointer", variable };
    }
  / variable:NeededVariable { return { kind: "variable", variable }; }

SumTarget = variable:NumberSum { return { kind: "variable", variable }; }
NumberSum = first:NumberProduct rest:(_ operator:(Plus / Minus) _ operand:NumberProduct { return { operator, operand }; })* {
  return chain(first, rest);
}
NumberProduct = first:Number rest:(_ operator:[*/] _ operand:Number { return { operator, operand }; })* {
  return chain(first, rest);
}

// ---- Commands

Command
  = name:$("CLEAROPTIONS"i / "CLEAR"i / "CENTER"i / "WAITKEY"i / "RANDOMIZE"i) K { return command(name, []); }
  / name:$OneValueCommand K a:Argument { return command(name, [a]); }
  / name:$("NEWLINE"i / "BACKSPACE"i) K a:(Optional @Value)? { return command(name, a ? [a] : []); }
  / name:$("AT"i / "REPCHAR"i / "MENUKEY"i) K args:TwoArguments { return command(name, args); }
  / name:$("MARGINS"i / "FADEOUT"i) K args:FourArguments { return command(name, args); }
  / name:"FILLATTR"i K area:FourArguments a:NextArgument { return command(name, [...area, a]); }
  / name:"MENUCONFIG"i K steps:TwoArguments more:(_ "," @Argument)|0..2| { return command(name, [...steps, ...more]); }
  / name:"BLIT"i K area:FourArguments At place:TwoArguments { return command(name, [...area, ...place]); }
  / name:"PUTATTR"i K value:Argument|1..2, _ ","| At place:TwoArguments { return command(name, [...value, ...place]); }
  / name:$("RAMSAVE"i / "RAMLOAD"i) K range:(Optional &Variable @SavedRange)? { return command(name, range ?? []); }
  / name:"SAVE"i K slot:Argument range:(_ "," @SavedRange)? { return command(name, [slot, ...range ?? []]); }

OneValueCommand
  = "PRINT"i / "CHARSET"i / "CHAR"i / "TAB"i / "INK"i / "PAPER"i / "BORDER"i / "BRIGHT"i / "FLASH"i / "PAGEPAUSE"i
  / "WINDOW"i / "WAIT"i / "PAUSE"i / "TYPERATE"i / "PICTURE"i / "DISPLAY"i / "SFX"i / "TRACK"i / "PLAY"i / "LOOP"i
  / "LOAD"i / "MENUJOY"i

SavedRange = first:NeededVariable count:(_ "," @Argument)? { return count ? [first, count] : [first]; }

Argument = _ @(Value / &{ return wanted("a value"); })
NextArgument = Comma @Argument
TwoArguments = Argument NextArgument
FourArguments = Argument NextArgument NextArgument NextArgument

// ---- Definitions and lists

Definition
  = "DECLARE"i K value:Argument _ ("AS"i K / &{ return wanted("AS"); }) name:NeededName {
      return { kind: "declare", name, value };
    }
  / "CONST"i K name:NeededName Equals value:Argument { return { kind: "const", name, value }; }
  / "DIM"i K name:NeededName Open size:(_ @Value)? Close items:(_ "=" OpenBrace @Item|1.., ListComma| CloseBrace)? {
      return { kind: "dim", name, size: size ?? undefined, items: items ?? [] };
    }
  / "ENUM"i K (_ Name)? OpenBrace members:Member|1.., ListComma| CloseBrace { return { kind: "enum", members }; }

Member = name:NeededName value:(_ "=" @Argument)? { return { name, value: value ?? undefined }; }

DataStatement
  = "DATA"i K Lines items:Item|1.., Lines "," Lines !"]]" &.| (_ "," Lines)? { return { kind: "data", items }; }
  / "READ"i K target:SimpleTarget { return { kind: "read", target }; }
  / "RESTORE"i K label:(Optional @Name)? { return { kind: "restore", label: label ?? undefined }; }

Item = _ item:(WideItem / StringItem / PlainItem) repeats:(_ "REPEAT"i K @Argument)* { return { ...item, repeats }; }

WideItem = !DeclaredWord word:$("WORD"i / "DWORD"i) K value:Argument {
  return { kind: "wide", size: word.length === 4 ? 2 : 4, value, span: span() };
}

StringItem = string:String { return { kind: "string", ...string }; }

PlainItem = value:Argument last:(_ (".." / "\u2026") @Argument)? {
  return last ? { kind: "range", first: value, last, span: span() } : { kind: "value", value, span: span() };
}

OpenBrace = _ ("{" / &{ return wanted(`'${OPEN_BRACE}'`); }) Lines
ListComma = Lines "," Lines !"}"
CloseBrace = Lines ("," Lines)? ("}" / &{ return wanted(`a comma or '${CLOSE_BRACE}'`); })

// ---- Other files, and native code

Inclusion = "INCLUDE"i K library:(_ "LIB"i K)? path:Path (_ "//" RestOfLine)? {
  return { kind: "include", library: library !== null, path };
}

Path = _ @(
    String
  / Apostrophe text:$(!Apostrophe [^\n])* Apostrophe { return { text, span: span() }; }
  / &{ return wanted("a file's name in quotes"); }
)

Native
  = "CALL"i K routine:NeededName { return { kind: "call", routine }; }
  / "IMPORT"i K name:NeededName _ ("FROM"i K / &{ return wanted("FROM"); }) path:Path {
      return { kind: "import", name, path };
    }
  / "ASM"i K name:NeededName exports:(_ "EXPORTS"i K @Names)? uses:(_ "USES"i K @Names)? _ body:AsmBody {
      return { kind: "asm", name, exports: exports ?? [], uses: uses ?? [], ...body };
    }

Names = NeededName|1.., _ ","|

AsmBody
  = ((";" / "//") [^\n]*)? ("\n" / &{ return wanted("the end of the line"); })
    start:Offset source:$(!AsmEnd [^\n]* "\n")* Blank* end:(AsmEnd { return span(); } / UnclosedAsm) RestOfLine {
      return { source, start, end };
    }

AsmEnd = Blank* "ENDASM" K
UnclosedAsm = &{ return state.unclosedAsm(); }

// ---- Conditions. A bracket may hold a condition or a value; expressions.ts checks which was due.

NeededCondition = _ @(Condition / &{ return wanted("a condition"); })

Condition = first:Test rest:(_ connective:$("AND"i / "OR"i) K _ operand:(Test / &{ return wanted("a condition"); }) {
  return { connective: connective.toLowerCase(), operand };
})* { return rest.length === 0 ? first : { kind: "logic", first, rest, span: span() }; }

Test
  = "NOT"i K Deeper operand:NeededCondition Shallower { return { kind: "not", operand, span: span() }; }
  / left:Value test:(_ @Comparison @Argument)? {
      return test ? { kind: "compare", comparison: test[0], left, right: test[1], span: span() } : left;
    }

Comparison = "<>" / "<=" / ">=" / "<" / ">" / "="

// ---- Values, from the loosest operators to the tightest

Value = first:Sum rest:(_ operator:("<<" / ">>") _ operand:(Sum / NoValue) { return { operator, operand }; })* {
  return chain(first, rest);
}
Sum = first:Product rest:(_ operator:(Plus / Minus) _ operand:(Product / NoValue) { return { operator, operand }; })* {
  return chain(first, rest);
}
Product = first:BitOr rest:(_ !"//" operator:[*/%] _ operand:(BitOr / NoValue) { return { operator, operand }; })* {
  return chain(first, rest);
}
BitOr = first:BitAnd rest:(_ operator:"|" _ operand:(BitAnd / NoValue) { return { operator, operand }; })* {
  return chain(first, rest);
}
BitAnd = first:Operand rest:(_ operator:"&" _ operand:(Operand / NoValue) { return { operator, operand }; })* {
  return chain(first, rest);
}
NoValue = &{ return wanted("a value"); }

Operand
  = Number
  / "@@" variable:NeededVariable { return { kind: "address", variable, span: span() }; }
  / "@" variable:NeededVariable { return { kind: "contents", variable, span: span() }; }
  / "(" Deeper _ operand:(Condition / NoValue) Shallower Close { return { kind: "group", operand, span: span() }; }
  / "[" Deeper address:Argument Shallower CloseBracket { return { kind: "indirect", address, span: span() }; }
  / "!" Deeper _ operand:(Operand / NoValue) Shallower { return { kind: "complement", operand, span: span() }; }
  / &Word @(Function / Element / Name)

Element = array:Name _ "(" Deeper index:Argument Shallower Close { return { kind: "element", array, index, span: span() }; }

Function
  = "LASTPOS"i K Open array:NeededName Close { return { kind: "lastpos", array, span: span() }; }
  / !DeclaredWord "CALL"i K routine:NeededName { return { kind: "native", routine, span: span() }; }
  / "NUMOPTIONS"i K !(_ "(") { return { kind: "function", name: "NUMOPTIONS", args: [], span: span() }; }
  / name:$FunctionName Open Deeper args:(!(_ ")") @Argument|1.., _ ","|)? Shallower Close {
      return { kind: "function", name: name.toUpperCase(), args: args ?? [], span: span() };
    }

FunctionName
  = ("RANDOM"i / "MIN"i / "MAX"i / "INKEY"i / "GETATTR"i / "ATTRVAL"i / "ATTRMASK"i / "ISDISK"i / "XPOS"i / "YPOS"i
    / "KEMPSTON"i / "OPTIONSEL"i / "OPTIONVAL"i / "NUMOPTIONS"i / "SAVERESULT"i) K
  / ("POSX"i / "POSY"i / "DATAEND"i) K &(_ "(" _ ")")

Deeper = &{ return state.descend(offset()); }
Shallower = &{ return state.ascend(); }

// ---- Words, numbers and strings

Variable = Number / Name
NeededVariable = _ @(Variable / &{ return wanted("a variable's name or number"); })

Name = name:Word !{ return state.isReserved(name); } { return { kind: "name", name, span: span() }; }
NeededName = _ @(Name / &{ return wanted("a name"); })

// Early stories have labels such as `Loop` that became keywords later, so names.ts judges those.
LabelName = _ @(
    name:Word !{ return state.endsBlock(name); } { return { kind: "name", name, span: span() }; }
  / &{ return wanted("a label's name"); }
)

// A keyword that the original lacks is a name wherever both readings fit and the story declares it.
DeclaredWord = word:Word &{ return state.isDeclared(word); }
Optional = _ !(word:Word &{ return state.startsNewStatement(word); })

Word = $([A-Za-z_] [A-Za-z0-9_]*)
K = ![A-Za-z0-9_]

Number
  = digits:$("0" [xX] [0-9a-fA-F]+ / "0" [bB] [01]+ / [0-9]+) {
      return { kind: "number", value: state.number(digits, offset()), span: span() };
    }
  / Apostrophe character:$([\ud800-\udbff] . / [^'\n]) Apostrophe { return { kind: "character", character, span: span() }; }
  / Apostrophe &{ return state.complain("single quotes hold exactly one character, as in 'A'", offset() - 1); }

String
  = '"' text:$(!"]]" [^"\n])* '"' { return { text, span: span() }; }
  / Quote text:$(!"]]" !Quote [^\n])* Quote { return { text, span: span() }; }
  / &Quote &{ return complain("unterminated string", "close it with \" on the same line; it cannot hold ]]"); }

// ---- Punctuation. What a word processor puts for a quote, a hyphen or a space counts as one.

Quote = ["\u201c-\u201f\u2033]
Apostrophe = ['\u2018-\u201b\u2032]
Plus = "+"
Minus = !"--" [\-\u2010-\u2015\u2212] { return "-"; }
Blank = [ \t\u00a0\u00ad\u2000-\u200f\u202f\u205f\u2060\u3000\ufeff]

Open = _ ("(" / &{ return wanted("'('"); })
Close = _ (")" / &{ return wanted("')'"); })
CloseBracket = _ ("]" / &{ return wanted("']'"); })
Comma = _ ("," / &{ return wanted("a comma and another value"); })
Equals = _ ("=" / &{ return wanted("'='"); })
Then = _ ("THEN"i K / &{ return wanted("THEN"); })
To = _ ("TO"i K / &{ return wanted("TO"); })
ToOrAs = _ ("TO"i / "AS"i) K
At = _ ("AT"i K / &{ return wanted("AT"); })

Separator = [:\n]
LineComment = ("--" / "#" !Word) RestOfLine { state.noteEarlyComment(span()); }
RestOfLine = [^\n]* { state.noteIgnored(text(), offset()); }
Lines = (_ LineComment? "\n")* _
_ = (Blank / "/*" &{ return skipTo(state.commentEnd(offset())); })*
Offset = "" { return offset(); }
