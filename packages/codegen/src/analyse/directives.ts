// `@model`, `@props`, `@import`, `@inject` and `@global`, from a view and from the `_ViewImports` files above it.

import { codeProblems, componentProblems, Reporter, SourceFile, type Span } from "@razorts/diagnostics";
import {
  type ImportDirective,
  isDirective,
  type PropsDirective,
  parseTemplate,
  type SyntaxTree,
} from "@razorts/parser";
import type { ImportDeclaration, Program } from "oxc-parser";
import type { TemplateFile } from "../types.ts";
import type { Unit } from "../unit.ts";
import { CodeIndex } from "./code-index.ts";
import { type Props, readProps } from "./props.ts";
import { describeSyntaxProblem, parseTypeScript } from "./syntax.ts";

export interface WrittenType extends Span {
  file: SourceFile;
  /** The names that it refers to. */
  uses: string[];
}

export interface Import extends Span {
  file: SourceFile;
  /** Its offsets count from `start`. Undefined if it does not parse. */
  declaration: ImportDeclaration | undefined;
  /** Whether it makes tags. Its text then has a word that TypeScript does not know. */
  isComponent: boolean;
}

export interface Injection {
  /** A global is there already, and only needs its type. */
  kind: "inject" | "global";
  name: string;
  nameSpan: Span;
  type: WrittenType;
}

export interface Directives {
  model: WrittenType | undefined;
  isComponent: boolean;
  /** Undefined too if `@props` does not parse. */
  props: Props | undefined;
  /** A `@props` that does not parse. */
  brokenProps: PropsDirective | undefined;
  imports: Import[];
  injections: Injection[];
  /** What gives each name its meaning. A nearer file hides a farther one. */
  declared: Map<string, Import | Injection>;
  /** False when a `_ViewImports` file is broken, and so gives nothing. */
  isComplete: boolean;
}

/** Parses code that stands for a piece of the template, and reports its first error. */
function parseFor(
  reporter: Reporter,
  span: Span,
  code: string,
  toSource: (offset: number) => number,
): Program | undefined {
  const { program, problems } = parseTypeScript(code);
  const extra = program?.body[1];
  const problem = problems[0] ?? (extra && { start: extra.start, detail: "unexpected text after the directive" });
  if (!problem) return program;
  // It is only an echo, if the template's parser has found fault with this piece.
  if (reporter.hasErrorIn(span)) return undefined;
  const start = Math.min(toSource(problem.start), span.end);
  reporter.report(...describeSyntaxProblem(reporter.source, { start, end: span.end }, problem.detail));
  return undefined;
}

function parsePiece(
  reporter: Reporter,
  prefix: string,
  span: Span,
  text = reporter.source.slice(span),
): Program | undefined {
  return parseFor(reporter, span, prefix + text, (offset) => span.start + Math.max(offset - prefix.length, 0));
}

/** Most models are one name, or a list of it, and are not worth a parse. No keyword starts with a capital. */
const NAMED_TYPE = /^([A-Z]\w*)(?:\[\])?$/;

function readType(reporter: Reporter, { start, end }: Span): WrittenType {
  const name = NAMED_TYPE.exec(reporter.source.slice({ start, end }))?.[1];
  if (name) return { file: reporter.source, start, end, uses: [name] };
  const program = start < end ? parsePiece(reporter, "type $ = ", { start, end }) : undefined;
  return { file: reporter.source, start, end, uses: program ? [...new CodeIndex(program).free.keys()] : [] };
}

function readImport(reporter: Reporter, { declaration: span, modifier }: ImportDirective): Import {
  const written = reporter.source.slice(span);
  const text = modifier ? written.replace("component", (word) => " ".repeat(word.length)) : written;
  const statement = parsePiece(reporter, "", span, text)?.body[0];
  const declaration = statement?.type === "ImportDeclaration" ? statement : undefined;
  if (statement && !declaration) reporter.report(codeProblems.typeScriptSyntax('expected import ... from "..."'), span);
  return { file: reporter.source, start: span.start, end: span.end, declaration, isComponent: modifier !== undefined };
}

function readOwn(reporter: Reporter, template: SyntaxTree, any = "any"): Directives {
  const own: Directives = {
    model: undefined,
    isComponent: false,
    props: undefined,
    brokenProps: undefined,
    imports: [],
    injections: [],
    declared: new Map(),
    isComplete: true,
  };
  const declare = (name: string, span: Span, by: Import | Injection): void => {
    if (own.declared.has(name)) reporter.report(codeProblems.declaredTwice(name), span);
    own.declared.set(name, by);
  };
  for (const node of template.children.filter(isDirective)) {
    switch (node.kind) {
      case "model":
        if (own.isComponent) reporter.report(componentProblems.secondProps(), node);
        else if (own.model) reporter.report(codeProblems.secondModel(), node);
        else own.model = readType(reporter, node.type);
        break;
      case "props":
        if (own.isComponent || own.model) reporter.report(componentProblems.secondProps(), node);
        else own.props = readProps(reporter, node, any, (code, toSource) => parseFor(reporter, node, code, toSource));
        if (!own.props) own.brokenProps ??= node;
        own.isComponent = true;
        break;
      case "import": {
        const entry = readImport(reporter, node);
        own.imports.push(entry);
        for (const { local } of entry.declaration?.specifiers ?? [])
          declare(local.name, { start: entry.start + local.start, end: entry.start + local.end }, entry);
        break;
      }
      case "inject":
      case "global": {
        if (!node.name.value || !parsePiece(reporter, "let ", node.name)) break;
        const injection = {
          kind: node.kind,
          name: node.name.value,
          nameSpan: node.name,
          type: readType(reporter, node.type),
        };
        own.injections.push(injection);
        declare(injection.name, node.name, injection);
        break;
      }
      default:
        node satisfies never;
    }
  }
  return own;
}

const inherited = new WeakMap<TemplateFile, Directives | undefined>();

/** A broken file gives nothing. Its errors are reported once, when it is compiled by itself. */
function readInherited(file: TemplateFile): Directives | undefined {
  if (!inherited.has(file)) {
    const reporter = new Reporter(new SourceFile(file.file, file.text));
    const directives = readOwn(reporter, parseTemplate(reporter));
    inherited.set(file, reporter.hasErrors ? undefined : directives);
  }
  return inherited.get(file);
}

function refuseOtherContent({ reporter, source }: Unit, template: SyntaxTree): void {
  const other = template.children.find((node) =>
    node.kind === "text"
      ? source.slice(node).trim() !== ""
      : (!isDirective(node) || node.kind === "props") && node.kind !== "comment" && node.kind !== "syntax",
  );
  if (other) reporter.report(codeProblems.notInViewImports(), other);
}

export function readDirectives(unit: Unit, template: SyntaxTree): Directives {
  if (unit.isViewImports) refuseOtherContent(unit, template);
  const own = readOwn(unit.reporter, template, unit.names.call("Untyped"));
  const layers = [...(unit.options.viewImports ?? []).flatMap((file) => readInherited(file) ?? []), own];
  return {
    model: own.isComponent ? undefined : layers.findLast((layer) => layer.model)?.model,
    isComponent: own.isComponent,
    props: own.props,
    brokenProps: own.brokenProps,
    imports: layers.flatMap((layer) => layer.imports),
    injections: layers.flatMap((layer) => layer.injections),
    declared: new Map(layers.flatMap((layer) => [...layer.declared])),
    isComplete: layers.length > (unit.options.viewImports?.length ?? 0),
  };
}
