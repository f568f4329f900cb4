// Finds the layouts and partials that a view names, and so the modules that it must import.
import { codeProblems } from "@razorts/diagnostics";
import { defersToPage, folderOf, isPath, placesFor, viewKey } from "@razorts/runtime/rules";
import { BUILT_INS } from "../built-ins.ts";
import type { ViewReference, ViewSummary } from "../types.ts";
import type { Unit } from "../unit.ts";
import { findBinding, type Identifier, type Node, parentOf, scopeOf } from "./code-index.ts";
import type { Directives } from "./directives.ts";
import { memberUsed, reachableTemplates } from "./helper-uses.ts";
import { findImportedViews } from "./imported-views.ts";
import { alternatives, type Call, isNullish, stringValue, unwrap, type ViewCode } from "./view-code.ts";

export interface PartialCall {
  call: Call;
  name: string;
  /** The view whose `@model` the call is checked against. */
  target: string | undefined;
}

export interface ViewNames {
  references: ViewReference[];
  /** The views that literal names can lead to. */
  reached: Set<string>;
  /** True when a name is computed, and so could be any view's. */
  reachesAll: boolean;
  /** The calls whose name is one literal. */
  partialCalls: PartialCall[];
  setsLayout: boolean;
  layout: ViewSummary["layout"];
  replacesLayout: boolean;
}

/** The views that the name means for a page in some other folder. */
function overrides({ name: caller, options }: Unit, name: string): string[] {
  if (!options.folder || isPath(name) || !defersToPage(caller)) return [];
  const [path = ""] = placesFor(`/${name}`, "", undefined, "");
  const ending = `/${viewKey(path)}`;
  return options.folder
    .withBaseName(path.slice(folderOf(path).length))
    .filter((view) => `/${viewKey(view)}`.endsWith(ending));
}

function isNothing(node: Node): boolean {
  return isNullish(node) || stringValue(node) === "";
}

class NameSearch implements ViewNames {
  readonly references: ViewReference[] = [];
  readonly reached = new Set<string>();
  readonly partialCalls: PartialCall[] = [];
  reachesAll = false;
  setsLayout = false;
  layout: ViewSummary["layout"] = { kind: "untouched" };
  replacesLayout = false;
  /** The code that cannot run without assigning `Layout`. */
  readonly #assigning = new Set<Node | null>();
  /** The templates that are still to be added. */
  #templates: string[] | undefined;
  readonly #code: ViewCode;
  readonly #imported: ReadonlyMap<string, string>;

  constructor(code: ViewCode, imported: ReadonlyMap<string, string>) {
    this.#code = code;
    this.#imported = imported;
  }

  /** False if the node is no imported view. One that is needs no lookup, so the module need not reach every view. */
  #addImported(role: ViewReference["role"], node: Node): boolean {
    const view = node.type === "Identifier" && !findBinding(node.name, scopeOf(node)) && this.#imported.get(node.name);
    if (view && role === "partial")
      this.references.push({ role, name: `/${view}`, isImported: true, ...this.#code.unit.draft.toSource(node) });
    return Boolean(view);
  }

  #addLiteral(role: ViewReference["role"], name: string, node: Node): string | undefined {
    const { unit } = this.#code;
    const { folder, pageFolder } = unit.options;
    const span = unit.draft.toSource(node);
    this.references.push({ role, name, ...span });
    if (!folder) return undefined;
    const places = placesFor(name, unit.name, pageFolder, unit.rootName);
    let target: string | undefined;
    for (const place of places) target ??= folder.find(place);
    const found = [...(target === undefined ? [] : [target]), ...overrides(unit, name)];
    for (const view of found) this.reached.add(view);
    if (found.length === 0) {
      const files = places.map((place) => `${unit.rootName}/${place}.tshtml`);
      unit.reporter.report(codeProblems.viewNotFound(role, name, files), span);
    }
    return target;
  }

