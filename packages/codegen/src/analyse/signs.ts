// Decides, from the names in scope, what the parser could not: whether an `@` is Razor's.
import { codeProblems, lastAtOrBefore, type Span } from "@razorts/diagnostics";
import type { DoubtfulSign } from "@razorts/parser";
import { isDomEvent } from "@razorts/runtime/rules";
import { type Binding, findBinding, type Identifier, isFunction, type Node, parentOf, scopeOf } from "./code-index.ts";
import { isStandardGlobal, isUnprintableGlobal } from "./globals.ts";
import { beforeUnspacedScript, chainOf } from "./implicit-expressions.ts";
import type { ViewCode } from "./view-code.ts";

/** An undeclared `@name` that is printed as written. It stays an expression, since the user may have such a global. */
export interface Fallback {
  name: string;
  text: string;
  /** False for a standard global, such as JSDoc's `@global`, which is always text. */
  mayBeGlobal: boolean;
}

export interface Signs {
  /** By the whole expression. */
  fallbacks: Map<Node, Fallback>;
  /** The offsets of the signs that the parser must read as text. */
  textSigns: Set<number>;
}

const PATH = /[ \t]*(([\p{ID_Start}_$][\p{ID_Continue}$]*)(?:\.[\p{ID_Start}_$][\p{ID_Continue}$]*)*)/uy;
/** What would be a transition, a tag or the end of a comment, were the expression text. */
const MATTERS_AS_TEXT = /[@<\r\n]|\*\/|-->|\bawait\b/;
const CONTAINER_SIZE = /@(?:m(?:in|ax)-[^\s:]+|xs|sm|md|lg|xl)(?:\/[\w-]+)?:\S/y;
const EVENT_MODIFIER = /^\w+\.(?:prevent|stop|self|once|window|document|outside|passive|capture|debounce|throttle)\b/;
const DATASTAR_REQUEST = /@(?:get|post|put|patch|delete)\(['"`]/y;

export function pathAfter(text: string, sign: number): { name: string; path: string; end: number } {
  PATH.lastIndex = sign + 1;
  const [whole = "", path = "", name = ""] = PATH.exec(text) ?? [];
  return { name, path, end: sign + 1 + whole.length };
}

class SignSearch implements Signs {
  readonly fallbacks = new Map<Node, Fallback>();
  readonly textSigns = new Set<number>();
  readonly #code: ViewCode;
  /** The placeholders, by where their markup ends in the template. */
  readonly #outputs: { end: number; node: Node }[];
  readonly #ends: number[];
  /** The uses of undeclared names, in the order of the template. */
  readonly #unknown: (Span & { node: Identifier })[];
  readonly #unknownStarts: number[];

  constructor(code: ViewCode) {
    this.#code = code;
    this.#outputs = [...code.all("DebuggerStatement"), ...code.all("ThrowStatement")]
      .flatMap((node) => (code.outputOf(node) ? { end: code.outputOf(node)?.source.end ?? 0, node } : []))
      .sort((a, b) => a.end - b.end);
    this.#ends = this.#outputs.map(({ end }) => end);
    this.#unknown = [...code.free]
      .filter(([name]) => !code.isBroughtIn(name))
      .flatMap(([, references]) => references.filter(({ node }) => code.unit.draft.isVerbatim(node.start)))
      .map(({ node }) => ({ ...code.unit.draft.toSource(node), node }))
      .sort((a, b) => a.start - b.start);
    this.#unknownStarts = this.#unknown.map(({ start }) => start);
  }

  /** The markup that holds the sign, or else the next value, stands in the same scope. */
  #bindingAt(name: string, sign: number): Binding | undefined {
    const index = lastAtOrBefore(this.#ends, sign);
    const output = this.#outputs[(this.#ends[index] ?? Infinity) <= sign ? index + 1 : 0];
    return output && findBinding(name, scopeOf(output.node));
  }

  #isInScope(name: string, sign: number): boolean {
    return this.#code.isBroughtIn(name) || this.#bindingAt(name, sign) !== undefined;
  }

  #warnIfMeantAsCode({ kind, start }: DoubtfulSign): void {
    const { source, reporter } = this.#code.unit;
    const written = pathAfter(source.text, start);
    const [name, path] = [beforeUnspacedScript(written.name), beforeUnspacedScript(written.path)];
    if (!this.#isInScope(name, start) && !this.#isInScope(written.name, start)) return;
    const span = { start, end: written.end };
    if (kind === "lone") reporter.report(codeProblems.spaceAfterSign(path), span);
    else if (kind === "address") reporter.report(codeProblems.addressNamesVariable(name, path), span);
    else if (!isDomEvent(name) && /^\s*=/.test(source.text.slice(span.end, span.end + 8)))
      reporter.report(codeProblems.eventNamesVariable(name, path), span);
  }

  /** In a loop over posts, `@post('/like')` calls the loop's variable. An imported `md` is no size of Tailwind's. */
  #warnIfHidden(name: string, start: number): void {
    const { source, reporter } = this.#code.unit;
    DATASTAR_REQUEST.lastIndex = start;
    const uses = DATASTAR_REQUEST.test(source.text) ? this.#bindingAt(name, start)?.uses : undefined;
    const namesFunction = (use: Identifier): boolean => {
      const parent = parentOf(use) as Node;
      return "id" in parent && parent.id === use && isFunction("init" in parent && parent.init ? parent.init : parent);
    };
    const span = { start, end: start + 1 + name.length };
    if (uses && !uses.some(namesFunction)) reporter.report(codeProblems.variableHides(name, "Datastar's action"), span);
    CONTAINER_SIZE.lastIndex = start;
    if (CONTAINER_SIZE.test(source.text) && !this.#bindingAt(name, start))
      reporter.report(codeProblems.variableHides(name, "Tailwind's class"), span);
  }

  #addFallback(start: number, name: string): boolean {
    const { draft, source } = this.#code.unit;
    const index = lastAtOrBefore(this.#unknownStarts, start + 1);
    const root = this.#unknown[index];
    if (root?.start !== start + 1) return false;
    const expression = chainOf(root.node);
    const { end } = draft.toSource(expression);
    const text = source.text.slice(start, end);
    for (let next = index + 1; (this.#unknown[next]?.start ?? end) < end; next++) {
      if (!isStandardGlobal(this.#unknown[next]?.node.name ?? "")) return false;
    }
    if (MATTERS_AS_TEXT.test(text.slice(1))) return false;
    this.fallbacks.set(expression, { name, text, mayBeGlobal: !isStandardGlobal(name) });
    return true;
  }

  add(sign: DoubtfulSign): void {
    const { start } = sign;
    const { text } = this.#code.unit.source;
    if (sign.kind !== "foreign") return void this.#warnIfMeantAsCode(sign);
    const { name, path } = pathAfter(text, start);
    const isBare = sign.shape !== "call" && (path === name || EVENT_MODIFIER.test(path));
    if (this.#isInScope(name, start)) this.#warnIfHidden(name, start);
    else if (isStandardGlobal(name) && !(isBare && isUnprintableGlobal(name))) return;
    else if (sign.isText || sign.shape === "markup" || !this.#addFallback(start, name)) {
      if (sign.shape !== "path") this.textSigns.add(start);
    }
  }
}

export function judgeSigns(code: ViewCode, signs: readonly DoubtfulSign[]): Signs {
  if (signs.length === 0) return { fallbacks: new Map(), textSigns: new Set() };
  const search = new SignSearch(code);
  for (const sign of signs) search.add(sign);
  return search;
}
