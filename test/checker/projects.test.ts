// `razorts check` inside the kinds of TypeScript project that people have.
import { renameSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkedProject, tsconfig, withPlaces } from "../support/check.ts";
import { run } from "../support/package.ts";
import { razorts } from "../support/project.ts";

/** The packed package gives the types. The command runs in this process, which saves loading the compiler each time. */
function typedProject(...args: Parameters<typeof checkedProject>) {
  const project = checkedProject(...args);
  const run = async (...command: string[]) => withPlaces(await razorts(project.folder, command));
  return { ...project, run, check: () => run("check") };
}

const USER = "export interface User { name: string }";
const BUNDLER = { module: "esnext", moduleResolution: "bundler", target: "es2022" };

/** Its one mistake shows only if `User` has its real type. */
const view = (specifier: string) => ({
  "Views/Index.tshtml": `@import { User } from "${specifier}"\n@model User\n@Model.name @Model.age`,
});
const THE_MISTAKE = "Views/Index.tshtml:3:20 TS2339";

const PROJECTS = {
  "paths, ambient declarations, augmentations and options for emitting": {
    "base.json": tsconfig({ ...BUNDLER, paths: { "@/*": [`\${configDir}/src/*`] } }),
    "tsconfig.json": tsconfig(
      {
        rootDir: "src",
        outDir: "dist",
        composite: true,
        declarationMap: true,
        emitDeclarationOnly: true,
        isolatedDeclarations: true,
        tsBuildInfoFile: "info.json",
        noUnusedLocals: true,
        verbatimModuleSyntax: true,
        noCheck: true,
      },
      { extends: "./base.json", include: ["src"] },
    ),
    "src/user.ts": USER,
    "src/globals.d.ts": "declare const VERSION: string;",
    "src/bag.ts": 'export {};\ndeclare module "razorts/runtime" { interface ViewBag { Title: string } }',
    "Views/Other.tshtml": "@VERSION @{ const title: 1 extends typeof ViewBag.Title ? never : string = ViewBag.Title; }",
    ...view("@/user"),
  },
  "package.json's imports, which lead through outDir": {
    "package.json": '{ "type": "module", "imports": { "#app/*": "./dist/*" } }',
    "tsconfig.json": tsconfig({ module: "nodenext", rootDir: "src", outDir: "dist" }, { include: ["src"] }),
    "src/user.ts": USER,
    ...view("#app/user.js"),
  },
  "CommonJS, not strict": {
    "package.json": "{}",
    "tsconfig.json": tsconfig({ module: "commonjs", target: "es2020", strict: false }),
    "user.ts": USER,
    "Views/Loose.tshtml": "@model { note?: string }\n@Model.note.length @ViewBag.list.map(x => x)",
    ...view("../user"),
  },
  "a solution-style tsconfig with references that are not built": {
    "tsconfig.json":
      '{ "files": [], "references": [{ "path": "./tsconfig.tools.json" }, { "path": "./tsconfig.app.json" }] }',
    "tsconfig.tools.json": tsconfig(BUNDLER, { include: ["tool.ts"] }),
    "tsconfig.app.json": tsconfig(
      { ...BUNDLER, composite: true, rootDir: "src", outDir: "dist", paths: { lib: ["./lib/user.ts"] } },
      { include: ["src"], references: [{ path: "./lib" }] },
    ),
    "lib/tsconfig.json": tsconfig({ ...BUNDLER, composite: true }),
    "lib/user.ts": USER,
    "tool.ts": "export {};",
    "src/main.ts": 'import "../generated/index.js";',
    ...view("lib"),
  },
  "a tsconfig that lists only output that is not built": {
    "tsconfig.json": tsconfig({ ...BUNDLER, paths: { user: ["./user.ts"] } }, { include: ["generated"] }),
    "user.ts": USER,
    ...view("user"),
  },
  "JavaScript with a jsconfig": {
    "jsconfig.json": JSON.stringify({ compilerOptions: { module: "nodenext" } }),
    "user.js": 'export class User { name = "" }',
    ...view("../user.js"),
  },
  "no tsconfig, but ambient declarations": {
    "types/user.d.ts": `declare module "user" { ${USER} }`,
    "unrelated.ts": "const (",
    "dist/old.d.ts": 'export * from "./gone.js";',
    ...view("user"),
  },
};

for (const [kind, files] of Object.entries(PROJECTS)) {
  for (const version of /^(paths|CommonJS|a solution)/.test(kind) ? (["5.9", "7"] as const) : (["7"] as const)) {
    test(`${kind}, on TypeScript ${version}`, async () => {
      const { places, stderr } = await typedProject(files, version).check();
      assert.equal(places, [THE_MISTAKE], stderr);
    });
  }
}