  #addNames(role: ViewReference["role"], expression: Node): string | undefined {
    let target: string | undefined;
    for (const choice of alternatives(expression)) {
      const name = stringValue(choice);
      if (role === "layout" && isNothing(choice)) continue;
      if (name !== undefined) target = this.#addLiteral(role, name, choice);
      else if (!this.#addImported(role, choice)) this.reachesAll = true;
    }
    return target;
  }

  addPartial(call: Call): void {
    const [first] = call.arguments;
    if (!first) return;
    const target = this.#addNames("partial", first);
    const name = stringValue(first);
    if (name !== undefined) this.partialCalls.push({ call, name, target });
  }

  addLayoutUse(use: Identifier): void {
    const parent = parentOf(use);
    if (parent?.type !== "AssignmentExpression" || parent.left !== use) {
      if (!isDestructured(use)) return;
      this.reachesAll = this.setsLayout = true;
      this.layout = { kind: "varies" };
      return;
    }
    const value = unwrap(parent.right);
    if (parent.operator === "+=") this.reachesAll = true;
    else this.#addNames("layout", value);
    this.setsLayout ||= !isNothing(value);
    if (parent.operator === "=") this.#noteAssigning(parent);
    const isCertain = parent.operator === "=" && this.#code.alwaysRuns(parent);
    if (isCertain && isNothing(value)) this.layout = { kind: "fixed", reference: null };
    else if (isCertain && stringValue(value))
      this.layout = { kind: "fixed", reference: this.references.at(-1) ?? null };
    else this.layout = { kind: "varies" };
  }

  /** Climbs from an assignment for as long as every other branch has one too. */
  #noteAssigning(assignment: Node): void {
    const assigning = this.#assigning;
    for (let node: Node | undefined = assignment; node && !assigning.has(node); node = parentOf(node)) {
      if (node !== assignment && !alwaysRunsOneOf(node, assigning)) return;
      assigning.add(node);
      this.replacesLayout ||= this.#code.alwaysRuns(node);
    }
  }

  #addTemplates(): void {
    this.#templates ??= reachableTemplates(this.#code.unit);
    for (const view of this.#templates.splice(0)) this.reached.add(view);
  }

  /** `Html` handed to other code, such as a helper of the user's, or a member taken without a call, could render any name. */
  addHtmlUse(use: Identifier): void {
    const member = parentOf(use);
    const builtIn = BUILT_INS.get(memberUsed(this.#code, use));
    const call = member && parentOf(member);
    if (!builtIn) this.reachesAll = true;
    else if (builtIn.renders === "template") this.#addTemplates();
    else if (builtIn.renders === "partial") {
      if (call?.type === "CallExpression" && call.callee === member) this.addPartial(call);
      else this.reachesAll = true;
    }
  }
}

/** For a node that has a child among `parts`. */
function alwaysRunsOneOf(node: Node, parts: ReadonlySet<Node | null>): boolean {
  if (node.type === "IfStatement") return parts.has(node.consequent) && parts.has(node.alternate);
  if (node.type !== "SwitchStatement") return /^(?:(?:Expression|Block)Statement|SwitchCase)$/.test(node.type);
  const fallsThrough = (index: number) => node.cases[index]?.consequent.length === 0 && index < node.cases.length - 1;
  return (
    node.cases.some(({ test }) => !test) && node.cases.every((arm, index) => parts.has(arm) || fallsThrough(index))
  );
}

function isDestructured(use: Identifier): boolean {
  const parent = parentOf(use);
  const holder = parent?.type === "Property" ? parentOf(parent) : parent;
  return /Pattern$|^RestElement$|^For(?:In|Of)Statement$|^TS\w+Expression$/.test(holder?.type ?? "");
}

export function findViewNames(code: ViewCode, directives: Directives): ViewNames {
  const search = new NameSearch(code, findImportedViews(code.unit, directives));
  for (const use of code.usesOf("Layout")) search.addLayoutUse(use);
  for (const use of [...code.usesOf("Html"), ...code.usesOf(code.unit.names.html)]) search.addHtmlUse(use);
  search.references.sort((a, b) => a.start - b.start);
  return search;
}
