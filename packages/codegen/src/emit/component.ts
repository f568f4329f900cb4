// The parts of a module that only a component has, and the calls of other components.
import type { Props } from "../analyse/props.ts";
import { rule } from "../contexts/landing.ts";
import { type Chunk, carried, generated } from "../draft/chunk.ts";
import type { Emitter } from "./emitter.ts";
import { relinkType } from "./relative-imports.ts";

export function emitComponentCalls({ componentCalls, draft, views }: Emitter): void {
  for (const { view, range, source } of componentCalls.values())
    if (view !== undefined) draft.replace(range, views.nameOf(view), source);
}

export function printTypeParameters(emitter: Emitter, { typeParameters }: Props): Chunk[] {
  return typeParameters.start < typeParameters.end ? relinkType(emitter, carried(emitter.source, typeParameters)) : [];
}

export function printComponentType(emitter: Emitter, props: Props): Chunk[] {
  const { names, source } = emitter;
  const { type } = props;
  const chunks = typeof type === "string" ? [generated(type)] : relinkType(emitter, carried(source, type));
  // TypeScript lets an empty type take any object.
  const isEmpty = /^\{\s*\}$/.test(chunks.map(({ text }) => text).join(""));
  return [
    generated(`${names.call("Component")}< `),
    ...printTypeParameters(emitter, props),
    generated(`(caller: ${names.call("Caller")}, props: `),
    ...(isEmpty ? [generated(names.call("NoProps"))] : chunks),
    generated(`, sources?: readonly ${names.call("PropSource")}[]) => void>`),
  ];
}

/** An editor completes in a `@props` that does not parse. It ends the module, where an open bracket swallows nothing. */
export function printBrokenProps({ directives, options, source, names }: Emitter): Chunk[] {
  if (!directives.brokenProps || !options.editor) return [];
  const { typeParameters, parameter } = directives.brokenProps;
  const head = generated(`function ${names.fresh("_props")}`);
  return [head, carried(source, typeParameters), generated("("), carried(source, parameter), generated("\n) {}\n")];
}

/** An empty rest should leave no space in its tag, so the space before `@rest` is written only with attributes. */
export function moveSpaceIntoRest({ outputs, directives, source }: Emitter): void {
  for (const before of directives.props?.restName ? outputs.values() : []) {
    const { next } = before;
    const last = before.kind === "static" ? before.steps?.at(-1) : undefined;
    if (last?.kind !== "text" || typeof next !== "object" || next.kind !== "value") continue;
    const isRest = source.slice(next.source) === `@${directives.props?.restName}`;
    // After a value with no quotes, the space also keeps a slash out of it.
    const isSpare = !/=\s*[^\s"']+\s+$/.test(last.text.slice(-200));
    if (!isRest || !isSpare || next.landing?.encoder.name !== "amongAttributes") continue;
    last.text = last.text.trimEnd();
    next.landing.guards = [rule("spaced"), ...next.landing.guards.filter(({ name }) => name !== "spaced")];
  }
}
