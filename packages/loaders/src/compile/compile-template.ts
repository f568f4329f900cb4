// Compiles a template to the JavaScript module that stands at the template's own path.
import { dirname, relative } from "node:path";
import { compileView, type SourceMap, type ViewFolder } from "@razorts/codegen";
import { type Finding, isError } from "@razorts/diagnostics";
import {
  isViewImports,
  type ProjectViews,
  type Template,
  templateFindings,
  viewImportsOf,
  viewOptions,
} from "@razorts/project";
import { asSpecifier, withForwardSlashes } from "@razorts/project/files";

export interface TemplateModule {
  /** Empty if a finding is an error. */
  code: string;
  map: SourceMap | undefined;
  findings: Finding[];
  /** The templates that it imports, or would import if it had no error. */
  imports: Template[];
}

/** `escapePath` prepares a relative path for use in an import. */
export function compileTemplate(
  template: Template,
  views: ProjectViews,
  folder: ViewFolder,
  escapePath: (path: string) => string,
): TemplateModule {
  const imports: Template[] = [];
  const moduleFolder = dirname(template.path);
  function importOf(other: Template): string {
    imports.push(other);
    return asSpecifier(escapePath(withForwardSlashes(relative(moduleFolder, other.path))));
  }

  // `_ViewImports` files are imported as empty modules, so that each reports its mistakes once and watchers see it.
  const inherited = viewImportsOf(views, template.name).map((each) => `import ${JSON.stringify(importOf(each))};\n`);
  const view = (name: string) => importOf(views.byName.get(name.toLowerCase()) as Template);
  const options = viewOptions(views, template, folder, { moduleFolder, view, loadsTemplates: true });
  const { code, map, diagnostics } = compileView(template.text, { ...options, emit: "js" });
  const findings = templateFindings(views, diagnostics);
  if (isViewImports(template.name) || findings.some(isError)) return { code: "", map: undefined, findings, imports };
  return { code: code + inherited.join(""), map, findings, imports };
}
