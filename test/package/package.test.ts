import { readdirSync, readFileSync } from "node:fs";
import { builtinModules } from "node:module";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkout, listFiles, readFiles, tempFolder } from "../support/files.ts";
import { consumerProject, mustRun, run } from "../support/package.ts";

const VIEWS = {
  "Views/_ViewStart.tshtml": '@{ Layout = "_Layout"; }',
  "Views/Shared/_Layout.tshtml": "<main>@RenderBody()</main>",
  "Views/Home/Index.tshtml": "@model { name: string }\nHello @Model.name",
};
const PRINT = 'import { render } from "./generated/Home/Index.view.js"; console.log(render({ name: "<Ann>" }));';
const PRINTED = { status: 0, stdout: "<main>Hello &lt;Ann&gt;</main>\n", stderr: "" };

function built(files = {}, ...args: string[]) {
  const project = consumerProject({ ...VIEWS, "main.mjs": PRINT, ...files });
  const { status, stderr } = project.razorts("build", "--emit", "js", ...args);
  assert.is(status, 0, stderr);
  return { ...project, stderr };
}

for (const packageJson of ['{ "type": "module" }', '{ "type": "commonjs" }', "{}"]) {
  test(`a view loads by import and by require under ${packageJson}`, () => {
    const project = built({
      "package.json": packageJson,
      "main.cjs": 'console.log(require("./generated/index.js").default.render("Home/Index", { name: "<Ann>" }));',
      "engine.cjs": `require("razorts/express").viewEngine(require("./generated"))(
        require("node:path").resolve("Views/Home/Index.tshtml"), { name: "<Ann>" }, (error, html) => console.log(error ?? html));`,
    });
    assert.equal(project.node("engine.cjs"), PRINTED);
    assert.equal(project.node("main.mjs"), PRINTED);
    assert.equal(project.node("main.cjs"), PRINTED);
    assert.is(listFiles(join(project.folder, "generated")).includes("package.json"), !packageJson.includes("module"));
  });
}

test("the output gets no package.json that would change the user's own code", () => {
  const project = built({ "package.json": '{ "type": "commonjs" }', "lib/mine.js": "exports.a = 1;" }, "--out", "lib");
  assert.match(project.stderr, "warning RZ4016");
  assert.not(listFiles(join(project.folder, "lib")).includes("package.json"));
});

test("razorts/compiler exports parse, compile and build, to import and to require", () => {
  const project = consumerProject({
    ...VIEWS,
    "main.mjs": PRINT,
    "api.cjs": `
      const compiler = require("razorts/compiler");
      import("razorts/compiler").then(async ({ parse, compile, build }) => console.log(JSON.stringify([
        Object.keys(compiler),
        build === compiler.build,
        parse("\\n@(", { file: "A.tshtml" }).diagnostics.map((d) => [d.severity, d.file, d.line]),
        compile("<p>", { file: "A.tshtml" }).code.includes("razorts/runtime"),
        (await build({ views: "Nowhere" })).diagnostics.map((d) => d.code),
        await build({ views: "Views", out: "generated", emit: "js" }),
      ])));`,
  });
  assert.equal(JSON.parse(project.node("api.cjs").stdout), [
    ["build", "compile", "parse"],
    true,
    [["error", "A.tshtml", 2]],
    true,
    ["RZ4001"],
    { diagnostics: [] },
  ]);
  assert.equal(project.node("main.mjs"), PRINTED);
});

test("every entry loads by require, with no framework or tool installed", () => {
  const { exports } = JSON.parse(readFileSync(join(checkout, "package.json"), "utf8"));
  const entries = Object.keys(exports).filter((entry) => exports[entry].default);
  const script = entries.map((entry) => `require("razorts${entry.slice(1)}");`).join("");
  assert.ok(entries.includes("./vite"));
  assert.equal(consumerProject().node("--eval", script), { status: 0, stdout: "", stderr: "" });
});