const PLAIN = { "tsconfig.json": tsconfig(BUNDLER), "Views/Index.tshtml": "fine" };

for (const version of ["5.9", "7"] as const) {
  test(`what hides type errors from TypeScript ${version} fails the check`, async () => {
    const project = typedProject({ ...PLAIN, "unrelated.ts": "\nconst a = ;" }, version);
    const outcome = async () => {
      const { status, places } = await project.check();
      return [status, ...places.map((place) => place.replace(/^(tsconfig.json):.*/, "$1"))];
    };
    assert.equal(await outcome(), [1, "unrelated.ts:2:11 TS1109", "Views:1:1 RZ5004"]);
    project.write({
      "unrelated.ts": "",
      "tsconfig.json": tsconfig({ module: "nodenext", moduleResolution: "bundler" }),
    });
    assert.equal([...new Set(await outcome())], [1, "tsconfig.json", "Views:1:1 RZ5004"]);
    project.write({ "tsconfig.json": tsconfig({ strictest: true }) });
    assert.equal(await outcome(), [1, "tsconfig.json", "Views:1:1 RZ5004"]);
  });
}

test("the check fails where razorts's own types cannot be found", async () => {
  const { folder } = typedProject(PLAIN);
  renameSync(join(folder, "node_modules/razorts"), join(folder, "node_modules/moved"));
  const { status, stderr } = run(process.execPath, ["node_modules/moved/dist/bin.js", "check"], { cwd: folder });
  assert.is(status, 1);
  assert.match(stderr, "RZ5005");
});

test("with no tsconfig, a mistake in a declaration file is not hidden", async () => {
  const files = { "user.d.ts": "export type User = Gone;", ...view("../user.js") };
  assert.equal((await typedProject(files).check()).places, ["user.d.ts:1:20 TS2304"]);
});

test("a referenced project that needs its own settings is read from its output", async () => {
  const project = typedProject({
    "tsconfig.json": tsconfig(BUNDLER, { include: ["main.ts"], references: [{ path: "./lib" }] }),
    "main.ts": "export {};",
    "lib/tsconfig.json": tsconfig({ ...BUNDLER, composite: true, outDir: "dist", strict: false }),
    "lib/user.ts": `${USER}\nexport const same = (value) => value;`,
    ...view("../lib/user"),
  });
  assert.is(project.node("node_modules/typescript/bin/tsc", "-p", "lib").status, 0);
  assert.equal((await project.check()).places, [THE_MISTAKE]);
});

test("a module setting under which CommonJS cannot import razorts gets one warning", async () => {
  const config = tsconfig({ module: "node16" });
  const files = { ...view("../user"), "package.json": "{}", "tsconfig.json": config, "user.ts": USER };
  assert.equal((await typedProject(files).check()).places, [THE_MISTAKE, "tsconfig.json:1:1 RZ5006?"]);
});

test("errors count in the files that views import, and not in the others", async () => {
  const project = typedProject({
    ...PLAIN,
    "Views/Index.tshtml": '@import { User } from "../user"\n@model User',
    "user.ts": 'export type { User } from "./deep";',
    "deep.ts": "export interface User { name: Strnig }",
    "unrelated.ts": 'export const count: number = "1";',
  });
  const failed = await project.check();
  assert.equal([failed.status, ...failed.places], [1, "deep.ts:1:31 TS2552"]);
  project.write({ "deep.ts": USER });
  const { status, stdout, stderr } = await project.check();
  assert.equal({ status, stderr }, { status: 0, stderr: "" });
  assert.match(stdout, "Files that no view imports have 1 type error.");
});

test("a controller that a view imports, and that imports the output, does not block a build", async () => {
  const controller = (name: string) =>
    `import views from "./generated/index.js";\nimport "@/generated/index.js";\n${USER}\nviews.render("${name}", { name: "" });`;
  const page = '@import { User } from "../controller"\n@model User';
  const project = typedProject({
    "tsconfig.json": tsconfig({ ...BUNDLER, paths: { "@/*": ["./*"] } }),
    "controller.ts": controller("Index"),
    "Views/Index.tshtml": page,
  });
  const outcome = async () => {
    const { status, places } = await project.run("build", "--check");
    return [status, ...places];
  };
  assert.equal(await outcome(), [0]);
  project.write({ "controller.ts": controller("New"), "Views/New.tshtml": page });
  assert.equal(await outcome(), [0, "controller.ts:4:14 TS2345?"]);
  assert.equal(await outcome(), [0]);
  project.write({ "controller.ts": controller("Gone") });
  assert.equal(await outcome(), [1, "controller.ts:4:14 TS2345"]);
});

test.run();
