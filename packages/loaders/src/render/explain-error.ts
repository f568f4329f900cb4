import { SourceMap, type SourceMapping } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { inspect } from "node:util";
import {
  about,
  type Finding,
  type Position,
  type Problem,
  projectProblems,
  SourceFile,
  within,
} from "@razorts/diagnostics";
import type { Template } from "@razorts/project";
import { displayPath } from "@razorts/project/files";
import type { HookFault } from "../node/hooks.ts";
import { invalidCodeFindings } from "../node/imported-code.ts";
import type { CompiledPage } from "./compile-page.ts";

/** Turns what a view threw into a finding at the template's line, where its stack leads to one. */
export function explainError(error: unknown, compiled: CompiledPage, cwd: string, hasModel: boolean): Finding {
  const [invalidCode] = invalidCodeFindings(error, cwd);
  if (invalidCode) return invalidCode;

  const byUrl = new Map([...compiled.modules.keys()].map((template) => [pathToFileURL(template.path).href, template]));
  const { missingImport, stack }: HookFault & { stack?: unknown } = Object(error);
  if (missingImport) {
    const { specifier, parentUrl } = missingImport;
    const problem = projectProblems.importNotFound(specifier);
    const template = byUrl.get(parentUrl);
    if (!template) return about(displayPath(cwd, fileURLToPath(parentUrl)), problem);
    const code = compiled.modules.get(template)?.code ?? "";
    const position = new SourceFile("", code).positionAt(code.indexOf(JSON.stringify(specifier)));
    return throughSourceMap(compiled, template, position, problem) ?? about(template.shownAs, problem);
  }

  const problem = projectProblems.renderFailed(describe(error, byUrl), hasModel);
  // Node gives a line but no column for a name that an import does not export.
  for (const [, url = "", line, column] of String(stack).matchAll(/(file:\/\/\S+\.tshtml):(\d+)(?::(\d+))?/gi)) {
    const template = byUrl.get(url);
    const position = { line: Number(line), column: Number(column ?? 1) };
    const finding = template && throughSourceMap(compiled, template, position, problem);
    if (finding) return finding;
  }
  return about(compiled.page.shownAs, problem);
}

function describe(error: unknown, byUrl: ReadonlyMap<string, Template>): string {
  let text = error instanceof Error ? `${error.name}: ${error.message}` : `The view threw ${inspect(error)}.`;
  for (const [url, { shownAs }] of byUrl) text = text.replaceAll(url, () => shownAs);
  return text;
}

/** `generated` is a position in the module of `template`. It may lead to one of its `_ViewImports` files. */
function throughSourceMap(
  { views, modules }: CompiledPage,
  template: Template,
  generated: Position,
  problem: Problem,
): Finding | undefined {
  const payload = modules.get(template)?.map;
  if (!payload) return undefined;
  const map = new SourceMap({ ...payload, file: "", sourceRoot: "" });
  const mapping: Partial<SourceMapping> = map.findEntry(generated.line - 1, generated.column - 1);
  const { generatedLine, originalSource, originalLine = 0, originalColumn = 0 } = mapping;
  if (originalSource === undefined || generatedLine !== generated.line - 1) return undefined;

  const path = fileURLToPath(new URL(originalSource, pathToFileURL(template.path)));
  const { shownAs, text } = views.templates.find(({ realPath }) => realPath === path) ?? template;
  const offset = new SourceFile(shownAs, text).offsetAt({ line: originalLine + 1, column: originalColumn + 1 });
  const word = /^[\p{ID_Continue}$]+/u.exec(text.slice(offset, offset + 100))?.[0];
  return within(shownAs, text, problem, offset, word?.length);
}
