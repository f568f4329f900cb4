import type { NamedRenderOptions } from "../core/define-views.ts";
import type { RenderArguments } from "../core/pages/view.ts";

/** Each generated index adds its `Models` here, which lets the server adapters check names and models. Internal. */
// biome-ignore lint/suspicious/noEmptyInterface: generated code adds to it
export interface ViewLists {}

type Lists = keyof ViewLists extends never ? Record<string, unknown> : ViewLists[keyof ViewLists];
type NameIn<List> = List extends unknown ? keyof List & string : never;
type ModelIn<List, Name> = List extends unknown ? (Name extends keyof List ? List[Name] : never) : never;

/** The model of the view with this full name, or `unknown` if no list has it. */
export type ListedModel<Name> = [ModelIn<Lists, Name>] extends [never] ? unknown : ModelIn<Lists, Name>;

export type RenderByName<Result> = <Name extends NameIn<Lists>>(
  name: Name,
  ...args: RenderArguments<ModelIn<Lists, Name>, NamedRenderOptions>
) => Result;
