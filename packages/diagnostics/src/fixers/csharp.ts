// C# as TypeScript.
import { type Fixer, insertion, matchAt, write } from "../quick-fix.ts";
import { bracketEnd, itemsIn, nextOutside, operandEnd } from "./extent.ts";

const CREATION = /new\b\s*([^{}();="]*?)\s*(?:\(\)\s*)?(?=\{)/y;
const LIST_TYPE = /\[\]$|^(?:I?List|Array|Collection)\b/;
const ASSIGNMENT = /^(\s*)@?([\w$]+)\s*[=:](?![=>])\s*([\s\S]*)$/;
const PROJECTION = /^(\s*)((?:[\w$]+\??\.)*([A-Za-z_$][\w$]*))(\s*)$/;

/** Undefined if a creation inside the code has no plain form. */
function withoutCreations(code: string): string | undefined {
  const start = nextCreation(code);
  if (start === undefined) return code;
  const created = readCreation(code, start);
  const rest = created && withoutCreations(code.slice(created.end));
  return created && rest !== undefined ? code.slice(0, start) + created.code + rest : undefined;
}

function nextCreation(code: string): number | undefined {
  for (const { 0: token, index } of code.matchAll(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`]*`|\bnew\b/g))
    if (token === "new" && matchAt(CREATION, code, index)) return index;
  return undefined;
}

function asProperty(member: string): string | undefined {
  if (ASSIGNMENT.test(member)) return member.replace(ASSIGNMENT, "$1$2: $3");
  if (!PROJECTION.test(member)) return member.trim() ? undefined : member;
  return member.includes(".") ? member.replace(PROJECTION, "$1$3: $2$4") : member;
}

function readCreation(text: string, start: number): { code: string; end: number } | undefined {
  const [head, type = ""] = matchAt(CREATION, text, start) ?? [];
  const end = head === undefined ? undefined : bracketEnd(text, start + head.length);
  if (head === undefined || end === undefined) return undefined;
  const isList = LIST_TYPE.test(type);
  const written = itemsIn(text, { start: start + head.length, end });
  // With a type of its own, bare names are a collection's items and not properties.
  if (!isList && type && written.some((item) => item.trim() && !ASSIGNMENT.test(item))) return undefined;
  const items = written
    .map((item) => withoutCreations(item))
    .map((item) => (isList || !item ? item : asProperty(item)));
  if (items.includes(undefined)) return undefined;
  const inside = items.join(",");
  return { code: isList ? `[${inside.includes("\n") ? inside : inside.trim()}]` : `{${inside}}`, end };
}

export const writeLiteral: Fixer = (text, { start }) => {
  const created = readCreation(text, start);
  if (!created) return undefined;
  // After an arrow, a brace would open a body.
  const isBody = created.code.startsWith("{") && text.slice(0, start).trimEnd().endsWith("=>");
  return write({ start, end: created.end }, isBody ? `(${created.code})` : created.code);
};

/** A hole with a format or a width, as in `{price:N2}`, has no plain form. */
export const writeTemplateLiteral: Fixer = (text, { start }) => {
  const prefix = matchAt(/[$@]{1,2}"/y, text, start)?.[0];
  if (!prefix) return undefined;
  const [isVerbatim, hasHoles] = [prefix.includes("@"), prefix.includes("$")];
  let code = "";
  for (let at = start + prefix.length; at < text.length; ) {
    const [character, pair] = [text[at] as string, text.slice(at, at + 2)];
    const isDoubled = (isVerbatim && pair === '""') || (hasHoles && (pair === "{{" || pair === "}}"));
    if (character === '"' && !isDoubled) return write({ start, end: at + 1 }, `\`${code}\``);
    if (!isVerbatim && /[\r\n]/.test(character)) return undefined;
    if (hasHoles && character === "{" && !isDoubled) {
      const close = nextOutside(text, at + 1, ":,");
      if (text[close] !== "}") return undefined;
      code += `$${text.slice(at, close + 1)}`;
      at = close + 1;
    } else if (character === "\\" && !isVerbatim) {
      code += pair === '\\"' ? '"' : pair;
      at += 2;
    } else {
      const isSpecial = /[\\`]/.test(character) || (character === "{" && code.endsWith("$"));
      code += isSpecial ? `\\${character}` : character;
      at += isDoubled ? 2 : 1;
    }
  }
  return undefined;
};

/** The problem's place starts at `(Type)` or `<Type>`. `spell` is told whether the value stands by itself. */
function recast(spell: (value: string, isAlone: boolean) => string): Fixer {
  return (text, { start }) => {
    const cast = matchAt(/(?:\([^()]*\)|<[^<>]*>)\s*/y, text, start)?.[0];
    const end = cast ? operandEnd(text, start + cast.length) : undefined;
    if (!cast || end === undefined) return undefined;
    const isAlone = /(?:[(,[]|[^=!<>]=)\s*$/.test(text.slice(0, start)) && matchAt(/\s*[;,)\]}]/y, text, end) !== null;
    return write({ start, end }, spell(text.slice(start + cast.length, end), isAlone));
  };
}

export function castFixers(type: string): Fixer[] {
  const assertion = recast((value, isAlone) => (isAlone ? `${value} as ${type}` : `(${value} as ${type})`));
  const converter = type === "number" ? "Number" : type === "string" ? "String" : undefined;
  return converter ? [assertion, recast((value) => `${converter}(${value})`)] : [assertion];
}

const TYPE_TEST = /is\s+(not\s+)?([\w.]+)(?=\s*(?:[)?]|&&|\|\|))/y;
const TESTED_PATH = /(?<=(?:[(,=?:]|&&|\|\|)\s*)[\w$]+(?:\??\.[\w$]+)*(?=\s+$)/;

/** The problem's place is the word `is`. `toTypeScript` gives a type's name there. */
export function writeTypeTest(toTypeScript: (type: string) => string): Fixer {
  return (text, { start }) => {
    const [test, not, written = ""] = matchAt(TYPE_TEST, text, start) ?? [];
    if (!test) return undefined;
    const end = start + test.length;
    const type = toTypeScript(written);
    const equals = not ? "!=" : "==";
    if (type === "null") return write({ start, end }, `${equals} null`);
    if (/^(?:true|false|[\d.]+)$/.test(type)) return write({ start, end }, `${equals}= ${type}`);
    const isClass = /^[A-Z]/.test(type);
    if (isClass && !not) return write({ start, end }, `instanceof ${type}`);
    const value = TESTED_PATH.exec(text.slice(0, start));
    if (!value || !(isClass || /^(?:string|number|boolean)$/.test(type))) return undefined;
    const code = isClass ? `!(${value[0]} instanceof ${type})` : `typeof ${value[0]} ${equals}= "${type}"`;
    return write({ start: value.index, end }, code);
  };
}

/** The problem's place is a method's head up to its name. Its parameters are problems of their own. */
export function writeFunctionHead(name: string, type: string): Fixer {
  return (text, { start, end }) => {
    const close = bracketEnd(text, text.indexOf("(", end));
    if (close === undefined) return undefined;
    const head = `${/\basync\s/.test(text.slice(start, end)) ? "async " : ""}function ${name}`;
    const edits = [{ start, end, text: head }, insertion(close, `: ${type}`)];
    return { title: `Write \`${head}(...): ${type}\``, edits };
  };
}

/** A property's `{ get; set; }` goes with its head. */
export function writeDeclaration(spelling: string): Fixer {
  return (text, { start, end }) => {
    const [accessors = "", value] = matchAt(/\s*\{\s*get;\s*(?:\w+;\s*)?\}(?=(\s*=)?)/y, text, end) ?? [];
    return write({ start, end: end + accessors.length }, accessors && !value ? `${spelling};` : spelling);
  };
}

/** `@function name() { }` inside `@functions { }`. */
export const wrapInFunctions: Fixer = (text, { start }) => {
  const body = matchAt(/@function[ \t]+[\w$]/y, text, start) ? nextOutside(text, start, "{") : undefined;
  const end = body === undefined ? undefined : bracketEnd(text, body);
  if (end === undefined) return undefined;
  return { title: "Put it in `@functions { }`", edits: [insertion(start + 1, "functions { "), insertion(end, " }")] };
};
