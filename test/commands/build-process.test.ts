// What can happen to a build as a process: it is killed, its disk fails, or another runs beside it.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { readFiles } from "../support/files.ts";
import { consumerProject } from "../support/package.ts";
import { razorts } from "../support/project.ts";

const views = (names: string, text: string) =>
  Object.fromEntries([...names].map((name) => [`Views/${name}/Page.tshtml`, text]));

/** Loaded before the command: makes the nth call of one file system function fail, or kill the process. */
const FAULT = `
  import fs from "node:fs";
  import { syncBuiltinESMExports } from "node:module";
  import { constants } from "node:os";
  const [name, nth, code] = new URL(import.meta.url).search.slice(1).split(",");
  const real = fs[name];
  let calls = 0;
  fs[name] = (...args) => {
    if (++calls < Number(nth)) return real(...args);
    if (name === "writeFileSync") real(args[0], args[1].slice(0, 10));
    if (code === "KILL") process.kill(process.pid, "SIGKILL");
    throw Object.assign(new Error(code), { code, errno: -constants.errno[code] });
  };
  syncBuiltinESMExports();`;

/** A project that was built, and then had views changed, added and removed. Only a build under test gets a process. */
async function changedProject() {
  const project = consumerProject({ ...views("AB", "old"), "fault.js": FAULT });
  const output = (folder = "generated") => readFiles(join(project.folder, folder));
  const build = (...args: string[]) => razorts(project.folder, ["build", ...args]);
  await build();
  rmSync(join(project.folder, "Views/A"), { recursive: true });
  project.write(views("BC", "new"));
  return {
    ...project,
    output,
    build,
    buildWith: (fault: string) => project.node("--import", `./fault.js?${fault}`, project.bin, "build"),
    async assertRepairs() {
      assert.is((await build()).status, 0);
      await build("--out", "clean");
      assert.equal(output(), output("clean"));
      assert.equal(readdirSync(join(project.folder, "generated")), readdirSync(join(project.folder, "clean")));
    },
  };
}

for (const step of ["writeFileSync,2", "renameSync,2", "renameSync,5", "rmSync,2"]) {
  test(`a build killed at ${step} leaves whole files, and the next repairs the rest`, async () => {
    const project = await changedProject();
    const before = project.output();
    await project.build("--out", "finished");
    const finished = project.output("finished");
    assert.is(project.buildWith(`${step},KILL`).status, null);
    for (const [path, text] of Object.entries(project.output())) {
      if (!path.startsWith(".razorts-")) assert.ok(text === before[path] || text === finished[path], path);
    }
    // What the killed build wrote for this view is now an orphan.
    rmSync(join(project.folder, "Views/C"), { recursive: true });
    await project.assertRepairs();
  });
}

for (const [fault, reason] of [
  ["writeFileSync,3,ENOSPC", "no space left on device"],
  ["mkdirSync,1,EROFS", "read-only file system"],
]) {
  test(`${reason} is reported, and the last output stays`, async () => {
    const project = await changedProject();
    const before = project.output();
    const { status, stderr } = project.buildWith(fault);
    assert.is(status, 1);
    assert.match(stderr, `generated:1:1: error RZ4015: The output cannot be written: ${reason}`);
    assert.equal(project.output(), before);
    await project.assertRepairs();
    assert.is(project.buildWith(fault).status, 0, "a build with nothing to do writes nothing");
  });
}

test("builds that run side by side all succeed", async () => {
  const project = await changedProject();
  project.write(views("DEFGHIJKLMNOPQRSTUVWXYZ", "<p>@Model.a</p>".repeat(50)));
  const builds = ["ts", "js", "ts", "js"].map((emit) =>
    once(spawn(project.bin, ["build", "--emit", emit], { cwd: project.folder, stdio: "ignore" }), "exit"),
  );
  assert.equal(
    (await Promise.all(builds)).map(([status]) => status),
    [0, 0, 0, 0],
  );
  await project.assertRepairs();
});

test("a large build works where address space is too short for oxc's raw transfer", async () => {
  if (process.platform !== "linux") return;
  const project = consumerProject(views("ABCDEFGHIJKL", "<p>@Model.a</p>".repeat(200)));
  const limited = spawnSync("sh", ["-c", 'ulimit -v 3000000 && exec "$0" build', project.bin], { cwd: project.folder });
  assert.is(limited.status, 0, String(limited.stderr));
  await razorts(project.folder, ["build", "--out", "free"]);
  assert.equal(readFiles(join(project.folder, "generated")), readFiles(join(project.folder, "free")));
});

test("a build with nothing to do does not load the compiler", () => {
  const project = consumerProject(views("A", "text"));
  project.razorts("build");
  const installed = join(project.folder, "node_modules/razorts");
  const compilerFiles = Object.entries(readFiles(installed)).filter(([, text]) =>
    /#region .*(chevrotain|codegen)/.test(text),
  );
  for (const [path] of compilerFiles) rmSync(join(installed, path));
  assert.match(project.razorts("build").stdout, "up to date");
  project.write(views("A", "changed"));
  assert.match(project.razorts("build").stderr, "ERR_MODULE_NOT_FOUND");
});

test.run();
