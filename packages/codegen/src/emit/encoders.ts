// From a landing to the encoder that is printed.
import { isFunction, type Node } from "../analyse/code-index.ts";
import { unwrap, type ViewCode } from "../analyse/view-code.ts";
import { isJson, type Landing, type Rule, rule } from "../contexts/landing.ts";

const UNCHANGED = rule("unchanged");
const AFTER_PERCENT_ENCODING = { queryValue: UNCHANGED, styleQuery: rule("styleUrlText") };

/** For each call that encodes: what is left to do in the places whose encoding it has done. */
const LEFT_TO_DO = new Map<string | undefined, Partial<Record<string, Rule>>>([
  ["Html.Encode", { htmlText: UNCHANGED, attributeText: UNCHANGED }],
  ["Ajax.JavaScriptStringEncode", { scriptText: UNCHANGED }],
  ["JSON.stringify", { jsonValue: rule("jsonText"), asJavaScript: rule("asJavaScript", rule("jsonText")) }],
  ["encodeURIComponent", AFTER_PERCENT_ENCODING],
  ["Url.Encode", AFTER_PERCENT_ENCODING],
]);

/** These write the script's own syntax, so they come before the encoding for an attribute. Brackets go inside spaces. */
const SCRIPT_GUARDS = [
  "bracketObject",
  "bracketNegative",
  "startStatement",
  "beforeDot",
  "beforeKeyword",
  "afterKeyword",
  "afterMinus",
  "jsxAttribute",
  "jsxReferences",
  "scriptEdges",
];

/** A semicolon does harm where it is not needed, so one branch that continues a statement is enough to leave it out. */
function agreed(guards: Rule[]): Rule[] {
  if (!guards.some(({ name }) => name === "continueStatement")) return guards;
  return guards.filter(({ name }) => name !== "continueStatement" && name !== "startStatement");
}

function isInScript(encoder: Rule): boolean {
  return isJson(encoder) || ["scriptText", "scriptComment", "jsxText", "jsxString", "htmxJson"].includes(encoder.name);
}

/** Where the whole expression has done the place's encoding itself, the encoder does not do it again. */
function withoutSecondEncoding(code: ViewCode, expression: Node, encoder: Rule): Rule {
  // The author wants JSON, not a `</script>` in it, so here the raw value goes back to being a string.
  const isRawJson = isInScript(encoder) && code.wrapsJson(expression);
  if (isRawJson && !code.unit.options.tolerant) code.unit.draft.wrap(expression, "", ".toString()");
  return LEFT_TO_DO.get(isRawJson ? "JSON.stringify" : code.called(expression))?.[encoder.name] ?? encoder;
}

/** `@items.forEach(item => { ... })` is a loop. Its `undefined` is not meant for the script. */
function isLoop(expression: Node): boolean {
  if (expression.type !== "CallExpression" || !expression.arguments.some(isFunction)) return false;
  const callee = unwrap(expression.callee);
  return (
    callee.type === "MemberExpression" && callee.property.type === "Identifier" && callee.property.name === "forEach"
  );
}

export function encoderFor(landing: Landing, code: ViewCode, expression: Node): Rule {
  const { encoder, inAttribute } = landing;
  const guards = agreed(landing.guards);
  if (isJson(encoder) && isLoop(unwrap(expression))) return rule("nothing");
  const innermost = withoutSecondEncoding(code, code.asWritten(expression), encoder);
  if (guards.length === 0 && !inAttribute) return innermost;
  const wrappers = [
    ...SCRIPT_GUARDS.flatMap((name) => guards.filter((guard) => guard.name === name)),
    ...(inAttribute ? [rule("inAttribute")] : []),
    ...guards.filter(({ name }) => !SCRIPT_GUARDS.includes(name)),
  ];
  return wrappers.reduce((inner, { name, args = [] }) => rule(name, inner, ...args), innermost);
}
