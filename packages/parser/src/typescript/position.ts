/** What the code so far leaves room for, which decides what `/`, `<` and `@` mean. */
export type CodePosition =
  /** A statement may start. */
  | "statement"
  /** The one statement of an `if`, an `else` or a loop must start. */
  | "body"
  /** A value must follow. */
  | "operand"
  /** A value may follow on this line, or the statement may end: after `return`, or a `>` that may close a type. */
  | "optionalOperand"
  /** After a dot, where a keyword is only a name. */
  | "member"
  /** An expression is complete. */
  | "operator";

const POSITIONS_AFTER = new Map<string, CodePosition>([
  ["else", "body"],
  ["do", "body"],
  ["return", "optionalOperand"],
  ["yield", "optionalOperand"],
  ["void", "optionalOperand"],
  ["await", "operand"],
  ["case", "operand"],
  ["delete", "operand"],
  ["in", "operand"],
  ["instanceof", "operand"],
  ["new", "operand"],
  ["throw", "operand"],
  ["typeof", "operand"],
]);

export function positionAfterWord(word: string, before: CodePosition): CodePosition {
  if (before === "member") return "operator";
  if (word === "of" && before === "operator") return "operand";
  return POSITIONS_AFTER.get(word) ?? "operator";
}

/** The next punctuation that matters as a unit, and the position after it. */
export function readOperator(
  text: string,
  at: number,
  before: CodePosition,
  opensLine: boolean,
): [number, CodePosition] {
  const first = text[at];
  const second = text[at + 1];
  const isPostfix = before === "operator" && !opensLine;
  if (first === ".") return second === "." ? [at + (text[at + 2] === "." ? 3 : 2), "operand"] : [at + 1, "member"];
  if (first === "#") return [at + 1, "member"];
  if (first === "?" && second === "?") return [at + 2, "operand"];
  if (first === "=" && second === ">") return [at + 2, "operand"];
  if (first === "<" && second === "<") return [at + 2, "operand"];
  if (first === ">") return [at + 1, "optionalOperand"];
  if ((first === "+" || first === "-") && second === first) return [at + 2, isPostfix ? "operator" : "operand"];
  if (first === "!" && second !== "=" && isPostfix) return [at + 1, "operator"];
  return [at + 1, "operand"];
}

/** Semicolons are optional, so a new line can start a statement wherever the last one can end. */
export function canStartStatement(position: CodePosition, opensLine: boolean): boolean {
  if (position === "statement" || position === "body") return true;
  return opensLine && (position === "operator" || position === "optionalOperand");
}
