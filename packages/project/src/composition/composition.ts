// Follows each page through its `_ViewStart` files, layouts and partials, as a render would.
import { type ViewReference, type ViewSummary, viewKindOf, viewStartsOf } from "@razorts/codegen";
import { type Finding, type Span, typeProblems } from "@razorts/diagnostics";
import { folderOf, isViewStart, placesFor } from "@razorts/runtime/rules";
import { inTemplate } from "../model/view-options.ts";
import { findUnrenderedStacks } from "./stacks.ts";
import type { Survey, SurveyedView } from "./survey.ts";

/** Names that say a view is only ever a part of another. */
const NAMED_AS_PART = /(^|\/)(_|(Partials|Layouts|Components|EditorTemplates|DisplayTemplates)\/)/i;
const FILE_START: Span = { start: 0, end: 0 };

/** The model of `view` is handed to `receiver`, which has a `@model` of its own. */
export interface Handover {
  view: SurveyedView;
  /** Where in `view` to report a misfit. */
  span: Span;
  receiver: SurveyedView;
  role: "layout" | "_ViewStart";
}

/** A view to check again for one folder of pages: in a shared layout, `_Menu` is `Admin/_Menu` under `Admin/`. */
export interface Variant {
  view: SurveyedView;
  pageFolder: string;
}

export interface Composition {
  findings: Finding[];
  handovers: Handover[];
  variants: Variant[];
}

interface NamedView {
  chooser: SurveyedView;
  reference: ViewReference;
}

/** The layouts that a page may have after its `_ViewStart` files and itself. Not certain after `if (a) Layout = "_A"`. */
function layoutChoices(run: readonly SurveyedView[]): { choices: NamedView[]; isCertain: boolean } {
  let choices: NamedView[] = [];
  let isCertain = true;
  for (const chooser of run) {
    const { layout, references, replacesLayout } = chooser.summary;
    if (layout.kind === "untouched") continue;
    isCertain = layout.kind === "fixed";
    const own = layout.kind === "fixed" ? [layout.reference] : references.filter(({ role }) => role === "layout");
    choices = [
      ...(replacesLayout ? [] : choices),
      ...own.flatMap((reference) => (reference ? { chooser, reference } : [])),
    ];
  }
  return { choices, isCertain };
}

function modelSpan({ template, summary }: SurveyedView): Span {
  return summary.model?.file === template.file ? summary.model : FILE_START;
}

/** The sections that no layout could show, were the view a partial. */
export function sectionsLostInPartial({ layout, definedSections }: ViewSummary): ViewSummary["definedSections"] {
  const hasNoLayout = layout.kind === "untouched" || (layout.kind === "fixed" && !layout.reference);
  return hasNoLayout ? definedSections : [];
}

/** An XML view does not get the HTML layout that `_ViewStart` assigns. */
function isLeftOut({ template, summary }: SurveyedView, page: SurveyedView): boolean {
  return viewKindOf(page.template.name) !== "html" && viewKindOf(template.name) === "html" && !summary.wrapsXml;
}

class Walk implements Composition {
  readonly findings: Finding[] = [];
  readonly handovers: Handover[] = [];
  readonly variants: Variant[] = [];
  /** The views that a literal name has led to. */
  readonly embedded = new Set<string>();
  readonly #survey: Survey;
  readonly #done = new Set<string>();

  constructor(survey: Survey) {
    this.#survey = survey;
  }

