// From a landing to the encoder that is printed.
import type { Node } from "../analyse/code-index.ts";
import { type Call, unwrap, type ViewCode } from "../analyse/view-code.ts";
import { type Landing, type Rule, rule } from "../contexts/landing.ts";

const ENCODES_QUERY = /^(?:encodeURIComponent|Url\.Encode)$/;

function isJson({ name }: Rule): boolean {
  return name === "jsonValue" || name === "asJavaScript";
}

/** Drops a call and keeps its one argument. */
function dropCall(code: ViewCode, call: Call): void {
  const [argument] = call.arguments;
  if (!argument || code.unit.options.tolerant) return;
  code.unit.draft.replace({ start: call.start, end: call.callee.end }, "");
  code.remove(call.callee);
}

/** Where the whole expression has done the place's encoding itself, the encoder does not do it again. */
function withoutSecondEncoding(code: ViewCode, expression: Node, encoder: Rule): Rule {
  const called = code.called(expression) ?? "";
  const { name } = encoder;
  const isScriptText = name === "scriptText" || name === "scriptComment";
  const isRawJson = code.wrapsJson(expression) && (isJson(encoder) || isScriptText || name === "htmxJson");
  const isSingleArgument =
    called !== "" &&
    (expression as Call).arguments.length === 1 &&
    (expression as Call).arguments[0]?.type !== "SpreadElement";
  if (isRawJson || (isScriptText && called === "Ajax.JavaScriptStringEncode" && isSingleArgument))
    dropCall(code, expression as Call);
  if (isJson(encoder) && (isRawJson || called === "JSON.stringify"))
    return name === "jsonValue" ? rule("jsonText") : rule(name, rule("jsonText"));
  if (called === "Html.Encode" && (name === "htmlText" || name === "attributeText")) return rule("unchanged");
  if (ENCODES_QUERY.test(called) && name === "queryValue") return rule("attributeText");
  return ENCODES_QUERY.test(called) && name === "styleQuery" ? rule("styleUrlText") : encoder;
}

export function encoderFor(landing: Landing, code: ViewCode, expression: Node): Rule {
  const { guards } = landing;
  let encoder = withoutSecondEncoding(code, unwrap(expression), landing.encoder);
  if (guards.includes("escapeWhole")) encoder = rule("scriptTextEscapedWhole");
  if (guards.includes("afterMinus")) encoder = rule("afterMinus", encoder);
  if (landing.inAttribute) encoder = rule("inAttribute", encoder);
  for (const guard of guards) if (guard !== "escapeWhole" && guard !== "afterMinus") encoder = rule(guard, encoder);
  return encoder;
}
