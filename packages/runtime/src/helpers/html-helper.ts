// The whole of `Html`. A view gets it only where it uses more than `core/scope/html.ts` has.
import { RenderError } from "../core/base/errors.ts";
import { Markup } from "../core/base/trust.ts";
import type { Optional, Untyped } from "../core/base/types.ts";
import { escapeHtml } from "../core/encoders/escape-html.ts";
import { capture } from "../core/pages/blocks.ts";
import type { HtmlExtensions } from "../core/pages/options.ts";
import type { Page } from "../core/pages/page.ts";
import { Html } from "../core/scope/html.ts";
import type { Content } from "../forms/controls/messages.ts";
import { lastOpenForm, takeTokenField } from "../forms/controls/open-forms.ts";
import { type Caller, type HtmlAttributes, ordinaryElement, startTag } from "../forms/fields/attributes.ts";
import type { CallSite } from "../forms/fields/call-site.ts";
import { fieldFor, fieldNamed } from "../forms/fields/field.ts";
import { NO_MARKUP } from "../forms/fields/field-markup.ts";
import type { Lambda } from "../forms/fields/lambda.ts";
import { lookUp } from "../forms/fields/lookup.ts";
import { renderTemplate, type TemplateArguments } from "../forms/templates/templates.ts";
import type { UrlName, UrlValues } from "../routing/route-values.ts";
import { actionUrl, currentUrl, routeUrl } from "../routing/urls.ts";
import { type ChildArguments, childAction, writeChildAction } from "./child-actions.ts";
import { FieldHelpers } from "./field-helpers.ts";
import { anchor, beginForm, type FormMethod, type MvcForm, writeFormEnd } from "./links.ts";

type LinkArguments =
  | [values?: UrlValues, attributes?: HtmlAttributes]
  | [name: UrlName, values?: UrlValues, attributes?: HtmlAttributes]
  | [
      name: UrlName,
      protocol: UrlName,
      host: UrlName,
      fragment: UrlName,
      values?: UrlValues,
      attributes?: HtmlAttributes,
    ];
type FormArguments =
  | [method: FormMethod, attributes?: HtmlAttributes]
  | [values?: UrlValues, method?: Optional<FormMethod>, attributes?: HtmlAttributes];

const VOID_ELEMENT = /^(?:area|br|col|hr|img|input|source|track|wbr)$/i;

/** Sorts out a link's overloads. `name` is the controller for `ActionLink`, and the route for `RouteLink`. */
function linkParts(args: LinkArguments) {
  const hasName = args.length > 2 || typeof args[0] === "string";
  const [name, ...rest] = (hasName ? args : [null, ...args]) as [UrlName, ...unknown[]];
  const [protocol, host, fragment] = rest.length > 2 ? (rest.splice(0, 3) as UrlName[]) : [];
  const [values, attributes] = rest as [UrlValues, HtmlAttributes];
  return { name, values, attributes, parts: { protocol, host, fragment } };
}

function formParts(args: FormArguments): [values: UrlValues, method: unknown, attributes: HtmlAttributes] {
  return (typeof args[0] === "string" ? [null, ...args] : args) as [UrlValues, unknown, HtmlAttributes];
}

