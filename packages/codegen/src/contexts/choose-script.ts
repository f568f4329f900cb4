// The rules for a value in a script, be that an element or an attribute.
import { encodingProblems } from "@razorts/diagnostics";
import { decodeReferences } from "@razorts/runtime/rules";
import { type Ahead, textAhead } from "./ahead.ts";
import { type Choice, refuse } from "./choice.ts";
import type { Context } from "./context.ts";
import { type Rule, rule } from "./landing.ts";
import type { Site } from "./script/site.ts";
import { afterScriptValue, narrowScript, type ScriptState, sitesOf } from "./script.ts";

// What the text after a value starts with.
const GAP = String.raw`(?:\s|/\*(?:[^*]|\*(?!/))*\*/|//.*\n)*`;
const NAME_START = String.raw`[\p{ID_Start}$_]`;
const EXPONENT = String.raw`[eE][-+]?\d`;
/** Not the `.5` or `.e3` that may go on a number. */
const MEMBER = String.raw`\.(?!${EXPONENT})${GAP}${NAME_START}`;
const DOT = new RegExp(`^${MEMBER}`, "u");
const TIGHTER_THAN_MINUS = new RegExp(String.raw`^${GAP}(?:${MEMBER}|\?\.(?!\d)|\*\*)|^[ \t]*\[`, "u");
const KEYWORD = /^(?:in|instanceof|as|satisfies)(?![\p{ID_Continue}$])/u;
const REST_OF_NAME = new RegExp(String.raw`^(?![eE](?:[-+\d]|$)|n\b|_(?:\d|$))${NAME_START}`, "u");
const CALL_OR_ASSIGNMENT = /^(?:\(|[ \t]*=(?!=))/;
/** Enough to see past a comment, and little enough to keep the patterns cheap. */
const LOOKAHEAD = 200;

/** The script's own part of the text after a value, and whether the script ends there. */
function scriptAhead({ state, quote }: Context, ahead: Ahead): [text: string, isLast: boolean] {
  const text = textAhead(ahead);
  if (state === "rawText") {
    const end = text.search(/<\/script[\s/>]/i);
    return end < 0 ? [text, false] : [text.slice(0, end), true];
  }
  const isValue = state === "value";
  const end = !isValue ? text.search(/<|\]\]>/) : quote === "added" ? text.search(/[\s>]/) : text.indexOf(quote);
  const own = end < 0 ? text : text.slice(0, end);
  return [state === "cdata" ? own : decodeReferences(own), isValue && end >= 0];
}

function needsName({ role }: Site, next: string): boolean {
  if (role === "name" || (REST_OF_NAME.test(next) && !KEYWORD.test(next))) return true;
  return role !== "key" && role !== "jsxAttribute" && CALL_OR_ASSIGNMENT.test(next);
}

/** What keeps a literal whole and apart from its neighbours. Each leaves alone a literal that needs no help. */
function literalGuards(context: Context, sites: Site[], next: string): Rule[] {
  // A browser's own handlers are never read as one expression.
  const isBody = (site: Site): boolean => site.role === "body";
  const isOperand = TIGHTER_THAN_MINUS.test(next);
  const startsStatement = sites.every(({ role }) => role === "nextStatement");
  const guards = {
    startStatement: isOperand && startsStatement,
    continueStatement: isOperand && !startsStatement,
    bracketObject: /^on/.test(context.attribute) ? sites.some(isBody) : sites.every(isBody),
    bracketNegative: isOperand,
    afterKeyword: sites.some(({ touches }) => touches === "keyword"),
    beforeDot: DOT.test(next),
    beforeKeyword: KEYWORD.test(next),
    jsxAttribute: sites.some(({ role }) => role === "jsxAttribute"),
  };
  return Object.entries(guards).flatMap(([name, isNeeded]) => (isNeeded ? [rule(name)] : []));
}

function inScriptCode(context: Context, { isJson }: ScriptState, sites: Site[], following: string): Choice {
  const guards = sites.some(({ touches }) => touches === "minus") ? [rule("afterMinus")] : [];
  if (isJson) return { encoder: rule("jsonValue"), guards };
  const encoder = rule("asJavaScript", rule("jsonValue"));
  const next = following.slice(0, LOOKAHEAD);
  // A number can be part of a name, as in `row@(id).hide()`, so nothing may come between them.
  if (sites.every((site) => needsName(site, next)))
    return { encoder, guards, problem: encodingProblems.valueAsScriptName() };
  return { encoder, guards: [...guards, ...literalGuards(context, sites, next)] };
}

function edgeGuards({ tail, escapeLevel, state }: Context): Rule[] {
  return tail !== "" || escapeLevel > 0 || state === "cdata" ? [rule("scriptEdges")] : [];
}

function inScriptText(context: Context, script: ScriptState, places: Set<Site["place"]>): Choice {
  return {
    encoder: rule(places.has("blockComment") ? "scriptComment" : "scriptText"),
    guards: edgeGuards(context),
    mayVanish: script.readings.some(({ mode }) => mode === "templateDollar" || mode === "blockStar"),
  };
}

function inJsx(context: Context, places: Set<Site["place"]>): Choice {
  const mayBeCode = [...places].some((place) => place !== "text" && !place.startsWith("jsx"));
  return {
    encoder: rule(places.has("jsxText") ? "jsxText" : "jsxString"),
    guards: mayBeCode || edgeGuards(context).length > 0 ? [rule("jsxReferences")] : [],
    // An SVG script has its references decoded once before JSX sees them.
    inAttribute: context.state === "text",
  };
}

function bySites(context: Context, script: ScriptState, following: string): Choice {
  const sites = sitesOf(script);
  const places = new Set(sites.map(({ place }) => place));
  const isOnly = (...wanted: Site["place"][]): boolean =>
    places.size > 0 && [...places].every((place) => wanted.includes(place));
  if (isOnly("code")) return inScriptCode(context, script, sites, following);
  if (isOnly("text", "blockComment")) return inScriptText(context, script, places);
  if (isOnly("regex")) return refuse(encodingProblems.valueInRegex());
  if (isOnly("escape")) return refuse(encodingProblems.valueInToken("a backslash"));
  if (places.has("jsxText") || places.has("jsxString")) return inJsx(context, places);
  return refuse(encodingProblems.scriptIsAmbiguous());
}

export function inScript(context: Context, from: ScriptState, ahead: Ahead): Choice {
  const [following, isLast] = scriptAhead(context, ahead);
  const isDisputed = from.readings.length > 1 && new Set(sitesOf(from).map(({ place }) => place)).size > 1;
  const script = isDisputed ? narrowScript(from, following, isLast) : from;
  return { ...bySites(context, script, following), changes: { script: afterScriptValue(script) } };
}
