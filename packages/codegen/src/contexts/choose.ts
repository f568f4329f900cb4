// Which rule a value gets in each context, and where that leaves the parser.
import { encodingProblems } from "@razorts/diagnostics";
import { type Ahead, textAhead } from "./ahead.ts";
import { ATTRIBUTE_TEXT, type Choice, HTML_TEXT, refuse } from "./choice.ts";
import { inScript } from "./choose-script.ts";
import { inStyle } from "./choose-style.ts";
import { readContent, readEncodedContent } from "./content.ts";
import {
  COMPUTED,
  type Context,
  copyContext,
  elementOf,
  innermost,
  isInName,
  isTypeAttribute,
  NO_ATTRIBUTE,
} from "./context.ts";
import { conversionsAt } from "./conversions.ts";
import type { Dialect } from "./dialect.ts";
import { isJson, type Rule, rule } from "./landing.ts";
import { isWholeValue, URL_RULES } from "./read-value.ts";
import { blockedScheme, isSchemeOpen } from "./url.ts";

function inUrl(context: Context, judge: Rule, ahead: Ahead): Choice {
  const { url, kind } = context;
  if (url === "query") return { encoder: rule("queryValue"), inAttribute: true };
  if (url === "parameter" && /^[\w.[\]-]*=/.test(textAhead(ahead)))
    return { encoder: rule("queryValue"), inAttribute: true, changes: { url: "query" } };
  if (!context.held && isSchemeOpen(url)) {
    if (!isWholeValue(context, ahead)) return refuse(encodingProblems.branchesDisagree("a URL", "a URL"));
    return { encoder: rule("wholeValue", judge), changes: { url: "path" } };
  }
  // Whatever the value is, the whole is judged, or its scheme is behind it.
  const scheme = blockedScheme(context.value);
  return {
    encoder: kind === "urlList" && url !== "start" ? rule("listedUrlPart") : ATTRIBUTE_TEXT,
    changes: kind === "refresh" && url === "start" ? {} : { url: "computed" },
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

/** The guards for a value that the text beside it could turn into the end of its comment or element. */
function edgeGuards({ state, escapeLevel, tail, element }: Context, ahead: Ahead): Rule[] {
  const isInComment = state === "comment" || state === "commentStart" || escapeLevel > 0;
  const mayEndComment = isInComment && (ahead.kind !== "text" || /^-?!?(?:>|$)/.test(ahead.text));
  return [
    ...(mayEndComment ? [rule("beforeCommentEnd")] : []),
    ...(state === "rawText" && tail.startsWith("<") ? [rule("afterOpening", tail, element)] : []),
  ];
}

function inContent(context: Context, ahead: Ahead, { isXml }: Dialect): Choice {
  const { state, script, style } = context;
  if (script) return inScript(context, script, ahead);
  if (style) return inStyle(context, style, ahead);
  if (state === "cdata") return { encoder: rule("cdata"), guards: context.tail ? [rule("afterCdataBracket")] : [] };
  const isInXmlComment = isXml && (state === "comment" || state === "commentStart");
  const guards = isInXmlComment ? [rule("inXmlComment")] : edgeGuards(context, ahead);
  if (state === "commentStart") return { encoder: HTML_TEXT, guards, changes: { state: "comment" }, mayVanish: true };
  return { encoder: HTML_TEXT, guards };
}

/** A meta's `http-equiv`: empty if the tag surely has none, and undefined if that is unknown. */
function equivalentOf({ tag, type }: Context, ahead: Ahead): string | undefined {
  if (tag !== "meta" || type !== undefined) return undefined;
  const rest = /^[^<>]*>/.exec(textAhead(ahead).slice(0, 4096))?.[0];
  return rest === undefined || /http-equiv/i.test(rest) ? undefined : "";
}

function amongAttributes(context: Context, ahead: Ahead, { isXml, isWeb }: Dialect): Choice {
  const touches = context.last === "quote" || context.state === "afterAttributes";
  const dialect = isXml ? (isWeb ? "xml" : "plainXml") : undefined;
  return {
    encoder: rule("amongAttributes", elementOf(context), equivalentOf(context, ahead), dialect),
    guards: touches ? [rule("spaced")] : [],
    changes: { ...NO_ATTRIBUTE, state: "afterAttributes", last: "", type: context.type ?? COMPUTED },
  };
}

function byState(context: Context, ahead: Ahead, dialect: Dialect): Choice {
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
      return amongAttributes(context, ahead, dialect);
    case "declaration":
      return refuse(encodingProblems.valueInToken(`"<!${context.tail}"`), { state: "bogusComment" });
    default:
      return inContent(context, ahead, dialect);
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

/** Keeps out the characters that XML forbids. Text may be markup or a promise, which only the writer takes apart. */
function addXmlRules(
  choice: Required<Pick<Choice, "guards" | "conversions">> & Choice,
  context: Context,
  ahead: Ahead,
): void {
  const { state, style } = context;
  const { name } = choice.encoder;
  const isText = name === "htmlText" || name === "cdata";
  // No reader of XML takes a date in the form that `String` gives.
  if (isText || name === "attributeText") choice.conversions.push(rule("datetimeValue"));
  // A list of classes is encoded as it is joined, and so passes no guard.
  if (isText || context.attribute === "class") choice.conversions.push(rule("xmlValue"));
  if (!isText) choice.guards.push(rule(state === "value" || name === "amongAttributes" ? "inXmlAttribute" : "inXml"));
  if (state !== "text") return;
  if (style) choice.inAttribute = true;
  else if (isText && /^\]?>/.test(textAhead(ahead))) choice.guards.push(rule("beforeCdataEnd"));
}

interface Chosen {
  choice: Choice;
  /** The contexts that can follow: a second one where an empty value leads elsewhere. */
  after: Context[];
}

/** The embedded markup's rule, with the care that the script or comment around it needs. A name is judged whole. */
function chooseEmbedded(from: Context, inner: Context, ahead: Ahead, dialect: Dialect): Chosen {
  const { choice, after } = choose(inner, ahead, dialect);
  if (!isInName(inner)) choice.guards = [...(choice.guards ?? []), ...edgeGuards(from, ahead)];
  // The guard has kept a value after `<!` from starting a comment.
  if (inner.state === "declaration" && from.state === "rawText") choice.problem = undefined;
  const tails = from.tail === "" || isInName(inner) ? [""] : ["", from.tail];
  return {
    choice,
    after: tails.flatMap((tail) => after.map((each) => Object.assign(copyContext(from), { tail, inner: each }))),
  };
}

export function choose(from: Context, ahead: Ahead, dialect: Dialect): Chosen {
  if (innermost(from) !== from) return chooseEmbedded(from, innermost(from), ahead, dialect);
  const context = copyContext(from);
  const settling = settle(context, ahead);
  const conversions = conversionsAt(context, ahead, dialect);
  const found = byState(context, ahead, dialect);
  const choice = Object.assign(found, { guards: [...(found.guards ?? []), ...settling], conversions });
  if (dialect.isXml) addXmlRules(choice, context, ahead);
  const isValueEmpty = context.state !== "value";
  const value = isTypeAttribute(context) ? COMPUTED : "";
  const after = Object.assign(context, { tail: "", value, isValueEmpty }, choice.changes);
  const splitsToken =
    (from.tail !== "" || from.reference !== "") && !isJson(choice.encoder) && choice.encoder.name !== "cdata";
  if (!choice.mayVanish && !splitsToken) return { choice, after: [after] };
  return { choice, after: [after, Object.assign(copyContext(from), { value, isValueEmpty })] };
}
