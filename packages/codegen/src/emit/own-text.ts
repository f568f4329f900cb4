// The expressions that give the author's own text, which no encoder may treat as a value.
import { quote } from "../draft/chunk.ts";
import type { Emitter } from "./emitter.ts";

export function emitOwnText({ analysis, draft, constants, names, options }: Emitter): void {
  for (const [expression, { name, text, mayBeGlobal }] of analysis?.signs.fallbacks ?? []) {
    const raw = constants.raw(text);
    if (mayBeGlobal) draft.wrap(expression, `${names.call("globalOr")}(${quote(name)}, ${raw}, (${name}) => `, ")");
    else draft.replace(expression, raw);
  }
  const ownText = options.tolerant ? undefined : analysis?.encoding?.ownText;
  for (const [literal, markup] of ownText?.literals ?? []) draft.replace(literal, ` ${constants.raw(markup)}`);
  for (const [{ code }, literals] of ownText?.kept ?? []) {
    const entries = [...literals].map(([text, markup]) => `[${quote(text)}, ${constants.raw(markup)}]`);
    const lookUp = constants.add("_literals", `new globalThis.Map<unknown, unknown>([${entries.join(", ")}])`);
    draft.wrap(code, `${names.call("ownText")}(${lookUp}, `, ")");
  }
  for (const expression of ownText?.names ?? []) draft.wrap(expression, `${names.call("orNothing")}((`, "))");
}
