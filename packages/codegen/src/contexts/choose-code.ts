// The rules for a value in a script or a style, be that an element or an attribute.
import { encodingProblems } from "@razorts/diagnostics";
import { type Ahead, textAhead } from "./ahead.ts";
import { type Choice, refuse } from "./choice.ts";
import type { Context } from "./context.ts";
import { rule } from "./landing.ts";
import { afterScriptValue, type ScriptState } from "./script.ts";
import type { StyleState } from "./style.ts";
import { blockedScheme } from "./url.ts";

function inScriptCode(script: ScriptState): Choice {
  return {
    encoder: script.isJson ? rule("jsonValue") : rule("asJavaScript", rule("jsonValue")),
    guards: script.last.endsWith("-") ? [rule("afterMinus")] : [],
    changes: { script: afterScriptValue(script) },
  };
}

function inScriptText(context: Context, script: ScriptState): Choice {
  const isBlockComment = script.mode === "blockComment" || script.mode === "blockStar";
  const settled = script.mode === "templateDollar" ? "template" : script.mode;
  const mode = isBlockComment ? "blockComment" : settled;
  const isNearHtmlToken = context.tail !== "" || context.escapeLevel > 0 || context.state === "cdata";
  return {
    encoder: rule(isBlockComment ? "scriptComment" : "scriptText"),
    guards: isNearHtmlToken ? [rule("scriptEdges")] : [],
    changes: { script: { ...script, mode } },
    mayVanish: mode !== script.mode,
  };
}

export function inScript(context: Context, script: ScriptState): Choice {
  const mode = script.mode === "slash" && script.expectsValue ? "regex" : script.mode;
  const afterRaw = { script: { ...script, mode, isEscaped: false } };
  if (mode === "regex" || mode === "regexClass") return refuse(encodingProblems.valueInRegex(), afterRaw);
  if (script.isEscaped) return refuse(encodingProblems.valueInToken("a backslash"), afterRaw);
  return mode === "code" || mode === "slash" ? inScriptCode(script) : inScriptText(context, script);
}

/** The static text after a value in a `url(...)`, as far as it can belong to a scheme or an image type. */
const REST_OF_SCHEME = /^[\w:/+.;,-]{0,40}/;

function inStyleUrl(style: StyleState, ahead: Ahead): Choice {
  if (style.url === "query") return { encoder: rule("styleQuery") };
  if (style.url === "path") return { encoder: rule("styleUrlText") };
  const encoder = rule("styleUrl", style.urlStart, REST_OF_SCHEME.exec(textAhead(ahead))?.[0]);
  const scheme = blockedScheme(style.urlStart ?? "");
  if (scheme) return { encoder, problem: encodingProblems.valueInScriptUrl(scheme) };
  return { encoder, changes: { style: { ...style, url: "scheme", urlStart: undefined } } };
}

export function inStyle(context: Context, style: StyleState, ahead: Ahead): Choice {
  if (style.isEscaped)
    return refuse(encodingProblems.valueInToken("a backslash"), { style: { ...style, isEscaped: false } });
  if (context.tail.startsWith("<")) return refuse(encodingProblems.valueInToken(`"${context.tail}"`));
  if (style.url) return inStyleUrl(style, ahead);
  if (style.mode === "string") return { encoder: rule("styleText") };
  if (style.mode === "comment")
    return { encoder: rule("styleComment"), changes: { style: { ...style, tail: "" } }, mayVanish: true };
  const takesDeclarations = context.state === "value" && style.startsDeclaration;
  return {
    encoder: rule(takesDeclarations ? "styleDeclarations" : "styleValue"),
    changes: { style: { ...style, tail: "", startsDeclaration: takesDeclarations } },
    mayVanish: style.tail === "/",
  };
}
