// The text of each kind of view.
import type { ModelField, ModelFields } from "./fields.ts";
import { formRow, hiddenInput } from "./form-markup.ts";
import type { Kind } from "./kinds.ts";
import { caption, indent, literal, markup, members, wordsOf } from "./text.ts";

export interface ViewModel extends ModelFields {
  /** The directives that `type` needs. */
  imports: string[];
  type: string;
  noun: string;
}

export interface ViewPlan {
  kind: Kind;
  /** The last part of the view's name. */
  name: string;
  model: ViewModel | undefined;
  isPartial: boolean;
  layout: string | undefined;
}

const BACK = '<a asp-action="Index">Back to the list</a>';

/** A number says nothing to a reader, so an enum of numbers is shown by its members' names. */
function hasNames({ kind, choices, isList }: ModelField): boolean {
  return kind === "choice" && !isList && choices.every(({ name, value }) => name && typeof value === "number");
}

/** Reads the field outside a helper's lambda, where a null on the way would be an error. */
function access(owner: string, { path, mayBeMissing }: ModelField): string {
  return owner + members(path.slice(0, 1)) + members(path.slice(1), mayBeMissing ? "?." : ".");
}

/** The code is written as Prettier would write it, since the project may have none. */
function display(owner: string, field: ModelField): string[] {
  const value = access(owner, field);
  if (field.isList) return [`@${value}${field.mayBeMissing ? "?" : ""}.join(", ")`];
  if (!hasNames(field)) return [`@Html.DisplayFor((m) => ${owner === "Model" ? "m" : owner}${members(field.path)})`];
  const names = field.choices.map((choice) => `[${choice.value}, ${literal(caption(choice.name ?? ""))}]`);
  const [open, close] = ["new Map<unknown, string>([", `]).get(${value})`];
  if (names.length === 1) return [`@(${open}${names[0]}${close})`];
  return ["@(", ...indent([open, ...indent(names.map((name) => `${name},`)), close]), ")"];
}

function cell(name: string, content: string[]): string[] {
  return content.length === 1 ? [`<${name}>${content[0]}</${name}>`] : element(name, content);
}

function routeId(owner: string, id: ModelField | undefined): string {
  if (!id) return "";
  const value = access(owner, id);
  return value.includes('"') ? ` asp-route-id='@${value}'` : ` asp-route-id="@${value}"`;
}

function form(action: string, attributes: string, content: string[]): string[] {
  return [`<form asp-action="${markup(action)}"${attributes}>`, ...indent(content), "</form>"];
}

function editor({ id, fields }: ViewModel, action: string, isNew: boolean): string[] {
  return form(action, "", [
    '<div asp-validation-summary="ModelOnly"></div>',
    ...(id && !isNew ? [hiddenInput(id)] : []),
    ...fields.flatMap((field) => ["", ...formRow(field, isNew)]),
    "",
    `<button>${isNew ? "Create" : "Save"}</button>`,
  ]);
}

function definitions({ fields }: ViewModel): string[] {
  const entry = (field: ModelField) => [
    `<dt>${markup(caption(...field.path))}</dt>`,
    ...cell("dd", display("Model", field)),
  ];
  return element("dl", fields.flatMap(entry));
}

function element(name: string, content: string[]): string[] {
  return [`<${name}>`, ...indent(content), `</${name}>`];
}

function table({ id, fields }: ViewModel): string[] {
  const heads = fields.map(({ path }) => `<th scope="col">${markup(caption(...path))}</th>`);
  const cells = fields.flatMap((field) => cell("td", display("item", field)));
  if (id) {
    const link = (action: string) => `<a asp-action="${action}"${routeId("item", id)}>${action}</a>`;
    heads.push('<th scope="col">Actions</th>');
    cells.push(...element("td", ["Edit", "Details", "Delete"].map(link)));
  }
  return element("table", [
    ...element("thead", element("tr", heads)),
    ...element("tbody", ["@foreach (var item in Model) {", ...indent(element("tr", cells)), "}"]),
  ]);
}

function body({ kind, name, isPartial }: ViewPlan, model: ViewModel): string[] {
  // By convention a page is named after its action. A partial's name says nothing of one.
  const action = isPartial || name.startsWith("_") ? kind : name;
  const back = `<p>${BACK}</p>`;
  switch (kind) {
    case "Create":
    case "Edit":
      return [...editor(model, action, kind === "Create"), back];
    case "Details": {
      const edit = `<a asp-action="Edit"${routeId("Model", model.id)}>Edit</a>`;
      return [...definitions(model), ...(model.id ? element("p", [edit, BACK]) : [back])];
    }
    case "Delete":
      return [
        "<p>Are you sure that you want to delete this?</p>",
        ...definitions(model),
        ...form(action, routeId("Model", model.id), ["<button>Delete</button>"]),
        back,
      ];
    case "List":
      return ['<p><a asp-action="Create">Create new</a></p>', ...table(model)];
    case "Empty":
      return [];
  }
}

function title({ kind, name, model }: ViewPlan): string {
  if (!model || kind === "Empty") return caption(name);
  const isAction = kind !== "Details" && kind !== "List";
  return isAction ? `${kind} ${wordsOf(model.noun).join(" ")}` : caption(model.noun, kind);
}

function modelDirectives({ kind, model }: ViewPlan): string[] {
  if (!model) return [];
  const types: Partial<Record<Kind, string>> = {
    Create: `Partial<${model.type}> | undefined`,
    List: `readonly ${model.type}[]`,
  };
  return [...model.imports, `@model ${types[kind] ?? model.type}`];
}

export function viewText(plan: ViewPlan): string {
  const { model, isPartial, layout } = plan;
  const settings = [
    `ViewData["Title"] = ${literal(title(plan))};`,
    ...(layout ? [`Layout = ${literal(layout)};`] : []),
  ];
  const heading = isPartial ? [] : ["@{", ...indent(settings), "}", `<h1>${markup(title(plan))}</h1>`];
  const lines = [...modelDirectives(plan), ...heading, ...(model ? body(plan, model) : [])];
  return lines.map((line) => `${line}\n`).join("");
}
