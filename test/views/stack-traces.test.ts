import { test } from "uvu";
import * as assert from "uvu/assert";
import { TOOLS } from "../support/imported-site.ts";
import { consumerProject } from "../support/package.ts";

const VIEWS = {
  "Views/_ViewImports.tshtml": "\n@inject object clock",
  "Views/Expression.tshtml": "\uFEFF<p>\r\n😀 @Model.user.name</p>",
  "Views/Separator.tshtml": '@{ const key: string = "\u2028"; }\r@Model.user.name',
  "Views/Partial.tshtml": '\n\n <partial name="_Row" />',
  "Views/Shared/_Row.tshtml": "\n<li>@Model.user.name</li>",
  "Views/Moved.tshtml": "@nameOf(Model.user)\n@functions {\n  function nameOf(user: any) { return user.name; }\n}",
  "Views/Async.tshtml": "@{ await null; }\n<b>@((await 1) + Model.user.name)</b>",
  "Views/Function.tshtml": "<p>\n  @Model.toString</p>",
  "Views/Section.tshtml": '@{ Layout = "_Layout"; }',
  "Views/Shared/_Layout.tshtml": '@RenderBody()\r\n  @RenderSection("Foot")',
  "Views/Inject.tshtml": "@clock",
};

/** The first two frames in templates of each view's stack. */
const EXPECTED = {
  Expression: ["Expression.tshtml:2:16"],
  Separator: ["Separator.tshtml:2:13"],
  Partial: ["Shared/_Row.tshtml:2:17", "Partial.tshtml:3:2"],
  Moved: ["Moved.tshtml:3:44", "Moved.tshtml:1:2"],
  Async: ["Async.tshtml:2:29"],
  Function: ["Function.tshtml:2:3"],
  Section: ["Shared/_Layout.tshtml:2:4"],
  Inject: ["_ViewImports.tshtml:2:16"],
};

function entry(pathOf: (name: string) => string): string {
  const names = Object.keys(EXPECTED);
  return `${names.map((name) => `import ${name} from "${pathOf(name)}";`).join("\n")}
    const stacks = {};
    for (const view of [${names}]) stacks[view.name] = await view.renderAsync({}).catch((error) => error.stack);
    console.log(JSON.stringify(stacks));`;
}

const project = consumerProject(
  {
    ...VIEWS,
    "js.js": entry((name) => `./js/${name}.view.js`),
    "ts.ts": entry((name) => `./ts/${name}.view.js`),
    "tshtml.js": entry((name) => `./Views/${name}.tshtml`),
    "vite.config.js": 'import razor from "razorts/vite"; export default { plugins: [razor()], logLevel: "error" };',
    "dev.js": `
      import { createServer, createServerModuleRunner } from "vite";
      const server = await createServer({ server: { middlewareMode: true, ws: false, watch: null } });
      await createServerModuleRunner(server.environments.ssr, { hmr: false }).import(process.argv[2]);
      await server.close();`,
    "build.js": `
      import { build } from "vite";
      await build({ build: { ssr: process.argv[2], sourcemap: true, rolldownOptions: { output: { entryFileNames: "out.js" } } } });
      process.setSourceMapsEnabled(true);
      await import("./dist/out.js");`,
  },
  TOOLS,
);
for (const emit of ["js", "ts"]) project.razorts("build", "--emit", emit, "--out", emit);

for (const [name, args] of Object.entries({
  "node --enable-source-maps": ["--enable-source-maps", "js.js"],
  tsx: ["--import", "tsx", "ts.ts"],
  "razorts/register": ["--enable-source-maps", "--import", "razorts/register", "tshtml.js"],
  "razorts/register with tsx": ["--import", "tsx", "--import", "razorts/register", "tshtml.js"],
  "Vite's dev server": ["dev.js", "/tshtml.js"],
  "Vite's dev server, on built views": ["dev.js", "/ts.ts"],
  "Vite's build": ["build.js", "tshtml.js"],
  "Vite's build, on built views": ["build.js", "ts.ts"],
})) {
  test(`a stack names the template's line and column under ${name}`, () => {
    const { stdout, stderr } = project.node(...args);
    assert.is(stderr, "");
    const frames = Object.entries<string>(JSON.parse(stdout)).map(([view, stack]) => [
      view,
      stack
        .split(`${project.folder}/Views/`)
        .flatMap((rest) => /^\S+\.tshtml:\d+:\d+/.exec(rest) ?? [])
        .slice(0, 2),
    ]);
    assert.equal(Object.fromEntries(frames), EXPECTED);
  });
}

test.run();
