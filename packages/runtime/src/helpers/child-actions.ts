import { RenderError } from "../core/base/errors.ts";
import { ignoreRejection } from "../core/base/promises.ts";
import { Markup } from "../core/base/trust.ts";
import type { Page } from "../core/pages/page.ts";

export type ChildArguments = [values?: object | null] | [controller: string | null | undefined, values?: object | null];

/** The action's output. If it is not HTML it stays a plain string, so that the view encodes it when writing it. */
export function childAction(page: Page, action: string, [first, second]: ChildArguments): Promise<Markup> {
  const mvc = page.render.options.host?._mvc;
  if (!mvc)
    throw new RenderError("Html.Action runs a controller's action, so its view must be rendered by razorts/mvc.");
  if (typeof action !== "string" || action === "") throw new RenderError("Html.Action needs the name of an action.");
  const values = typeof first === "string" ? { ...second, controller: first } : { ...(first ?? second) };
  const output = mvc.runChild({ ...values, action }, page);
  return ignoreRejection(output.then(({ text, isHtml }) => (isHtml ? new Markup(text) : (text as unknown as Markup))));
}

export function writeChildAction(page: Page, action: string, args: ChildArguments): void {
  const output = childAction(page, action, args);
  if (page.view.isText) page.out.plain(output);
  else page.out.text(output);
}
