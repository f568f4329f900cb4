// Writes the TypeScript that stands for the views in a check.
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { compileIndex, compileView } from "@razorts/codegen";
import { type Handover, listedNames, type Template, viewImportsOf, viewOptions } from "@razorts/project";
import { asSpecifier } from "@razorts/project/files";
import { folderOf } from "@razorts/runtime/rules";
import type { CheckContext } from "./context.ts";
import type { ViewModule } from "./view-module.ts";

/** Every path is absolute. */
export interface WrittenModules {
  folder: string;
  paths: string[];
  views: Map<string, ViewModule>;
  /** Each line of this file tests one handover. */
  handovers: string;
  /** This file has an error on purpose. Unless tsc reports it, tsc has not checked types. */
  canary: string;
}

const CANARY = 'import * as razor from "razorts/runtime";\nexport const canary: number = razor.RenderError.name;\n';
const STAND_IN =
  'declare const view: import("razorts/runtime").View<any>;\nexport default view;\nexport const render = view.render;\n';

/** tsc takes a specifier as a path, so the escapes that Node needs would mislead it. */
function unescaped(specifier: string): string {
  return specifier.replace(/%(?:25|23|3F)/g, decodeURIComponent);
}

function compileModule({ survey }: CheckContext, folder: string, template: Template, pageFolder?: string): ViewModule {
  const up = "../".repeat(template.name.split("/").length - 1);
  const options = viewOptions(survey.views, template, survey.folder, {
    moduleFolder: join(folder, folderOf(template.name)),
    view: (name) => asSpecifier(`${up}${name}.view.js`),
    index: asSpecifier(`${up}index.js`),
    loadsTemplates: true,
  });
  const specifiers: ViewModule["specifiers"] = [];
  const { links } = options;
  const relativeImport = (specifier: string, file: string): string => {
    const rewritten = unescaped(links?.relativeImport(specifier, file) ?? specifier);
    specifiers.push({ file, written: specifier, rewritten });
    return rewritten;
  };
  const { code, spans } = compileView(template.text, {
    ...options,
    links: links && { ...links, relativeImport },
    tolerant: true,
    pageFolder,
  });
  const sources = [template, ...viewImportsOf(survey.views, template.name)];
  return { template, sources, code, spans, specifiers, pageFolder };
}

function testHandovers(handovers: readonly Handover[]): string {
  const tests = handovers.map(({ view, receiver }) => {
    const [given, taken] = [view, receiver].map(({ template }) => `Models[${JSON.stringify(template.name)}]`);
    return `void ((model: ${given}): ${taken} => model);\n`;
  });
  const names = new Set(handovers.flatMap(({ view, receiver }) => [view.template.name, receiver.template.name]));
  const { code } = compileIndex([...names], { specifierOf: (name) => `./${name}.view.js` });
  return tests.join("") + code;
}

export async function writeModules(context: CheckContext, folder: string): Promise<WrittenModules> {
  const { survey, composition, tempFiles, signal } = context;
  const paths: string[] = [];
  const views = new Map<string, ViewModule>();
  function write(file: string, code: string): string {
    const path = join(folder, file);
    tempFiles.write(path, code);
    paths.push(path);
    return path;
  }
  async function writeView(file: string, template: Template, pageFolder?: string): Promise<void> {
    const module = compileModule(context, folder, template, pageFolder);
    views.set(write(file, module.code), module);
    await nextTurn(undefined, { signal });
  }

  tempFiles.write(join(folder, ".gitignore"), "*\n");
  for (const name of survey.views.moduleNames) {
    const view = survey.sound.get(name);
    if (view) await writeView(`${name}.view.ts`, view.template);
    else write(`${name}.view.ts`, STAND_IN);
  }
  for (const [index, { view, pageFolder }] of composition.variants.entries()) {
    await writeView(`${view.template.name}.variant${index}.ts`, view.template, pageFolder);
  }
  const listed = listedNames(survey.views);
  write("index.ts", compileIndex(listed, { specifierOf: (name) => `./${name}.view.js` }).code);
  const handovers = write("handovers.ts", testHandovers(composition.handovers));
  return { folder, paths, views, handovers, canary: write("canary.ts", CANARY) };
}