for (const emit of ["ts", "js"]) {
  test(`the entries and the ${emit} output have types`, () => {
    const compilerOptions = { strict: true, module: "nodenext", noEmit: true, types: [] };
    const project = consumerProject({
      ...VIEWS,
      "tsconfig.json": JSON.stringify({ compilerOptions, files: ["use.ts"] }),
      "use.ts": `
        import { build, compile, type Diagnostic } from "razorts/compiler";
        import { render } from "./generated/Home/Index.view.js";
        export const found: Diagnostic[] = [...(await build({ emit: "js" })).diagnostics, ...compile("").diagnostics];
        export const html: string = render({ name: "Ann" });
        // @ts-expect-error
        render({ name: 1 });
        // @ts-expect-error
        build({ emit: "py" });
        // @ts-expect-error
        compile("").diagnostics[0]?.line.length;`,
    });
    project.razorts("build", "--emit", emit);
    const { status, stdout } = run(join(checkout, "node_modules/.bin/tsc"), [], { cwd: project.folder });
    assert.equal({ status, stdout }, { status: 0, stdout: "" });
  });
}

test("the runtime bundles for a browser, and only what is used of it stays", () => {
  const { folder } = built();
  const bundle = (contents: string) =>
    buildSync({
      stdin: { contents, resolveDir: folder },
      bundle: true,
      write: false,
      format: "esm",
      minify: true,
      logLevel: "silent",
    }).outputFiles[0].text;
  assert.not.match(bundle(PRINT), /node:|\beval\(|new Function\(/);
  const sizeOf = (names: string) => bundle(`export ${names} from "razorts/runtime";`).length;
  assert.ok(sizeOf("{ HtmlString }") < sizeOf("*") / 5);
});

test("the package holds one runtime, imports only its dependencies, and has a notice for all that it bundles", () => {
  const installed = join(consumerProject().folder, "node_modules/razorts");
  const files = readFiles(installed);
  const code = Object.keys(files)
    .flatMap((path) => (path.endsWith(".js") ? files[path] : []))
    .join("\n");
  const regions = [...code.matchAll(/^\/\/#region (.+)$/gm)].map((match) => match[1]);

  const runtime = regions.filter((path) => path.startsWith("packages/runtime/"));
  assert.ok(runtime.length > 0);
  assert.equal(runtime, [...new Set(runtime)]);

  const allowed = [...builtinModules, ...Object.keys(JSON.parse(files["package.json"]).dependencies)];
  const imported = [...code.matchAll(/^import [\w{}*,$ ]+ from "([^."][^"]*)";$/gm)].map((match) => match[1]);
  assert.equal(
    imported.filter((name) => !name.startsWith("node:") && !allowed.includes(name)),
    [],
  );

  const bundled = new Set(regions.flatMap((path) => /^.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []));
  assert.ok(bundled.has("chevrotain") && bundled.has("commander"));
  for (const name of bundled) assert.match(files["dist/THIRD-PARTY-NOTICES.md"], `\n## ${name} `);
  assert.match(files.LICENSE, "MIT License");
  assert.not(
    Object.values(files).some((text) => text.includes(checkout)),
    "the checkout's path is in the package",
  );
});

test("an install for production leaves out the tools and frameworks that a project has only for development", () => {
  const tools = { typescript: "5.9.3", vite: "8.0.0", express: "5.0.0", fastify: "5.0.0", hono: "4.0.0" };
  const cwd = tempFolder({ "package.json": "{}" });
  const npm = (...args: string[]) => mustRun("npm", [...args, "--prefer-offline", "--no-audit", "--no-fund"], { cwd });
  const pack = (folder: string) => `./${npm("pack", "--silent", folder).trim()}`;
  const standIns = Object.entries(tools).map(([name, version]) =>
    tempFolder({ "package.json": JSON.stringify({ name, version }) }),
  );
  npm("install", "--package-lock-only", pack(join(consumerProject().folder, "node_modules/razorts")));
  npm(
    "install",
    "--package-lock-only",
    "--save-dev",
    ...npm("pack", "--silent", ...standIns)
      .trim()
      .split("\n")
      .map((file) => `./${file}`),
  );
  npm("ci", "--omit=dev");
  const installed = readdirSync(join(cwd, "node_modules")).filter((name) => !/^\.|^@?oxc-/.test(name));
  assert.equal(
    installed.filter((name) => listFiles(join(cwd, "node_modules", name)).length > 0),
    ["razorts"],
  );
});

test("the lock file names no registry", () => {
  assert.not.match(readFileSync(join(checkout, "pnpm-lock.yaml"), "utf8"), /tarball:|resolution:.*https?:/);
});

test.run();
