// The table of the encoding contract: which rule a value gets in each context, and where that leaves the parser.
import { encodingProblems, type Problem } from "@razorts/parser";
import { type Ahead, textAhead } from "./ahead.ts";
import { readEncodedContent } from "./content.ts";
import { COMPUTED, type Context, elementOf, NO_ATTRIBUTE } from "./context.ts";
import { type Guard, type Rule, rule } from "./landing.ts";
import { isWholeValue, URL_RULES, unquotedProblem } from "./read-value.ts";
import { afterScriptValue, type ScriptState } from "./script.ts";
import type { StyleState } from "./style.ts";

export interface Choice {
  encoder: Rule;
  inAttribute?: boolean;
  guards?: Guard[];
  /** What the value changes in the context. */
  changes?: Partial<Context>;
  /** Set where an empty value would let the text on its two sides join. */
  mayVanish?: boolean;
  problem?: Problem | undefined;
}

const HTML_TEXT = rule("htmlText");
const ATTRIBUTE_TEXT = rule("attributeText");

function refuse(problem: Problem): Choice {
  return { encoder: ATTRIBUTE_TEXT, problem };
}

function inScript(context: Context, script: ScriptState): Choice {
  const { mode } = script;
  if (mode === "regex" || mode === "regexClass" || (mode === "slash" && script.expectsValue))
    return refuse(encodingProblems.valueInRegex());
  if (script.isEscaped) return refuse(encodingProblems.valueInToken("a backslash"));
  if (mode === "code" || mode === "slash") {
    const encoder = script.isJson ? rule("jsonValue") : rule("asJavaScript", rule("jsonValue"));
    return {
      encoder,
      guards: script.last.endsWith("-") ? ["afterMinus"] : [],
      changes: { script: afterScriptValue(script) },
    };
  }
  const isBlockComment = mode === "blockComment" || mode === "blockStar";
  const next = isBlockComment ? "blockComment" : mode === "templateDollar" ? "template" : mode;
  return {
    encoder: rule(isBlockComment ? "scriptComment" : "scriptText"),
    guards: context.tail || context.escapeLevel > 0 ? ["escapeWhole"] : [],
    changes: { script: { ...script, mode: next } },
    mayVanish: next !== mode,
  };
}

function inStyleUrl(style: StyleState): Choice {
  if (style.url === "query") return { encoder: rule("styleQuery") };
  if (style.url === "path") return { encoder: rule("styleUrlText") };
  const encoder = style.url === "start" ? rule("styleUrl") : rule("styleUrlAfter", style.urlStart);
  return { encoder, changes: { style: { ...style, url: "scheme", urlStart: undefined } } };
}

function inStyle(context: Context, style: StyleState): Choice {
  if (style.isEscaped) return refuse(encodingProblems.valueInToken("a backslash"));
  if (context.tail) return refuse(encodingProblems.valueInToken(`"${context.tail}"`));
  if (style.url) return inStyleUrl(style);
  if (style.mode === "string") return { encoder: rule("styleText") };
  if (style.mode === "comment")
    return { encoder: rule("styleComment"), changes: { style: { ...style, tail: "" } }, mayVanish: true };
  const takesDeclarations = context.state === "value" && style.startsDeclaration;
  const changes = { style: { ...style, tail: "", startsDeclaration: takesDeclarations } };
  return {
    encoder: rule(takesDeclarations ? "styleDeclarations" : "styleValue"),
    changes,
    mayVanish: style.tail === "/",
  };
}

function inUrl(context: Context, judge: Rule, ahead: Ahead): Choice {
  const { url, kind, value } = context;
  const scheme = /^(?:javascript|vbscript):|^data:(?=[^;,]*[;,])/i.exec(value)?.[0];
  const problem = scheme ? encodingProblems.valueInScriptUrl(scheme.toLowerCase()) : undefined;
  if (!context.held && url !== "path" && url !== "query") {
    if (!isWholeValue(context, ahead)) return refuse(encodingProblems.branchesDisagree("a URL", "a URL"));
    return { encoder: rule("wholeValue", judge), changes: { url: "path" } };
  }
  if (url === "query") return { encoder: rule("queryValue"), problem };
  // Whatever the value is, the whole is judged, or its scheme is behind it.
  const encoder = kind === "urlList" && url === "path" ? rule("listedUrlPart") : ATTRIBUTE_TEXT;
  return { encoder, changes: { url: "path" }, problem };
}

