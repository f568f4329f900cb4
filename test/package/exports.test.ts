// Every export is a promise to users, so a new one must be added here and to the manual on purpose.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseSync } from "oxc-parser";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkout, readFiles } from "../support/files.ts";
import { consumerProject } from "../support/package.ts";

const ENTRIES = {
  runtime: {
    values: "HtmlString ModelStateDictionary MultiSelectList RenderError SelectList ViewNotFoundError",
    types:
      "Attributes BlockedValue Field Host HtmlExtensions HtmlHelper Markup ModelOf RenderOptions RouteValues SelectListItem Services View ViewBag ViewLists Views",
  },
  compiler: {
    values: "build compile parse",
    types: "BuildOptions BuildResult CompileOptions CompileResult Diagnostic ParseResult SourceMap",
  },
  express: { values: "razor viewEngine", types: "" },
  fastify: { values: "razor", types: "RazorOptions" },
  hono: { values: "razor", types: "" },
  assets: { values: "fileVersions", types: "" },
  mvc: {
    values: "Controller createApp",
    types:
      "Action ActionOptions ActionResult App AppOptions ControllerContext ControllerFactory Filter FilterContext Locals TempDataStore ViewEngine ViewOptions ViewResult",
  },
  "mvc/node": { values: "requestListener", types: "Listener ListenerOptions" },
  vite: { values: "default razor", types: "RazorOptions" },
  prettier: { values: "default languages parsers printers", types: "" },
  register: { values: "", types: "" },
  "jest-preset": { values: "default", types: "" },
  tshtml: { values: "", types: "" },
};

const project = consumerProject();
const installed = join(project.folder, "node_modules/razorts");
const { exports } = JSON.parse(readFileSync(join(installed, "package.json"), "utf8"));
const namesIn = (list) => list.split(" ").filter(Boolean);

/** What starts with an underscore is for generated code, and is covered by the module format's version. */
function publicExportsOf(path) {
  if (!path) return [];
  const { staticExports } = parseSync(path, readFileSync(join(installed, path), "utf8")).module;
  const names = staticExports.flatMap(({ entries }) => entries.map(({ exportName }) => exportName.name ?? "default"));
  return names.filter((name) => !name.startsWith("_")).sort();
}

test("the package has these entries and no others", () => {
  assert.equal(
    Object.keys(exports).sort(),
    [...Object.keys(ENTRIES), "package.json"].map((name) => `./${name}`).sort(),
  );
});

for (const [entry, { values, types }] of Object.entries(ENTRIES)) {
  test(`razorts/${entry} exports just its public names`, () => {
    const files = exports[`./${entry}`];
    assert.equal(publicExportsOf(files.default), namesIn(values).sort());
    assert.equal(publicExportsOf(files.types), namesIn(`${values} ${types}`).sort());
  });
}

test("the manual names every export", () => {
  const manual = Object.values(readFiles(join(checkout, "docs"))).join("\n");
  const names = Object.values(ENTRIES).flatMap(({ values, types }) => namesIn(`${values} ${types}`));
  assert.equal(
    names.filter((name) => !new RegExp(`\`[^\`\\n]*\\b${name}\\b`).test(manual)),
    [],
  );
});

test.run();
