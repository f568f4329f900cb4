// A syntax error that is good C#, or plain prose, gets a message that says so.
import { codeProblems, type Problem, type SourceFile, type Span } from "@razorts/diagnostics";

const WINDOW = 200;
const TYPE = String.raw`[A-Za-z_][\w.]*(?:<[\w\s,.<>[\]?]*>)?(?:\[\])*\??`;
const KEYWORDS =
  /^(?:const|let|var|return|await|new|typeof|case|else|of|in|as|function|class|throw|yield|delete|type|async|public|private|protected|readonly|static)$/;

const MODIFIERS = "public|private|protected|internal|static";

const MODIFIER = new RegExp(String.raw`\b((${MODIFIERS})\s+)(?:async\s+)?(?:function|const|let|var|class)\b`, "dg");
const TYPE_TEST = /\([^(){};]*?[\w)\]]\s+(is)\s+\w/dg;
const NAMED_ARGUMENT = /[(,]\s*((\w+)\s*:)/dg;
const DECLARATION = new RegExp(
  String.raw`(^|[;{}(,\n])\s*((?:(?:${MODIFIERS}|readonly|const|async)\s+)*(${TYPE})\s+([A-Za-z_]\w*))\s*(?=([=;,()]|\{\s*get\b)(?![=>]))`,
  "dg",
);
const CREATION = new RegExp(String.raw`(\bnew\s*(?:${TYPE}\s*(?:\(\))?|\[\])?\s*\{[^}]*)`, "dg");
const PREFIXED_STRING = /(?<![\w$])([$@]{1,2}")/dg;
const CAST = new RegExp(String.raw`(?<![\w$)\]]|(?:if|while|for|switch|catch)\s+)(\((${TYPE})\)\s*[A-Za-z_]\w*)`, "dg");
const PROSE =
  /(?:^|[\n{>;])[ \t]*((?:\p{L}[\p{L}'’]*|\d+)[,:!]?[ \t]+[\p{L}\d@][^\n=;{}<]*|\p{L}+[!?][ \t]*(?=[\r\n}<]))/dgu;

const TYPE_NAMES: Record<string, string> = {
  int: "number",
  long: "number",
  double: "number",
  float: "number",
  decimal: "number",
  bool: "boolean",
  DateTime: "Date",
  dynamic: "any",
  object: "unknown",
  List: "Array",
  IList: "Array",
  IEnumerable: "Iterable",
  Dictionary: "Map",
  Exception: "any",
};

function toTypeScript(type: string): string {
  return type
    .replace(/\w+/g, (name) => (Object.hasOwn(TYPE_NAMES, name) ? (TYPE_NAMES[name] as string) : name))
    .replace(/\?$/, " | null");
}

function respell(match: RegExpExecArray): Problem | undefined {
  const [, lead, written = "", type = "", name = "", follower] = match;
  if (KEYWORDS.test(type) || KEYWORDS.test(name)) return undefined;
  const typed = `${name}: ${toTypeScript(type)}`;
  if (follower === "(") {
    const method = { name, type: toTypeScript(type) };
    return codeProblems.typeBeforeName(written, `function ${name}(...): ${method.type}`, method);
  }
  const isParameter = (lead === "(" || lead === ",") && follower !== "=";
  if (follower === "," && !isParameter) return undefined;
  return codeProblems.typeBeforeName(written, isParameter ? typed : `let ${typed}`);
}

/** Each habit's pattern, the group that must touch the error, and its problem. */
const HABITS: [RegExp, number, (match: RegExpExecArray) => Problem | undefined][] = [
  [CREATION, 1, codeProblems.objectCreation],
  [PREFIXED_STRING, 1, codeProblems.prefixedString],
  [NAMED_ARGUMENT, 1, (match) => codeProblems.namedArgument(match[2] ?? "")],
  [TYPE_TEST, 1, () => codeProblems.typeTest(toTypeScript)],
  [MODIFIER, 1, (match) => codeProblems.memberModifier(match[2] ?? "")],
  [DECLARATION, 2, respell],
  [CAST, 1, (match) => codeProblems.prefixCast(toTypeScript(match[2] ?? ""))],
  [
    PROSE,
    1,
    (match) => (KEYWORDS.test(/^\w*/.exec(match[1] ?? "")?.[0] ?? "") ? undefined : codeProblems.textInCode()),
  ],
];

export function explainHabit(source: SourceFile, error: Span): [Problem, Span] | undefined {
  const from = Math.max(0, error.start - WINDOW);
  const text = source.text.slice(from, error.start + WINDOW);
  const at = error.start - from;
  for (const [pattern, group, explain] of HABITS) {
    for (const match of text.matchAll(pattern)) {
      const [start = 0, end = 0] = match.indices?.[group] ?? [];
      const touches = pattern === NAMED_ARGUMENT ? at === end - 1 : start <= at && at <= end;
      const problem = touches ? explain(match) : undefined;
      if (problem) return [problem, { start: from + start, end: from + end }];
    }
  }
  return undefined;
}
