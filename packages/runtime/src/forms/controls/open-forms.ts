// The forms that a render has open, and the anti-forgery field that each gets before its end tag.
import { ignoreRejection, isThenable } from "../../core/base/promises.ts";
import { Markup } from "../../core/base/trust.ts";
import { escapeHtml } from "../../core/encoders/escape-html.ts";
import { isRelativeUrl } from "../../core/encoders/url.ts";
import type { Page } from "../../core/pages/page.ts";
import type { Render } from "../../core/pages/render.ts";
import type { Writer } from "../../core/writers/writer.ts";

export const TOKEN_FIELD = "__RequestVerificationToken";

export interface OpenForm {
  readonly page: Page;
  readonly out: Writer;
  needsToken: boolean;
}

interface Forms {
  readonly open: OpenForm[];
  field?: Markup | Promise<Markup>;
}

const byRender = new WeakMap<Render, Forms>();

function formsOf({ render }: Page): Forms {
  const forms = byRender.get(render) ?? { open: [] };
  byRender.set(render, forms);
  return forms;
}

function toField(token: string): Markup {
  return new Markup(`<input name="${TOKEN_FIELD}" type="hidden" value="${escapeHtml(String(token))}" />`);
}

/** Undefined when the host supplies no token. */
function tokenField(page: Page): Markup | Promise<Markup> | undefined {
  const { host } = page.render.options;
  if (!host?.antiForgeryToken) return undefined;
  const forms = formsOf(page);
  if (!forms.field) {
    const token = host.antiForgeryToken();
    forms.field = isThenable(token) ? ignoreRejection(Promise.resolve(token).then(toField)) : toField(token as string);
  }
  return forms.field;
}

/** For `Html.AntiForgeryToken()`. The form around that call then adds no second field. */
export function takeTokenField(page: Page): Markup | Promise<Markup> | undefined {
  const form = formsOf(page).open.findLast(({ out }) => out === page.out);
  if (form) form.needsToken = false;
  return tokenField(page);
}

export function isPost(...methodParts: unknown[]): boolean {
  return methodParts.join("").toLowerCase() === "post";
}

/** The token is a secret, so only a form whose action is known to be on this site gets it unasked. */
export function staysOnSite({ render }: Page, ...actionParts: unknown[]): boolean {
  const { host } = render.options;
  if (!host?.antiForgeryToken || actionParts.some(isThenable)) return false;
  const action = actionParts.join("");
  if (isRelativeUrl(action)) return true;
  const own = host.request?.url ?? host.url ?? "";
  return URL.canParse(own) && URL.canParse(action) && new URL(action).origin === new URL(own).origin;
}

export function openForm(page: Page, needsToken: boolean): OpenForm {
  const form = { page, out: page.out, needsToken };
  if (page.render.options.host?.antiForgeryToken) formsOf(page).open.push(form);
  return form;
}

/** The innermost, preferring one that was opened in the current output. */
export function lastOpenForm(page: Page): OpenForm | undefined {
  const open = byRender.get(page.render)?.open;
  return open?.findLast(({ out }) => out === page.out) ?? open?.at(-1);
}

/** Writes the token's field if the form needs one. The caller writes `</form>`. */
export function closeForm(form: OpenForm): void {
  const open = byRender.get(form.page.render)?.open ?? [];
  if (!open.includes(form)) return;
  open.splice(open.indexOf(form), 1);
  if (form.needsToken) form.page.out.text(tokenField(form.page));
}
