// The parts of a module that only a component has, and the calls of other components.
import type { Props } from "../analyse/props.ts";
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
