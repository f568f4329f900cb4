// The script reader against a real parser, on generated programs. SEED and RUNS ask for other and more of them.
import { Script } from "node:vm";
import fc from "fast-check";
import { parseSync } from "oxc-parser";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { afterScriptValue, readScript, sitesOf, startScript } from "../src/contexts/script.ts";
import { GRAMMARS, MARK, programs } from "./programs.ts";

const RUNS = { seed: Number(process.env.SEED ?? 20_261_224), numRuns: Number(process.env.RUNS ?? 2000) };

type Language = keyof typeof GRAMMARS;

function nodesOf(node) {
  if (typeof node !== "object" || node === null) return [];
  return [...(node.type ? [node] : []), ...Object.values(node).flatMap(nodesOf)];
}

function placeOf(node, attributeValues): string {
  if (attributeValues.has(node) && node.type === "Literal") return "jsxString";
  if (node.regex) return "regex";
  if (node.type === "Block") return "blockComment";
  if (node.type === "JSXText") return "jsxText";
  if (node.type === "Literal") return node.raw === MARK ? "code" : typeof node.value === "string" ? "text" : "part";
  return ["Line", "Hashbang", "TemplateElement"].includes(node.type) ? "text" : "part";
}

function runsInNode(source: string): boolean {
  try {
    return Boolean(new Script(source));
  } catch {
    return false;
  }
}

/** What the reader does not follow: a lone variable called `let`, `([T])`, `a + b as T`, and `f<T>` with no call. */
function isKnownGap({ type, expression, typeAnnotation }): boolean {
  if (type === "TSParenthesizedType") return /TupleType|TypeLiteral/.test(typeAnnotation.type);
  if (type === "ExpressionStatement") return expression.name === "let";
  if (type === "TSAsExpression" || type === "TSSatisfiesExpression") return /Binary|Logical/.test(expression.type);
  return type === "TSInstantiationExpression";
}

/** Where the parser finds each mark, or undefined if the program is invalid or a mark is only part of a token. */
function parsedSites(source: string, language: Language) {
  const isScript = language === "script";
  const { program, comments, errors } = parseSync(`a.${language.startsWith("ts") ? language : "js"}`, source, {
    sourceType: isScript ? "script" : "module",
  });
  if (errors.length > 0 || (isScript && !runsInNode(source))) return undefined;
  const nodes = [...nodesOf(program), ...comments];
  // The parser leaves these reserved words to a later stage.
  if (!isScript && nodes.some(({ name }) => name === "await" || name === "yield")) return undefined;
  if (nodes.some(isKnownGap)) return undefined;
  const attributeValues = new Set(nodes.filter(({ type }) => type === "JSXAttribute").map(({ value }) => value));
  const bodies = nodes.flatMap((node) => {
    if (node.type === "ArrowFunctionExpression") return node.body.start;
    return node.type === "ExpressionStatement" ? node.start : [];
  });
  const sites = [...source.matchAll(new RegExp(MARK, "g"))].map(({ index }) => {
    const node = nodes.findLast(({ start, end }) => start <= index && index < end);
    return { place: placeOf(node, attributeValues), startsBody: bodies.includes(index) };
  });
  return sites.some(({ place }) => place === "part") ? undefined : sites;
}

function readSites(source: string, type: string | undefined) {
  const [first, ...others] = source.split(MARK);
  let state = readScript(startScript(false, type), first);
  return others.map((text) => {
    const sites = sitesOf(state);
    state = readScript(afterScriptValue(state), text);
    return sites;
  });
}

/** Where the type does not say how a script is parsed, some share of values may have several readings, one of them right. */
const CASES: [language: Language, type: string | undefined, mostInDoubt: number][] = [
  ["script", "", 0],
  ["module", "module", 0],
  ["ts", "text/typescript", 0],
  ["tsx", "text/babel", 0.02],
  ["script", undefined, 0.1],
  ["script", "*", 0.15],
  ["module", "*", 0.05],
];

for (const [language, type, mostInDoubt] of CASES) {
  const isSure = mostInDoubt === 0;
  test(`${language} in ${type === undefined ? "an attribute" : `type="${type}"`} is read as oxc reads it`, () => {
    const counts = { programs: 0, values: 0, unsure: 0 };
    const property = fc.property(programs(GRAMMARS[language]), (source) => {
      const expected = parsedSites(source, language);
      if (!expected) return;
      counts.programs++;
      for (const [index, sites] of readSites(source, type).entries()) {
        const { place, startsBody } = expected[index];
        const places = [...new Set(sites.map((site) => site.place))];
        const message = `value ${index} is in ${place}, and was read as ${JSON.stringify(sites)}`;
        assert.ok(places.includes(place) && (!isSure || places.length === 1), message);
        if (isSure && !startsBody) assert.is.not(sites[0].role, "body", message);
        if (isSure) assert.is.not(sites[0].role, "name", message);
        counts.values++;
        if (places.length > 1) counts.unsure++;
      }
    });
    fc.assert(property, { ...RUNS, includeErrorInReport: true });
    if (process.env.RUNS) console.log(language, type, counts);
    assert.ok(counts.programs > RUNS.numRuns / 5, `only ${counts.programs} programs were valid`);
    assert.ok(
      counts.unsure <= counts.values * mostInDoubt,
      `${counts.unsure} of ${counts.values} values were in doubt`,
    );
  });
}

test.run();
