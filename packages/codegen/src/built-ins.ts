// What each built-in call does. The keys come from the runtime's types, so a new member must be described here.
import type { HtmlHelper, LayoutCalls, RoutingUrl, StackCalls } from "@razorts/runtime/rules";

export interface BuiltIn {
  /** The small `Html` and `Url` have it. Any other member brings the full class into the view's bundle. */
  isBasic?: true;
  /** It writes to the page rather than returning markup: always, or when it is a statement by itself. */
  writesInPlace?: "always" | "asStatement";
  /** Its first argument is an arrow that names a field, or the name of a section. */
  takes?: "field" | "section";
  renders?: "partial" | "template" | "body" | "section" | "stack" | "field";
  /** The runtime's function that writes the same markup straight to the page. */
  writer?: string;
  /** For a call that the compiler makes of a tag: what the author wrote, which messages name. */
  writtenAs?: "asp-*" | "<form>";
}

const HTML: Record<keyof HtmlHelper, BuiltIn> = {
  Raw: { isBasic: true },
  Encode: { isBasic: true },
  Partial: { isBasic: true, renders: "partial", writer: "writePartial" },
  PartialAsync: { isBasic: true, renders: "partial" },
  RenderPartial: { isBasic: true, renders: "partial", writesInPlace: "always" },
  RenderPartialAsync: { isBasic: true, renders: "partial", writesInPlace: "always" },
  TextBox: { renders: "field" },
  TextBoxFor: { renders: "field", takes: "field" },
  TextArea: { renders: "field" },
  TextAreaFor: { renders: "field", takes: "field" },
  Password: { renders: "field" },
  PasswordFor: { renders: "field", takes: "field" },
  Hidden: { renders: "field" },
  HiddenFor: { renders: "field", takes: "field" },
  CheckBox: { renders: "field" },
  CheckBoxFor: { renders: "field", takes: "field" },
  RadioButton: { renders: "field" },
  RadioButtonFor: { renders: "field", takes: "field" },
  DropDownList: { renders: "field" },
  DropDownListFor: { renders: "field", takes: "field" },
  ListBox: { renders: "field" },
  ListBoxFor: { renders: "field", takes: "field" },
  ValidationMessage: { renders: "field" },
  ValidationMessageFor: { renders: "field", takes: "field" },
  Label: { renders: "field" },
  LabelFor: { renders: "field", takes: "field" },
  LabelForModel: { renders: "field" },
  EnumDropDownListFor: { renders: "field", takes: "field" },
  Display: { renders: "template" },
  DisplayFor: { renders: "template", takes: "field" },
  DisplayForModel: { renders: "template" },
  Editor: { renders: "template" },
  EditorFor: { renders: "template", takes: "field" },
  EditorForModel: { renders: "template" },
  DisplayName: {},
  DisplayNameFor: { takes: "field" },
  DisplayNameForModel: {},
  Id: {},
  IdFor: { takes: "field" },
  IdForModel: {},
  Name: {},
  NameFor: { takes: "field" },
  NameForModel: {},
  Value: {},
  ValueFor: { takes: "field" },
  ValueForModel: {},
  BeginForm: { writesInPlace: "always" },
  BeginRouteForm: { writesInPlace: "always" },
  EndForm: { writesInPlace: "always" },
  RenderAction: { writesInPlace: "always" },
  Action: {},
  ActionLink: {},
  RouteLink: {},
  AntiForgeryToken: {},
  HttpMethodOverride: {},
  ValidationSummary: {},
  GetEnumSelectList: {},
  tag: {},
};

const URL: Record<keyof RoutingUrl, BuiltIn> = {
  Content: { isBasic: true },
  Encode: { isBasic: true },
  Action: {},
  RouteUrl: {},
  IsLocalUrl: {},
};

const LAYOUT: Record<keyof LayoutCalls, BuiltIn> = {
  RenderBody: { renders: "body", writesInPlace: "asStatement", writer: "writeBody" },
  RenderSection: { renders: "section", takes: "section", writesInPlace: "asStatement", writer: "writeSection" },
  RenderSectionAsync: { renders: "section", takes: "section", writesInPlace: "asStatement" },
  IsSectionDefined: { takes: "section" },
  IgnoreSection: { takes: "section" },
};

const STACKS: Record<keyof StackCalls, BuiltIn> = {
  RenderStack: { renders: "stack", writesInPlace: "asStatement", writer: "writeStack" },
};

/** A tag helper is given the page and a call site ahead of its own arguments. */
const TAG_HELPER: BuiltIn = { writesInPlace: "always", writtenAs: "asp-*" };
const FIELD_TAG_HELPER: BuiltIn = { ...TAG_HELPER, takes: "field" };

export type TagHelperName =
  `${"field" | "input" | "label" | "message" | "options" | "partial" | "select" | "textArea" | "summary"}Tag`;

const GENERATED: Record<TagHelperName | "closeForm", BuiltIn> = {
  fieldTag: FIELD_TAG_HELPER,
  inputTag: FIELD_TAG_HELPER,
  labelTag: FIELD_TAG_HELPER,
  messageTag: FIELD_TAG_HELPER,
  optionsTag: TAG_HELPER,
  partialTag: FIELD_TAG_HELPER,
  selectTag: FIELD_TAG_HELPER,
  textAreaTag: FIELD_TAG_HELPER,
  summaryTag: TAG_HELPER,
  closeForm: { writesInPlace: "always", writtenAs: "<form>" },
};

/** Stands for the runtime's import, whose name differs from view to view. No variable can have this one. */
export const RUNTIME = "#runtime";

export const LAYOUT_CALLS: readonly string[] = Object.keys(LAYOUT);

/** By the name that is called: `Html.Partial` or `RenderBody`. */
export const BUILT_INS: ReadonlyMap<string | undefined, BuiltIn> = new Map(
  Object.entries({ "Html.": HTML, "Url.": URL, "": { ...LAYOUT, ...STACKS }, [`${RUNTIME}._`]: GENERATED }).flatMap(
    ([owner, members]) => Object.entries(members).map(([name, facts]) => [owner + name, facts]),
  ),
);
