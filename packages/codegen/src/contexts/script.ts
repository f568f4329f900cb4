// Enough of JavaScript's lexical grammar to tell code from strings, comments and regular expressions.

export interface ScriptState {
  /** `slash`, `templateDollar` and `blockStar` wait for the next character to say what the last one was. */
  mode:
    | "code"
    | "slash"
    | "string"
    | "template"
    | "templateDollar"
    | "lineComment"
    | "blockComment"
    | "blockStar"
    | "regex"
    | "regexClass";
  isJson: boolean;
  quote: string;
  isEscaped: boolean;
  /** Open brackets: `(`, `c` for a condition's, `{` for a block's, `o` for an object's, `$` for a substitution's. */
  brackets: string;
  /** Whether a `/` here starts a regular expression. */
  expectsValue: boolean;
  /**
   * The last token, as far as it matters: the start of a keyword, `_` for any other operand, or the end of a run of
   * punctuation. There, `^` marks the start of a line, and `*` is an operator that nothing can continue.
   */
  last: string;
  isWordOpen: boolean;
  startsLine: boolean;
}

export function startScript(isJson: boolean): ScriptState {
  return {
    mode: "code",
    isJson,
    quote: "",
    isEscaped: false,
    brackets: "",
    expectsValue: true,
    last: "",
    isWordOpen: false,
    startsLine: true,
  };
}

const BEFORE_VALUE =
  "return typeof instanceof in of new delete void throw case default do else yield await extends".split(" ");
const BEFORE_CONDITION = ["if", "while", "for", "with"];
const KEYWORD_STARTS = new Set(
  [...BEFORE_VALUE, ...BEFORE_CONDITION].flatMap((keyword) => [...keyword].map((_, at) => keyword.slice(0, at + 1))),
);
/** Deeper than any real script nests. Outer brackets are forgotten, which keeps each step's cost constant. */
const DEEPEST_BRACKETS = 256;
const WORD = /[\w$#\u0080-\uFFFF]/;
const LINE_END = /[\n\r\u2028\u2029]/;

function readWord(state: ScriptState, character: string): void {
  const isProperty = state.last === ".";
  const word = (state.isWordOpen || isProperty ? state.last : "") + character;
  // All other words are alike, which keeps the branches of a view from multiplying states.
  state.last = KEYWORD_STARTS.has(word) ? word : "_";
  state.expectsValue = BEFORE_VALUE.includes(state.last);
  state.isWordOpen = true;
}

function opensObject({ expectsValue, last }: ScriptState): boolean {
  return expectsValue && !/^(?:|else|do|[;{})]|=>)$/.test(last);
}

function openBracket(state: ScriptState, bracket: string): void {
  state.brackets = (state.brackets + bracket).slice(-DEEPEST_BRACKETS);
  state.expectsValue = true;
}

/** A closer of the wrong sort closes nothing: its opener was in a branch that was not taken. */
function closeBracket(state: ScriptState, character: string): void {
  const open = state.brackets.at(-1);
  const isRoundOpen = open === "(" || open === "c";
  if (isRoundOpen === (character === ")")) state.brackets = state.brackets.slice(0, -1);
  if (character === "}" && open === "$") state.mode = "template";
  state.expectsValue = character === ")" ? open === "c" : open !== "o";
}

function readBracket(state: ScriptState, character: string): void {
  if (character === "(") openBracket(state, BEFORE_CONDITION.includes(state.last) ? "c" : "(");
  else if (character === "{") openBracket(state, opensObject(state) ? "o" : "{");
  else closeBracket(state, character);
  state.last = character;
}

function readPunctuation(state: ScriptState, character: string): void {
  const run = state.last + character;
  if (run === "<!--" || run === "^-->") {
    state.mode = "lineComment";
    state.last = "";
    return;
  }
  const endsOperand = character === "]" || run === "++" || run === "--" || (run === "_." && state.isWordOpen);
  state.expectsValue = !endsOperand;
  if (character === "-" && state.startsLine) state.last = "^-";
  else state.last = /^(?:<!-?|\^--|\+\+|--|=>|\.\.\.?)$/.test(run) ? run : character;
}

function readCode(state: ScriptState, character: string): void {
  if (/\s/.test(character)) {
    state.isWordOpen = false;
    state.startsLine ||= LINE_END.test(character);
    if (/[-+!<]$/.test(state.last)) state.last = "*";
    return;
  }
  if (WORD.test(character)) readWord(state, character);
  else {
    if (character === "/") state.mode = "slash";
    else if (character === '"' || character === "'" || character === "`") {
      state.mode = character === "`" ? "template" : "string";
      state.quote = character === "`" ? "" : character;
    } else if ("(){}".includes(character)) readBracket(state, character);
    else readPunctuation(state, character);
    state.isWordOpen = false;
  }
  state.startsLine = false;
}

/** The state after a complete value, such as a string or a JSON literal. */
export function afterScriptValue(state: ScriptState): ScriptState {
  return { ...state, mode: "code", quote: "", expectsValue: false, last: "_", isWordOpen: false, startsLine: false };
}

function readSlash(state: ScriptState, character: string): void {
  if (character === "/") state.mode = "lineComment";
  else if (character === "*") state.mode = "blockComment";
  else {
    Object.assign(state, state.expectsValue ? { mode: "regex" } : { mode: "code", expectsValue: true, last: "*" });
    read(state, character);
  }
}

function readLiteral(state: ScriptState, character: string): void {
  const { mode } = state;
  if (state.isEscaped) state.isEscaped = false;
  else if (character === "\\") state.isEscaped = true;
  else if (mode === "template") {
    if (character === "$") state.mode = "templateDollar";
    else if (character === "`") Object.assign(state, afterScriptValue(state));
  } else if (mode === "regex" && character === "[") state.mode = "regexClass";
  else if (mode === "regexClass" && character === "]") state.mode = "regex";
  // No string or regular expression spans lines, so a line's end also limits the harm of a wrong guess.
  else if (character === "\n" || character === (mode === "regex" ? "/" : state.quote))
    Object.assign(state, afterScriptValue(state));
}

function read(state: ScriptState, character: string): void {
  switch (state.mode) {
    case "code":
      readCode(state, character);
      break;
    case "slash":
      readSlash(state, character);
      break;
    case "templateDollar":
      if (character === "{") {
        openBracket(state, "$");
        Object.assign(state, { mode: "code", expectsValue: true, last: "(" });
      } else {
        state.mode = "template";
        readLiteral(state, character);
      }
      break;
    case "lineComment":
      if (LINE_END.test(character)) Object.assign(state, { mode: "code", startsLine: true });
      break;
    case "blockComment":
    case "blockStar":
      state.startsLine ||= LINE_END.test(character);
      state.mode =
        character === "*" ? "blockStar" : state.mode === "blockStar" && character === "/" ? "code" : "blockComment";
      break;
    default:
      readLiteral(state, character);
  }
}

export function readScript(from: ScriptState, text: string): ScriptState {
  const state = { ...from };
  // CRLF is one line end, also after a backslash.
  for (const character of text.replace(/\r\n?/g, "\n")) read(state, character);
  return state;
}

export function describeScript({ mode }: ScriptState): string {
  if (mode === "string" || mode === "template" || mode === "templateDollar") return "a script string";
  if (mode === "lineComment" || mode === "blockComment" || mode === "blockStar") return "a script comment";
  return "script code";
}