  #isNew(...key: unknown[]): boolean {
    return this.#done.size < this.#done.add(JSON.stringify(key)).size;
  }

  #places({ chooser, reference }: NamedView, pageFolder: string | undefined): string[] {
    return placesFor(reference.name, chooser.template.name, pageFolder, this.#survey.views.rootName);
  }

  #find(choice: NamedView, pageFolder: string | undefined): string | undefined {
    for (const place of this.#places(choice, pageFolder)) {
      const name = this.#survey.folder.find(place);
      if (name !== undefined) return name;
    }
    return undefined;
  }

  #follow(choice: NamedView, pageFolder: string | undefined): SurveyedView | undefined {
    const name = this.#find(choice, pageFolder);
    if (name !== undefined && name !== choice.chooser.template.name) this.embedded.add(name);
    return name === undefined ? undefined : this.#survey.sound.get(name);
  }

  #refuseIfOpen(open: SurveyedView, { template }: SurveyedView, span: Span): void {
    const { endsInside } = open.summary;
    if (endsInside === undefined) return;
    this.findings.push(inTemplate(template, span, typeProblems.embedsOpenView(open.template.shownAs, endsInside)));
  }

  #warnOfSections({ template, summary }: SurveyedView, caller: SurveyedView): void {
    const sections = sectionsLostInPartial(summary);
    // A page that renders itself as a partial shows its sections the first time.
    if (sections.length === 0 || template === caller.template || !this.#isNew("sections", template.name)) return;
    for (const section of sections)
      this.findings.push(
        inTemplate(template, section, typeProblems.sectionInPartial(section.name, caller.template.file)),
      );
  }

  #handOver(view: SurveyedView, span: Span, receiver: SurveyedView, role: Handover["role"]): void {
    const isTyped = view.summary.model && receiver.summary.model;
    if (isTyped && this.#isNew("model", view.template.name, receiver.template.name)) {
      this.handovers.push({ view, span, receiver, role });
    }
  }

  /** A view that `_ViewStart` does not run for. */
  part(view: SurveyedView, pageFolder: string | undefined): void {
    if (!this.#isNew("part", view.template.name, pageFolder)) return;
    this.#partialsOf(view, pageFolder);
    this.#layoutsOf(view, [], pageFolder, view, undefined);
  }

  page(view: SurveyedView, starts: readonly SurveyedView[]): void {
    const pageFolder = folderOf(view.template.name);
    for (const start of starts) {
      const { length } = start.template.text.trimEnd();
      this.#refuseIfOpen(start, start, { start: length, end: length });
      this.#handOver(view, modelSpan(view), start, "_ViewStart");
    }
    for (const each of [...starts, view]) this.#partialsOf(each, pageFolder);
    this.#layoutsOf(view, starts, pageFolder, view, undefined);
  }

  #partialsOf(chooser: SurveyedView, pageFolder: string | undefined): void {
    if (!this.#isNew("partials", chooser.template.name, pageFolder)) return;
    const calls = chooser.summary.references.flatMap((reference) =>
      reference.role === "partial" ? { chooser, reference } : [],
    );
    const isRedirected = (call: NamedView) => this.#find(call, pageFolder) !== this.#find(call, undefined);
    if (pageFolder !== undefined && calls.some(isRedirected)) this.variants.push({ view: chooser, pageFolder });
    for (const call of calls) {
      const partial = this.#follow(call, pageFolder);
      if (!partial) continue;
      this.#refuseIfOpen(partial, chooser, call.reference);
      this.#warnOfSections(partial, chooser);
      this.part(partial, pageFolder);
    }
  }

  /** Every layout around `inner` gets the model of `owner`, which is the innermost view that has a `@model`. */
  #layoutsOf(
    inner: SurveyedView,
    starts: readonly SurveyedView[],
    pageFolder: string | undefined,
    owner: SurveyedView,
    ownerSpan: Span | undefined,
  ): void {
    const run = [...starts, inner];
    const { choices, isCertain } = layoutChoices(run);
    for (const choice of choices) {
      const span = choice.chooser === inner ? choice.reference : undefined;
      const layout = this.#follow(choice, pageFolder);
      if (!layout) {
        if (isCertain && pageFolder !== undefined) this.#reportIfMissing(choice, pageFolder, inner, span ?? FILE_START);
        continue;
      }
      if (choice.chooser !== inner && isLeftOut(layout, inner)) continue;
      const { length } = inner.template.text.trimEnd();
      this.#refuseIfOpen(inner, inner, span ?? { start: length, end: length });
      if (isCertain) this.#requireSections(run, layout, span ?? FILE_START);
      const at = ownerSpan ?? span ?? modelSpan(owner);
      this.#handOver(owner, at, layout, "layout");
      this.#partialsOf(layout, pageFolder);
      const next = owner.summary.model ? owner : layout;
      if (this.#isNew("layout", layout.template.name, next.template.name, pageFolder)) {
        this.#layoutsOf(layout, [], pageFolder, next, next === owner ? at : undefined);
      }
    }
  }

  /** The compiler accepts a name that some folder has a view for, though this page's folder may have none. */
  #reportIfMissing(choice: NamedView, pageFolder: string, { template }: SurveyedView, span: Span): void {
    const { chooser, reference } = choice;
    const isReported = this.#survey.findings.some(
      ({ diagnostic }) => diagnostic.file === chooser.template.shownAs && diagnostic.start === reference.start,
    );
    if (isReported || this.#find(choice, pageFolder) !== undefined) return;
    const tried = this.#places(choice, pageFolder).map((place) => `${this.#survey.views.rootName}/${place}.tshtml`);
    const problem = typeProblems.layoutNotFoundForPage(reference.name, chooser.template.shownAs, tried);
    this.findings.push(inTemplate(template, span, problem));
  }

  #requireSections(run: readonly SurveyedView[], layout: SurveyedView, span: Span): void {
    const { template } = run.at(-1) as SurveyedView;
    const defined = new Set(
      run.flatMap(({ summary }) => summary.definedSections.map(({ name }) => name.toLowerCase())),
    );
    for (const { name, required } of layout.summary.renderedSections) {
      if (!required || defined.has(name.toLowerCase())) continue;
      this.findings.push(inTemplate(template, span, typeProblems.missingSection(name, layout.template.shownAs)));
    }
  }
}

/** None if one of them does not compile, since the layout is then unknown. */
function startsOf({ folder, sound }: Survey, name: string): SurveyedView[] {
  const starts = viewKindOf(name) === "text" ? [] : viewStartsOf(folder, name).map((start) => sound.get(start));
  return starts.every((start) => start !== undefined) ? starts : [];
}

function walk(survey: Survey, pages: readonly SurveyedView[]): Walk {
  const result = new Walk(survey);
  for (const page of pages) result.page(page, startsOf(survey, page.template.name));
  const isPage = new Set(pages);
  for (const view of survey.sound.values()) {
    // A layout is checked only through its pages, since an outer layout gets the page's model and not the layout's.
    const isLayoutInUse = view.summary.rendersBody && result.embedded.has(view.template.name);
    if (!isPage.has(view) && !isLayoutInUse && !isViewStart(view.template.name)) result.part(view, undefined);
  }
  return result;
}

/** Any view can be rendered by name, so a page is one that shows no sign of being a partial or a layout. */
export function checkComposition(survey: Survey): Composition {
  const candidates = [...survey.sound.values()].filter(
    ({ template, summary }) => !NAMED_AS_PART.test(template.name) && !summary.rendersBody && !summary.isComponent,
  );
  const { embedded } = walk(survey, candidates);
  const pages = candidates.filter(({ template }) => !embedded.has(template.name));
  const composition = walk(survey, pages);
  composition.findings.push(...findUnrenderedStacks(survey));
  return composition;
}