export class HtmlHelper<Model = Untyped> extends FieldHelpers<Model> {
  get #caller(): Caller {
    return { page: this.page, site: this.site };
  }

  /** The value, through the template that its name, its schema or its type chooses. */
  Display(name: string, ...args: TemplateArguments): Markup {
    return renderTemplate("DisplayTemplates", fieldNamed(this.page, this.site, name, lookUp(this.page, name)), args);
  }

  /** The value, through the template that its name, its schema or its type chooses. */
  DisplayFor(field: Lambda<Model>, ...args: TemplateArguments): Markup {
    return renderTemplate("DisplayTemplates", fieldFor(this.page, this.site, field), args);
  }

  DisplayForModel(...args: TemplateArguments): Markup {
    return this.Display("", ...args);
  }

  /** The inputs for a value. Built-in editors take their attributes from `{ htmlAttributes }`. */
  Editor(name: string, ...args: TemplateArguments): Markup {
    return renderTemplate("EditorTemplates", fieldNamed(this.page, this.site, name, lookUp(this.page, name)), args);
  }

  /** The inputs for a value. Built-in editors take their attributes from `{ htmlAttributes }`. */
  EditorFor(field: Lambda<Model>, ...args: TemplateArguments): Markup {
    return renderTemplate("EditorTemplates", fieldFor(this.page, this.site, field), args);
  }

  EditorForModel(...args: TemplateArguments): Markup {
    return this.Editor("", ...args);
  }

  /** After the action: `[controller], [values], [attributes]`, with `protocol, host, fragment` before the values. */
  ActionLink(text: Content, action: UrlName, ...args: LinkArguments): Markup {
    const { name, values, attributes, parts } = linkParts(args);
    return anchor(this.#caller, text, actionUrl(this.page, action, name, values, parts), attributes);
  }

  /** After the text: `[routeName], [values], [attributes]`, with `protocol, host, fragment` before the values. */
  RouteLink(text: Content, ...args: LinkArguments): Markup {
    const { name, values, attributes, parts } = linkParts(args);
    return anchor(this.#caller, text, routeUrl(this.page, values, name, parts), attributes);
  }

  /** Writes a form's start tag. With no arguments it posts to the request's own URL. */
  BeginForm(values?: object): MvcForm;
  BeginForm(action: UrlName, controller?: UrlName, ...args: FormArguments): MvcForm;
  BeginForm(first?: UrlName | object, controller?: UrlName, ...args: FormArguments): MvcForm {
    const { page } = this;
    const [values, method, attributes] = formParts(args);
    if (typeof first === "object" && first)
      return beginForm(this.#caller, actionUrl(page, null, null, first), null, null);
    const url =
      first === undefined && !controller && !values ? currentUrl(page) : actionUrl(page, first, controller, values);
    return beginForm(this.#caller, url, method, attributes);
  }

  BeginRouteForm(values: object): MvcForm;
  BeginRouteForm(routeName: UrlName, ...args: FormArguments): MvcForm;
  BeginRouteForm(first: UrlName | object, ...args: FormArguments): MvcForm {
    const [values, method, attributes] = formParts(args);
    const url =
      typeof first === "object" && first ? routeUrl(this.page, first, null) : routeUrl(this.page, values, first);
    return beginForm(this.#caller, url, method, attributes);
  }

  EndForm(): void {
    writeFormEnd(this.page, lastOpenForm(this.page));
  }

  /** Runs a controller's action and gives its output. After the action: `[controller], [values]`. */
  Action(action: string, ...args: ChildArguments): Promise<Markup> {
    return childAction(this.page, action, args);
  }

  /** Runs a controller's action and writes its output in place. */
  RenderAction(action: string, ...args: ChildArguments): void {
    writeChildAction(this.page, action, args);
  }

  /** The hidden field with the host's token. Nothing when the host supplies none. */
  AntiForgeryToken(): Markup {
    return (takeTokenField(this.page) ?? NO_MARKUP) as Markup;
  }

  HttpMethodOverride(verb: string): Markup {
    if (!verb || /^(?:get|post)$/i.test(verb)) {
      throw new RenderError(
        "HttpMethodOverride needs a method that a form cannot send by itself, such as PUT or DELETE.",
      );
    }
    return new Markup(`<input name="X-HTTP-Method-Override" type="hidden" value="${escapeHtml(verb)}" />`);
  }

  /** An element, for helpers of your own. Attributes and content are encoded as they would be in a template. */
  tag(name: string, attributes?: HtmlAttributes, ...content: unknown[]): Markup {
    // These two are blocked as names in a template, but are safe here, where the content is encoded and the tag closed.
    const element = name === "svg" || name === "textarea" ? name : ordinaryElement(this.#caller, name);
    const start = startTag(this.#caller, element, {}, attributes);
    if (VOID_ELEMENT.test(element)) {
      if (content.length > 0) throw new RenderError(`A <${element}> element cannot have content.`);
      return new Markup(`${start.slice(0, -1)} />`);
    }
    return capture(this.page, (out) => {
      out.raw(start);
      out.text(content);
      out.raw(`</${element}>`);
    });
  }
}

const extendedClasses = new WeakMap<object, typeof HtmlHelper>();

/** The `helpers` option becomes a subclass, so that it reaches no other render. */
function extendedWith(helpers: object): typeof HtmlHelper {
  let extended = extendedClasses.get(helpers);
  if (!extended) {
    const taken = Object.keys(helpers).find((name) => name in Html.prototype || name === "page" || name === "site");
    if (taken) throw new RenderError(`The helpers option cannot replace Html.${taken}. Give yours another name.`);
    extended = class<Model> extends HtmlHelper<Model> {};
    Object.assign(extended.prototype, helpers);
    extendedClasses.set(helpers, extended);
  }
  return extended;
}

function checkMember(site: CallSite, Helper: typeof HtmlHelper): void {
  const { member } = site;
  if (member !== undefined && !(member in Helper.prototype)) {
    throw new RenderError(
      `${site.view}, line ${site.line}: Html has no helper "${member}". Check its spelling, or pass it to the render method as { helpers: { ${member} } }.`,
    );
  }
  site.checkedClass = Helper;
}

export function htmlHelper<Model>(page: Page<Model>, site: CallSite): HtmlHelper<Model> & HtmlExtensions {
  const { helpers } = page.render.options;
  const Helper = helpers ? extendedWith(helpers) : HtmlHelper;
  if (site.checkedClass !== Helper) checkMember(site, Helper);
  return new Helper(page, site) as HtmlHelper<Model> & HtmlExtensions;
}

/** Reuses one `Html` for the next call. The compiler does so only where no other call can run before this one. */
export function movedTo<Helper extends object>(html: Helper, site: CallSite): Helper {
  (html as { site: CallSite }).site = site;
  return html;
}
