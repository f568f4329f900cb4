// The calls that a value goes through on its way to the writer.
import type { Node } from "../analyse/code-index.ts";
import { unwrap } from "../analyse/view-code.ts";
import { type Rule, rule } from "../contexts/landing.ts";
import type { ValueOutput } from "../draft/outputs.ts";
import type { Emitter } from "./emitter.ts";

/** The code before and after the value. */
export type Wrapper = [open: string, close: string];

/** The encoders that write an object as `String` does. */
const PRINTS_AS_TEXT =
  /^(?:htmlText|attributeText|wholeValue|listedUrlPart|srcdoc|cdata|scriptText|scriptComment|jsxText|jsxString|style(?:Value|Text|Url\w*|Comment)|queryValue)$/;

/** In `class="is-@open"` and `--open: @open`, false is meant as a word. After `&&` it never is. */
function isWord({ source }: Emitter, output: ValueOutput, expression: Node, name: string): boolean {
  if (/^(?:Logical|Conditional)Expression$/.test(unwrap(expression).type)) return false;
  const { start, end } = output.source;
  const before = source.text.slice(Math.max(start - 80, 0), start);
  if (name === "withoutFalse") return /--[\w-]+:\s*$/.test(before);
  return name === "classValue" && (/[\w\]][-_:]+$|\[[\w-]+=$/.test(before) || /[-_]/.test(source.text[end] ?? ""));
}

function argumentsOf(emitter: Emitter, output: ValueOutput, { name, args = [] }: Rule, out: string): unknown[] {
  if (name === "dataValue") return [emitter.constants.place(rule("unchanged"), output.source.start)];
  return name === "keepFirstNewline" ? [out] : args;
}

/** Innermost first. */
export function conversionsOf(emitter: Emitter, output: ValueOutput, expression: Node, out: string): Wrapper[] {
  const { landing, inputType, conditional } = output;
  const call = (name: string, args: unknown[]): Wrapper => [
    `${emitter.names.call(name)}(`,
    `${args.map((arg) => `, ${arg}`).join("")})`,
  ];
  const wrappers = (landing?.conversions ?? [])
    .filter(({ name }) => !isWord(emitter, output, expression, name))
    .map((conversion) => call(conversion.name, argumentsOf(emitter, output, conversion, out)));
  const takesDate = inputType !== undefined && /^(?:value|min|max)$/i.test(conditional?.name ?? "");
  return takesDate ? [call("inputValue", [inputType]), ...wrappers] : wrappers;
}

/** An editor would warn of every `@Model.` that is still being typed. */
export function testsPrinting({ options }: Emitter): boolean {
  return Boolean(options.tolerant && !options.editor);
}

/** For a type checker: a comparison that fails where the value's type would print as `[object Object]`. */
export function printingTest(emitter: Emitter, { landing }: ValueOutput): Wrapper[] {
  const takesObjects = landing?.conversions.some(({ name }) => name === "classValue" || name === "dataValue");
  const printsAsText = !landing || (PRINTS_AS_TEXT.test(landing.encoder.name) && !takesObjects);
  return printsAsText && testsPrinting(emitter) ? [[`${emitter.names.printed}(`, ') === "text"']] : [];
}
