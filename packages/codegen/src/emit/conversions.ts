// The calls that a value goes through on its way to the writer.

import { type Rule, rule } from "../contexts/landing.ts";
import type { ValueOutput } from "../draft/outputs.ts";
import { isWordPart } from "../false-as-word.ts";
import type { Emitter } from "./emitter.ts";

/** The code before and after the value. */
export type Wrapper = [open: string, close: string];

/** The encoders that write an object as `String` does. */
const PRINTS_AS_TEXT =
  /^(?:htmlText|attributeText|wholeValue|listedUrlPart|srcdoc|cdata|scriptText|scriptComment|jsxText|jsxString|style(?:Value|Text|Url\w*|Comment)|queryValue)$/;

const ATTRIBUTE_OF: Partial<Record<string, string>> = { classValue: "class", withoutFalse: "style" };

function argumentsOf(emitter: Emitter, output: ValueOutput, { name, args = [] }: Rule, out: string): unknown[] {
  if (name === "dataValue") return [emitter.constants.place(rule("unchanged"), output.source.start)];
  return name === "keepFirstNewline" ? [out] : args;
}

/** Innermost first. */
export function conversionsOf(emitter: Emitter, output: ValueOutput, out: string): Wrapper[] {
  const { landing, inputType, conditional } = output;
  if (inputType === undefined && !landing?.conversions.length) return [];
  const call = (name: string, args: unknown[]): Wrapper => [
    `${emitter.names.call(name)}(`,
    `${args.map((arg) => `, ${arg}`).join("")})`,
  ];
  const wrappers = (landing?.conversions ?? [])
    .filter(({ name }) => !ATTRIBUTE_OF[name] || !isWordPart(emitter.source, output.source, ATTRIBUTE_OF[name]))
    .map((conversion) => call(conversion.name, argumentsOf(emitter, output, conversion, out)));
  const takesDate = inputType !== undefined && /^(?:value|min|max)$/i.test(conditional?.name ?? "");
  return takesDate ? [call("inputValue", [inputType, emitter.names.page]), ...wrappers] : wrappers;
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
