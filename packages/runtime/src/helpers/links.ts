// Anchors and the tags around a form.
import { RenderError } from "../core/base/errors.ts";
import { Markup } from "../core/base/trust.ts";
import { htmlText } from "../core/encoders/html.ts";
import type { Page } from "../core/pages/page.ts";
import type { Content } from "../forms/controls/messages.ts";
import { closeForm, type OpenForm, openForm, staysOnSite } from "../forms/controls/open-forms.ts";
import { attributeIn, type Caller, type HtmlAttributes, startTag } from "../forms/fields/attributes.ts";

export type FormMethod = "get" | "post" | "GET" | "POST" | "Get" | "Post";

export function anchor(caller: Caller, text: Content, url: string | null, attributes: HtmlAttributes): Markup {
  if (text == null || text === "") throw new RenderError("A link needs some text.");
  return new Markup(`${startTag(caller, "a", { defaults: { href: url ?? "" } }, attributes)}${htmlText(text)}</a>`);
}

export function writeFormEnd(page: Page, form: OpenForm | undefined): void {
  if (form) closeForm(form);
  page.out.raw("</form>");
}

/** What `BeginForm` gives. `@using` ends it. */
export class MvcForm {
  #open: OpenForm | undefined;

  constructor(open: OpenForm) {
    this.#open = open;
  }

  /** Writes the end tag, once. */
  EndForm(): void {
    const open = this.#open;
    this.#open = undefined;
    if (open) writeFormEnd(open.page, open);
  }

  Dispose(): void {
    this.EndForm();
  }

  /** `@Html.BeginForm()` has written its tag already. */
  toString(): string {
    return "";
  }
}

export function beginForm(caller: Caller, url: string | null, verb: unknown, attributes: HtmlAttributes): MvcForm {
  const method = String(verb ?? "post").toLowerCase();
  if (method !== "get" && method !== "post") {
    throw new RenderError(`A form's method is get or post, not "${method}". For others, add Html.HttpMethodOverride.`);
  }
  caller.page.out.raw(startTag(caller, "form", { defaults: { action: url ?? "" }, fixed: { method } }, attributes));
  const needsToken = method === "post" && staysOnSite(caller.page, attributeIn(attributes, "action"));
  return new MvcForm(openForm(caller.page, needsToken));
}
