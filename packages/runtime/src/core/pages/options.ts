import type { Untyped } from "../base/types.ts";
import type { BlockedValue } from "../encoders/place.ts";
import type { ModelState, StandardSchema } from "./form-options.ts";
import type { Host } from "./host.ts";
import type { View } from "./view.ts";

/** Augment this to give ViewBag and ViewData their types. Until then any key holds anything. */
// biome-ignore lint/suspicious/noEmptyInterface: users add to it
export interface ViewBag {}

/** Augment this to give the `services` option its type. */
// biome-ignore lint/suspicious/noEmptyInterface: users add to it
export interface Services {}

/** Augment this to give `Html` the types of the `helpers` option. */
// biome-ignore lint/suspicious/noEmptyInterface: users add to it
export interface HtmlExtensions {}

/** `any` rather than a record, which `noPropertyAccessFromIndexSignature` would refuse in `ViewBag.Title`. */
export type ViewBagValues = keyof ViewBag extends never ? Untyped : ViewBag;

/** What `@inject` gets under this name. A missing service fails the render, so it is never undefined. */
export type Service<Name> = Name extends keyof Services ? Exclude<Services[Name], undefined> : Untyped;

export interface RenderOptions {
  /** The first contents of ViewData and ViewBag. It is copied, never changed. */
  viewData?: (keyof ViewBag extends never ? object : Partial<ViewBag>) | undefined;
  /** What was typed into a form and what is wrong with it, for the helpers to show. */
  modelState?: ModelState | undefined;
  /** A Standard Schema of the model. It gives fields their labels, input types and validation attributes. */
  schema?: StandardSchema | undefined;
  /** The zone in which inputs, formats and displays show a moment, such as `Asia/Tokyo`. By default the server's. */
  timeZone?: string | undefined;
  /** The request, its routes and its anti-forgery token. */
  host?: Host | undefined;
  /** Helpers of your own, which views call on `Html`. Each gets `Html` as its `this`. */
  helpers?: (keyof HtmlExtensions extends never ? object : HtmlExtensions) | undefined;
  tempData?: object | undefined;
  /** What `@inject` reads, by name. */
  services?: (keyof Services extends never ? object : Partial<Services>) | undefined;
  /** What `~` stands for in `~/` URLs. */
  basePath?: string | undefined;
  /** Goes on every script and style, and every link that loads one, that a template wrote with none. */
  nonce?: string | undefined;
  /** The version that `asp-append-version` adds to a local URL. The path has no query, fragment or `basePath`. */
  assetVersion?: ((path: string) => string | number | null | undefined) | undefined;
  signal?: AbortSignal | undefined;
  /** Gives only this `@fragment`, with no layout. */
  fragment?: string | undefined;
  onBlocked?: ((blocked: BlockedValue) => void) | undefined;
  /** Beats `_ViewStart`; the view's own assignment beats it. */
  layout?: View<Untyped> | null | undefined;
}
