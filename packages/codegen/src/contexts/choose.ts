// Which rule a value gets in each context, and where that leaves the parser.
import { encodingProblems } from "@razorts/diagnostics";
import { type Ahead, textAhead } from "./ahead.ts";
import { ATTRIBUTE_TEXT, type Choice, HTML_TEXT, refuse } from "./choice.ts";
import { inScript } from "./choose-script.ts";
import { inStyle } from "./choose-style.ts";
import { readContent, readEncodedContent } from "./content.ts";
import { COMPUTED, type Context, copyContext, elementOf, isTypeAttribute, NO_ATTRIBUTE } from "./context.ts";
import { isJson, type Rule, rule } from "./landing.ts";
import { isWholeValue, URL_RULES } from "./read-value.ts";
import { blockedScheme, isSchemeOpen } from "./url.ts";

function inUrl(context: Context, judge: Rule, ahead: Ahead): Choice {
  const { url, kind } = context;
  if (url === "query") return { encoder: rule("queryValue"), inAttribute: true };
  if (!context.held && isSchemeOpen(url)) {
    if (!isWholeValue(context, ahead)) return refuse(encodingProblems.branchesDisagree("a URL", "a URL"));
    return { encoder: rule("wholeValue", judge), changes: { url: "path" } };
  }
  // Whatever the value is, the whole is judged, or its scheme is behind it.
  const scheme = blockedScheme(context.value);
  return {
    encoder: kind === "urlList" && url === "path" ? rule("listedUrlPart") : ATTRIBUTE_TEXT,
    changes: kind === "refresh" ? {} : { url: "path" },
    problem: scheme ? encodingProblems.valueInScriptUrl(scheme) : undefined,
  };
}

function inValue(context: Context, ahead: Ahead): Choice {
  const { kind, script, style } = context;
  if (!context.quote) return { encoder: ATTRIBUTE_TEXT, tagProblem: encodingProblems.needsQuotes() };
  const judge = URL_RULES[kind];
  if (judge) return inUrl(context, judge, ahead);
  if (kind === "srcdoc")
    return isWholeValue(context, ahead) ? { encoder: rule("srcdoc") } : refuse(encodingProblems.mixedSrcdoc());
  if (kind === "htmxJson" && isWholeValue(context, ahead)) return { encoder: rule("htmxJson"), inAttribute: true };
  if (script) return { ...inScript(context, script, ahead), inAttribute: true };
  if (style) return { ...inStyle(context, style, ahead), inAttribute: true };
  const problem = kind === "framework" ? encodingProblems.valueInFrameworkAttribute(context.attribute) : undefined;
  return { encoder: ATTRIBUTE_TEXT, problem };
}

/** The guard for a value that the text ahead could turn into the end of its comment or CDATA section. */
function terminatorGuard({ state, escapeLevel }: Context, ahead: Ahead): Rule[] {
  const mayFollow = (rest: RegExp): boolean => ahead.kind !== "text" || rest.test(ahead.text);
  if (state === "cdata") return mayFollow(/^\]?(?:>|$)/) ? [rule("beforeCdataEnd")] : [];
  const isInComment = state === "comment" || state === "commentStart" || escapeLevel > 0;
  return isInComment && mayFollow(/^-?!?(?:>|$)/) ? [rule("beforeCommentEnd")] : [];
}

function inContent(context: Context, ahead: Ahead): Choice {
  const { state, tail, script, style } = context;
  if (script) return inScript(context, script, ahead);
  if (style) return inStyle(context, style, ahead);
  const guards = terminatorGuard(context, ahead);
  if (state === "commentStart") return { encoder: HTML_TEXT, guards, changes: { state: "comment" }, mayVanish: true };
  if (state === "rawText" && tail.startsWith("<")) guards.push(rule("afterOpening", tail, context.element));
  return { encoder: HTML_TEXT, guards };
}

function amongAttributes(context: Context): Choice {
  const touches = context.last === "quote" || context.state === "afterAttributes";
  return {
    encoder: rule("amongAttributes", elementOf(context)),
    guards: touches ? [rule("spaced")] : [],
    changes: { ...NO_ATTRIBUTE, state: "afterAttributes", last: "", type: context.type ?? COMPUTED },
  };
}

function byState(context: Context, ahead: Ahead): Choice {
  switch (context.state) {
    case "value":
      return inValue(context, ahead);
    case "afterAddedQuote":
      return { encoder: ATTRIBUTE_TEXT, tagProblem: encodingProblems.needsQuotes() };
    case "tagName":
    case "name":
    case "afterJudgedName":
      if (context.held) return { encoder: ATTRIBUTE_TEXT };
      return { encoder: ATTRIBUTE_TEXT, tagProblem: encodingProblems.splitName() };
    case "beforeName":
    case "afterName":
    case "afterAttributes":
      return amongAttributes(context);
    case "declaration":
      return refuse(encodingProblems.valueInToken(`"<!${context.tail}"`), { state: "bogusComment" });
    default:
      return inContent(context, ahead);
  }
}

/** A value could finish a character reference, and so spell a quote, where a second language reads the result. */
function referenceGuard({ reference, script, style, url }: Context, ahead: Ahead): Rule[] {
  if (!reference || !(script || style || url === "query")) return [];
  if (reference.startsWith("&#")) return [rule("afterNumberSign")];
  return url === "query" && textAhead(ahead).startsWith("=") ? [] : [rule("afterAmpersand")];
}

/** Reads a waiting `<` or `&` as plain text. The guards that it gives keep the value from making more of them. */
function settle(context: Context, ahead: Ahead): Rule[] {
  if (context.state === "tagOpen") {
    context.state = "text";
    readContent(context, "<");
    return [rule("afterLessThan")];
  }
  const guards = referenceGuard(context, ahead);
  if (context.reference) readEncodedContent(context, "", true);
  return guards;
}

/** The choice, and the contexts that can follow: a second one where an empty value leads elsewhere. */
export function choose(from: Context, ahead: Ahead): { choice: Choice; after: Context[] } {
  const context = copyContext(from);
  const guards = settle(context, ahead);
  const choice = byState(context, ahead);
  choice.guards = [...(choice.guards ?? []), ...guards];
  const isValueEmpty = context.state !== "value";
  const value = isTypeAttribute(context) ? COMPUTED : "";
  const after = Object.assign(context, { tail: "", value, isValueEmpty }, choice.changes);
  const splitsToken = (from.tail !== "" || from.reference !== "") && !isJson(choice.encoder);
  if (!choice.mayVanish && !splitsToken) return { choice, after: [after] };
  return { choice, after: [after, Object.assign(copyContext(from), { value, isValueEmpty })] };
}
