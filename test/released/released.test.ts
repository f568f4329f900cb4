// What users built and stored with a release must work with the package as it is today.
import { cpSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkout, listFiles } from "../support/files.ts";
import { consumerProject, mustRun, run } from "../support/package.ts";

const RELEASES = join(checkout, "test/released");
const releases = readdirSync(RELEASES).filter((name) => /^[\da-f]{7}$/.test(name));

/** A copy of the release's files, in a project that has today's package. */
function upgraded(release) {
  const site = consumerProject({}, { typescript: "node_modules/typescript" });
  cpSync(join(RELEASES, release), site.folder, { recursive: true });
  const project = join(site.folder, "project");
  return {
    ...site,
    project,
    stored: (file) => JSON.parse(readFileSync(join(site.folder, file), "utf8")),
    /** Runs the body of a function in plain Node, with `site` and the `views` of one emit in scope. */
    evaluate(emit, body) {
      const script = `
        import * as site from "./site.js";
        import views from "./project/${emit}/index.js";
        console.log(JSON.stringify(await (async () => { ${body} })()));`;
      return JSON.parse(mustRun(process.execPath, ["--input-type=module", "--eval", script], { cwd: site.folder }));
    },
    build: (...args) => run(site.bin, ["build", ...args], { cwd: project }),
    tsc: (...args) => site.node("node_modules/typescript/bin/tsc", "--strict", "--module", "nodenext", ...args),
  };
}

for (const release of releases) {
  test(`${release}: its JavaScript modules give the same pages, through every render method`, () => {
    const { evaluate, stored } = upgraded(release);
    assert.equal(evaluate("js", "return site.renderPages(views)"), stored("pages.json"));
  });

  test(`${release}: its TypeScript modules and its declarations pass tsc, and give the same pages`, () => {
    const { evaluate, stored, tsc } = upgraded(release);
    const { status, stdout } = tsc("project/ts/index.ts", "project/js/index.d.ts");
    assert.equal({ status, stdout }, { status: 0, stdout: "" });
    assert.equal(evaluate("ts", "return site.renderPages(views)"), stored("pages.json"));
  });

  test(`${release}: the runtime has every name that its modules could call`, () => {
    const { evaluate, stored } = upgraded(release);
    const names = evaluate("js", 'return Object.keys(await import("razorts/runtime"))');
    assert.equal(
      stored("runtime-names.json").filter((name) => !names.includes(name)),
      [],
    );
  });

  for (const emit of ["js", "ts"]) {
    test(`${release}: a build reads its manifest for --emit ${emit}, and so removes the files of a deleted view`, () => {
      const leftOver = (...deleted) => {
        const { project, build } = upgraded(release);
        for (const file of deleted) rmSync(join(project, file));
        assert.is(build("--emit", emit, "--out", emit).stderr, "");
        return listFiles(join(project, emit)).filter((file) => file.startsWith("Note."));
      };
      assert.equal(leftOver("Views/Note.txt.tshtml"), []);
      assert.ok(
        leftOver("Views/Note.txt.tshtml", `${emit}/.razorts-manifest.json`).length > 0,
        "only the manifest tells",
      );
    });
  }

  test(`${release}: its TempData cookies are read, and its anti-forgery tokens accepted`, () => {
    const { evaluate, stored } = upgraded(release);
    for (const { basePath, time, cookies, token } of stored("cookies.json")) {
      const headers = JSON.stringify({ Cookie: cookies.join("; "), RequestVerificationToken: token });
      const answers = evaluate(
        "js",
        `const app = site.createSite(views, "${basePath}");
        const send = (action, method) =>
          app.fetch(new Request("http://localhost${basePath}/Home/" + action, { method, headers: ${headers} }));
        // TempData expires, so the requests come a second after the cookies were set.
        Date.now = () => ${time + 1000};
        return [await (await send("Read", "GET")).json(), await (await send("Save", "POST")).text()];`,
      );
      assert.equal(answers, [{ text: `Tea & "é" </script> ]]> -->`, list: [1, null, true] }, "saved"]);
    }
  });
}

test.run();
