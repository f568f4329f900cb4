// One way to read a script so far. It keeps only what can change how later text is read.

/** The slashes, `templateDollar` and `blockStar` wait for the next character to say what the last one was. */
export type Mode =
  | "code"
  | "slash"
  | "lessThanSlash"
  | "string"
  | "template"
  | "templateDollar"
  | "lineComment"
  | "blockComment"
  | "blockStar"
  | "regex"
  | "regexClass"
  | "jsxText"
  | "jsxString";

/** What the grammar expects next. A keyword stands for the place straight after it. */
export type Position =
  | "statement"
  /** A statement, except that `{` opens an object: after `export default`, and where a library's attribute starts. */
  | "statementOrObject"
  | "operand"
  | "operator"
  | "afterValue"
  /** After a name that starts a statement, and so may be a label. */
  | "afterLabel"
  | "afterCast"
  /** After a declared name, a parameter list or a type: `=` can follow, but not `/`. */
  | "afterBinding"
  /** Nothing can continue the statement, as after `break` or an arrow's block. */
  | "end"
  | "binding"
  /** After a comma in a declaration. Branches that leave a bracket unpaired may lead here by mistake. */
  | "nextBinding"
  | "property"
  | "key"
  | "arrowBody"
  | "condition"
  | "asyncStatement"
  | "afterAsyncParameters"
  /** In a loop's head, where `of` is an arrow's parameter only if `=>` follows. */
  | "afterAsyncOf"
  | "afterTypeParameters"
  | "tagStart"
  /** In or straight after a JSX tag that so far could be a type, as `<T>` could. */
  | "afterTypeName"
  | "async"
  | "break"
  | "export"
  | "for"
  | "from"
  | "import"
  | "interface"
  | "let"
  | "return"
  | "type";

/** What no bracket closes. It ends with its statement at the latest. */
const UNBRACKETED = [
  "function",
  "functionExpression",
  "method",
  "arrow",
  "class",
  "classExpression",
  "declaration",
  "initializer",
  "conditional",
  "case",
  "moduleClause",
  "typeAlias",
  "annotation",
  "assertion",
] as const;

export type FrameKind =
  | (typeof UNBRACKETED)[number]
  | "block"
  | "object"
  | "classBody"
  | "array"
  | "parentheses"
  | "asyncParentheses"
  | "parameters"
  | "condition"
  | "forHead"
  | "substitution"
  | "typeBrackets"
  /** Not yet known to be a function type's parameters or to group a type. */
  | "typeParentheses"
  | "typeParameters"
  | "typeArguments"
  | "cast"
  | "jsxTag"
  | "jsxEmptyTag"
  | "jsxEndTag"
  | "jsxChildren"
  | "jsxExpression";

/** The kind of function around, which decides whether `await` and `yield` are keywords. */
export type Scope = "" | "async" | "*" | "async*";

export interface Frame {
  readonly kind: FrameKind;
  readonly scope: Scope;
}

export interface Dialect {
  readonly isModule: boolean;
  readonly hasTypes: boolean;
  readonly hasJsx: boolean;
}

export interface Reading {
  readonly dialect: Dialect;
  mode: Mode;
  quote: string;
  isEscaped: boolean;
  /** The unfinished word or number, as far as it matters. */
  word: string;
  /** The unfinished run of punctuation. */
  punctuation: string;
  position: Position;
  /** What is open, innermost last. The first is the script itself. */
  frames: Frame[];
  startsLine: boolean;
  /** Set for one character, at a syntax error. That rules this reading out if another has none. */
  isBroken: boolean;
}

export function startReading(dialect: Dialect, position: Position, scope: Scope = ""): Reading {
  return {
    dialect,
    mode: "code",
    quote: "",
    isEscaped: false,
    word: "",
    punctuation: "",
    position,
    frames: [{ kind: "block", scope }],
    startsLine: true,
    isBroken: false,
  };
}

export function copyReading(reading: Reading): Reading {
  return { ...reading, frames: [...reading.frames] };
}

/** Deeper than any real script nests. Outer frames are forgotten, which keeps each step's cost constant. */
const DEEPEST_FRAMES = 512;
/** A view's loop may write `[` or `?` any number of times, and must still come to a state that it has seen. */
const LONGEST_RUN = 6;
const IN_RUN: ReadonlySet<FrameKind> = new Set(["array", "conditional", "arrow"]);
const IS_UNBRACKETED: ReadonlySet<FrameKind> = new Set(UNBRACKETED);

export function innermost({ frames }: Reading): Frame {
  return frames[frames.length - 1] as Frame;
}

export function isIn(reading: Reading, ...kinds: FrameKind[]): boolean {
  return kinds.includes(innermost(reading).kind);
}

export function open(reading: Reading, kind: FrameKind, position: Position, scope?: Scope): void {
  const { frames } = reading;
  reading.position = position;
  const isCapped = kind === "array" || kind === "conditional";
  if (isCapped && frames.slice(-LONGEST_RUN).every((frame) => IN_RUN.has(frame.kind))) return;
  frames.push({ kind, scope: scope ?? innermost(reading).scope });
  if (frames.length > DEEPEST_FRAMES) frames.splice(1, 1);
}

export function close(reading: Reading): void {
  if (reading.frames.length > 1) reading.frames.pop();
}

export function closeAll(reading: Reading, ...kinds: FrameKind[]): void {
  while (isIn(reading, ...kinds)) close(reading);
}

export function closeUnbracketed(reading: Reading): void {
  while (IS_UNBRACKETED.has(innermost(reading).kind)) close(reading);
}

export function innermostBracket({ frames }: Reading): FrameKind | undefined {
  return frames.findLast(({ kind }) => !IS_UNBRACKETED.has(kind))?.kind;
}

/** Moves on to the next statement, or to the next member of a class or object. */
export function endStatement(reading: Reading): void {
  closeUnbracketed(reading);
  if (isIn(reading, "block")) reading.position = "statement";
  else reading.position = isIn(reading, "object", "classBody") ? "key" : "operand";
}

const AFTER_OPERAND: ReadonlySet<Position> = new Set<Position>([
  "operator",
  "afterValue",
  "afterLabel",
  "afterAsyncParameters",
  "asyncStatement",
  "async",
  "import",
  "interface",
  "let",
  "type",
]);

export function followsOperand({ position }: Reading): boolean {
  return AFTER_OPERAND.has(position);
}
