import { SourceMap, type SourceMapping } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { inspect } from "node:util";
import { type Position, type Problem, projectProblems, SourceFile } from "@razorts/diagnostics";
import { about, type Finding, within } from "../project/failure.ts";
import { displayPath } from "../project/paths.ts";
import type { Template, Views } from "../project/read-views.ts";
import type { MemoryBuild, MemoryModule } from "./compile-in-memory.ts";
import type { HookFault } from "./module-hooks.ts";

export interface Attempt extends MemoryBuild {
  views: Views;
  page: Template;
  cwd: string;
  hasModel: boolean;
}

/** Turns what a view threw into a finding at the template's line, where its stack leads to one. */
export function explainError(error: unknown, attempt: Attempt): Finding {
  const { modules, views, page, cwd, hasModel } = attempt;
  const { missingImport, invalidCode, stack }: HookFault & { stack?: unknown } = Object(error);

  if (invalidCode) {
    const problem = projectProblems.invalidImportedCode((error as Error).message);
    return within(displayPath(cwd, invalidCode.path), invalidCode.text, problem, invalidCode.offset);
  }
  if (missingImport) {
    const { specifier, parentUrl } = missingImport;
    const problem = projectProblems.importNotFound(specifier);
    const module = modules.get(parentUrl);
    if (!module) return about(displayPath(cwd, fileURLToPath(parentUrl)), problem);
    const position = new SourceFile("", module.code).positionAt(module.code.indexOf(JSON.stringify(specifier)));
    return inTemplate(views, module, position, problem) ?? about(module.template.shownAs, problem);
  }

  const problem = projectProblems.renderFailed(describe(error, modules), hasModel);
  // Node gives a line but no column for a name that an import does not export.
  for (const [, url = "", line, column] of String(stack).matchAll(/(file:\/\/\S+&run=[\w-]+):(\d+)(?::(\d+))?/g)) {
    const module = modules.get(url);
    const position = { line: Number(line), column: Number(column ?? 1) };
    const finding = module && inTemplate(views, module, position, problem);
    if (finding) return finding;
  }
  return about(page.shownAs, problem);
}

function describe(error: unknown, modules: MemoryBuild["modules"]): string {
  let text = error instanceof Error ? `${error.name}: ${error.message}` : `The view threw ${inspect(error)}.`;
  for (const [url, { template }] of modules) text = text.replaceAll(url, () => template.shownAs);
  return text;
}

function inTemplate(views: Views, module: MemoryModule, generated: Position, problem: Problem): Finding | undefined {
  const map = new SourceMap({ ...module.map, file: "", sourceRoot: "" });
  const mapping: Partial<SourceMapping> = map.findEntry(generated.line - 1, generated.column - 1);
  const { generatedLine, originalSource, originalLine = 0, originalColumn = 0 } = mapping;
  if (originalSource === undefined || generatedLine !== generated.line - 1) return undefined;

  const path = fileURLToPath(new URL(originalSource, pathToFileURL(module.template.realPath)));
  const { shownAs, text } = views.templates.find(({ realPath }) => realPath === path) ?? module.template;
  const offset = new SourceFile(shownAs, text).offsetAt({ line: originalLine + 1, column: originalColumn + 1 });
  const word = /^[\p{ID_Continue}$]+/u.exec(text.slice(offset, offset + 100))?.[0];
  return within(shownAs, text, problem, offset, word?.length);
}