function inValue(context: Context, ahead: Ahead): Choice {
  const { kind, script, style } = context;
  const judge = URL_RULES[kind];
  if (judge) return inUrl(context, judge, ahead);
  if (kind === "srcdoc")
    return isWholeValue(context, ahead) ? { encoder: rule("srcdoc") } : refuse(encodingProblems.mixedSrcdoc());
  if (kind === "htmxJson" && isWholeValue(context, ahead)) return { encoder: rule("htmxJson"), inAttribute: true };
  if (script) return { ...inScript(context, script), inAttribute: true };
  if (style) return { ...inStyle(context, style), inAttribute: true };
  const problem = kind === "framework" ? encodingProblems.valueInFrameworkAttribute(context.attribute) : undefined;
  return { encoder: ATTRIBUTE_TEXT, problem };
}

function mayEndComment(ahead: Ahead): boolean {
  return ahead.kind !== "text" || /^-?!?(?:>|$)/.test(ahead.text);
}

function inContent(context: Context, ahead: Ahead): Choice {
  const { state, tail, script, style } = context;
  if (script) return inScript(context, script);
  if (style) return inStyle(context, style);
  const guards: Guard[] =
    (state.startsWith("comment") || context.escapeLevel > 0) && mayEndComment(ahead) ? ["beforeCommentEnd"] : [];
  if (state === "commentStart") return { encoder: HTML_TEXT, guards, changes: { state: "comment" }, mayVanish: true };
  return {
    encoder: state === "rawText" && tail.startsWith("<") ? rule("afterOpening", tail, context.element) : HTML_TEXT,
    guards,
  };
}

function amongAttributes(context: Context): Choice {
  const touches = context.last === "quote" || context.state === "afterAttributes";
  return {
    encoder: rule("amongAttributes", elementOf(context)),
    guards: touches ? ["spaced"] : [],
    changes: { ...NO_ATTRIBUTE, state: "afterAttributes", last: "", type: context.type ?? COMPUTED },
  };
}

function byState(context: Context, ahead: Ahead): Choice {
  const problem = unquotedProblem(context);
  if (problem) return refuse(problem);
  switch (context.state) {
    case "value":
      return inValue(context, ahead);
    case "tagName":
    case "name":
      return context.held ? { encoder: ATTRIBUTE_TEXT } : refuse(encodingProblems.splitName());
    case "beforeName":
    case "afterName":
    case "afterAttributes":
      return amongAttributes(context);
    case "declaration":
      return refuse(encodingProblems.valueInToken(`"<!${context.tail}"`));
    default:
      return inContent(context, ahead);
  }
}

/** A value could finish a character reference, and so spell a quote, where a second language reads the result. */
function referenceGuard({ reference, script, style, url }: Context, ahead: Ahead): Guard[] {
  if (!reference || !(script || style || url === "query")) return [];
  if (reference.startsWith("&#")) return ["afterNumberSign"];
  return url === "query" && textAhead(ahead).startsWith("=") ? [] : ["afterAmpersand"];
}

export function choose(from: Context, ahead: Ahead): { choice: Choice; after: Context[] } {
  const context = { ...from };
  if (context.reference) readEncodedContent(context, "", true);
  const choice = byState(context, ahead);
  choice.guards = [...(choice.guards ?? []), ...referenceGuard(from, ahead)];
  const value = context.state === "value" && /^(?:type|encoding)$/.test(context.attribute) ? COMPUTED : "";
  const after = { ...context, tail: "", value, isValueEmpty: context.state !== "value", ...choice.changes };
  const isNeverEmpty = context.script !== undefined && after.script?.mode === "code";
  const mayVanish = choice.mayVanish || ((from.tail !== "" || from.reference !== "") && !isNeverEmpty);
  return { choice, after: mayVanish ? [after, { ...from, isValueEmpty: after.isValueEmpty }] : [after] };
}
