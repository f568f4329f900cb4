// The rules for a value in a script, be that an element or an attribute.
import { encodingProblems } from "@razorts/diagnostics";
import type { Ahead } from "./ahead.ts";
import { type Choice, refuse } from "./choice.ts";
import type { Context } from "./context.ts";
import { rule } from "./landing.ts";
import { afterScriptValue, type ScriptState } from "./script.ts";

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

export function inScript(context: Context, script: ScriptState, _ahead: Ahead): Choice {
  const mode = script.mode === "slash" && script.expectsValue ? "regex" : script.mode;
  const afterRaw = { script: { ...script, mode, isEscaped: false } };
  if (mode === "regex" || mode === "regexClass") return refuse(encodingProblems.valueInRegex(), afterRaw);
  if (script.isEscaped) return refuse(encodingProblems.valueInToken("a backslash"), afterRaw);
  return mode === "code" || mode === "slash" ? inScriptCode(script) : inScriptText(context, script);
}
