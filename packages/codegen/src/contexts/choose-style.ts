// The rules for a value in a style, be that an element or an attribute.
import { encodingProblems } from "@razorts/diagnostics";
import { type Ahead, textAhead } from "./ahead.ts";
import { type Choice, refuse } from "./choice.ts";
import type { Context } from "./context.ts";
import { rule } from "./landing.ts";
import type { StyleState } from "./style.ts";
import { blockedScheme, isSchemeOpen } from "./url.ts";

/** The static text after a value in a `url(...)`, as far as it can belong to a scheme or an image type. */
const REST_OF_SCHEME = /^[\w:/+.;,-]{0,40}/;

function inStyleUrl(style: StyleState, ahead: Ahead): Choice {
  if (style.url === "query") return { encoder: rule("styleQuery") };
  if (!isSchemeOpen(style.url))
    return { encoder: rule("styleUrlText"), changes: { style: { ...style, url: "computed" } } };
  const encoder = rule("styleUrl", style.urlStart, REST_OF_SCHEME.exec(textAhead(ahead))?.[0]);
  const scheme = blockedScheme(style.urlStart ?? "");
  if (scheme) return { encoder, problem: encodingProblems.valueInScriptUrl(scheme) };
  return { encoder, changes: { style: { ...style, url: "scheme", urlStart: undefined } } };
}

function byMode(context: Context, style: StyleState, ahead: Ahead): Choice {
  if (style.isEscaped)
    return refuse(encodingProblems.valueInToken("a backslash"), { style: { ...style, isEscaped: false } });
  if (context.tail.startsWith("<")) return refuse(encodingProblems.valueInToken(`"${context.tail}"`));
  if (style.url) return inStyleUrl(style, ahead);
  if (style.mode === "string") return { encoder: rule("styleText") };
  if (style.mode === "comment")
    return { encoder: rule("styleComment"), changes: { style: { ...style, tail: "" } }, mayVanish: true };
  if (style.isInImport) return { encoder: rule("styleImport"), changes: { style: { ...style, tail: "" } } };
  const takesDeclarations = context.state === "value" && style.startsDeclaration;
  return {
    encoder: rule(takesDeclarations ? "styleDeclarations" : "styleValue"),
    changes: { style: { ...style, tail: "", startsDeclaration: takesDeclarations } },
    mayVanish: style.tail === "/",
  };
}

export function inStyle(context: Context, style: StyleState, ahead: Ahead): Choice {
  if (style.hexDigits === 0) return byMode(context, style, ahead);
  const ended = { ...style, hexDigits: 0 };
  return { changes: { style: ended }, ...byMode(context, ended, ahead), guards: [rule("afterHexEscape")] };
}
