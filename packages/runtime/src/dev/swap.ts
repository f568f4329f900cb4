// A program holds on to its views, so a new version moves into the objects of the old one.
import { RenderError } from "../core/base/errors.ts";
import { defineView } from "../core/define-view.ts";
import { DEFINITION, type Defined, type DefinedList } from "../core/pages/definition.ts";

/** Private fields cannot be copied, so the methods and getters that read them are sent on to `next`. */
function become(old: object, next: object): void {
  Object.assign(old, next);
  const members = Object.getOwnPropertyDescriptors(Object.getPrototypeOf(next));
  for (const [name, { get, value }] of Object.entries(members)) {
    if (name === "constructor") continue;
    const forwarded = get ? { get: get.bind(next) } : { value: value.bind(next) };
    Object.defineProperty(old, name, { ...forwarded, configurable: true });
  }
}

/** For a view, or a list of views. */
export function replaceView(old: Defined | DefinedList, next: Defined | DefinedList): void {
  become(old[DEFINITION], next[DEFINITION]);
  // The old methods stay, since they render the old definition, which is the one that other views know.
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(next))) {
    if (name === "_write" || typeof member.value !== "function") Object.defineProperty(old, name, member);
  }
}

/** For a view whose template is gone, though code may still have it. */
export function retireView(old: Defined): void {
  const { name } = old[DEFINITION];
  const fail = (): never => {
    throw new RenderError(`The view ${name} was removed or renamed, but the program still imports it.`);
  };
  become(old[DEFINITION], defineView({ name }, fail)[DEFINITION]);
}

/** Such a view remembers where names led in the list of views. Any other names its views in its own module. */
export function usesList(view: Defined | DefinedList): boolean {
  const definition = view[DEFINITION];
  return "facts" in definition && !Array.isArray(definition.facts.reaches?.() ?? []);
}
