// Each request here follows its save at once, so a page that lags behind the files fails the test.
import { existsSync, renameSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { bodyOf, LAYOUT, NAVIGATION, PLAIN_SERVER, withDev } from "../support/dev.ts";
import { listFiles, readFiles } from "../support/files.ts";

const VIEWS = {
  ...LAYOUT,
  "Views/_ViewImports.tshtml": '@import { shout } from "../lib/shout.js"',
  "Views/Home/Index.tshtml": '@shout("a")<partial name="_Row" /><Card>c</Card>',
  "Views/Home/Computed.tshtml": '@Html.Partial(["_Ex", "tra"].join(""))',
  "Views/Shared/_Row.tshtml": "row",
  "Views/Components/Card.tshtml": "@props { children }\n[@children]",
  "lib/shout.js": 'export const shout = (text) => text + "!";\nexport const whisper = (text) => text + ".";',
};

const listen = (render) => `
  createServer((request, response) => {
    response.setHeader("X-Process", process.pid);
    response.end(${render});
  }).listen(process.env.PORT, "127.0.0.1");`;
const BY_NAME = listen("views.render(request.url.slice(1))");
const BY_MODULE = listen('request.url === "/Home/Index" ? render() : Computed.render()');
const imports = (folder, ending) => `
  import { createServer } from "node:http";
  import { render } from "./${folder}/Home/Index${ending}";
  import Computed from "./${folder}/Home/Computed${ending}";`;
const INDEX = 'import { createServer } from "node:http";\nimport views from "./generated/index.js";';
const typeless = (razorts) => JSON.stringify({ razorts });

const SETUPS = {
  "the index, from an ES module": [["--emit", "js", "server.js"], { "server.js": INDEX + BY_NAME }],
  "the index, from CommonJS": [
    ["server.cjs"],
    {
      "package.json": JSON.stringify({ type: "module", razorts: { emit: "js" } }),
      "server.cjs": `const { createServer } = require("node:http"), views = require("./generated/index.js").default;${BY_NAME}`,
    },
  ],
  "single modules, from TypeScript": [["server.ts"], { "server.ts": imports("generated", ".view.js") + BY_MODULE }],
  "the index, from TypeScript that runs as CommonJS": [
    ["server.ts"],
    {
      "package.json": typeless({}),
      "lib/package.json": '{ "type": "module" }',
      "tsconfig.json": '{ "compilerOptions": { "module": "commonjs" } }',
      "server.ts": INDEX + BY_NAME,
    },
  ],
  templates: [["--import", "razorts/register", "server.js"], { "server.js": imports("Views", ".tshtml") + BY_MODULE }],
};

for (const [name, [args, files]] of Object.entries(SETUPS)) {
  test(`views are swapped in a server that imports ${name}`, () =>
    withDev({ ...VIEWS, ...files }, { args: ["--no-check", ...args] }, async (dev) => {
      const first = await dev.settled("/Home/Index");
      assert.is(bodyOf(first.text), "a!row[c]");
      async function after(changes, expected, path = "/Home/Index") {
        for (const [file, text] of Object.entries(changes)) {
          if (text === null) dev.remove(`Views/${file}.tshtml`);
          else dev.write({ [`Views/${file}.tshtml`]: text });
        }
        const { status, text, headers } = await dev.get(path);
        if (typeof expected === "string") {
          assert.equal([bodyOf(text), status, headers["x-process"]], [expected, 200, first.headers["x-process"]]);
        } else {
          assert.match(text, expected);
          assert.is(status, 500);
        }
      }
      await after({ "Home/Index": '@shout("b")<partial name="_Row" /><Card>c</Card>' }, "b!row[c]");
      await after({ "Shared/_Row": "ROW" }, "b!ROW[c]");
      await after({ "Components/Card": "@props { children }\n(@children)" }, "b!ROW(c)");
      await after({ "Shared/_Layout": "<body>:@RenderBody()</body>" }, ":b!ROW(c)");
      await after({ _ViewImports: '@import { whisper as shout } from "../lib/shout.js"' }, ":b.ROW(c)");
      await after({ "Home/_Row": "near" }, ":b.near(c)");
      await after({ "Home/_Row": "\n@(" }, /Views\/Home\/_Row.tshtml:2:2/);
      await after({ "Home/_Row": "\n@(null.name)" }, /Views\/Home\/_Row.tshtml:2:8.*Cannot read properties of null/s);
      await after({ "Home/_Row": null }, ":b.ROW(c)");
      await after({ "Home/_Row": "back" }, ":b.back(c)");
      await after({ "Home/_ViewStart": "start " }, ":start b.back(c)");
      await after({ "Home/_ViewStart": null, "Components/Card": "no props" }, ":b.back<Card>c</Card>");
      await after({}, /was not found/, "/Home/Computed");
      await after({ "Shared/_Extra": "extra" }, ":extra", "/Home/Computed");
      renameSync(join(dev.folder, "Views/Shared/_Extra.tshtml"), join(dev.folder, "Views/Shared/_Other.tshtml"));
      await after({}, /was not found/, "/Home/Computed");
      await after({ "Home/Computed": null }, /was not found|was removed/, "/Home/Computed");

      dev.write({ "lib/shout.js": 'export const whisper = (text) => text + "?";' });
      assert.is(bodyOf((await dev.settled("/Home/Index")).text).includes("b.back"), false);
      dev.write({ "Views/Home/Computed.tshtml": "" });
      const restarted = await dev.settled("/Home/Index", ({ status }) => status === 200);
      assert.is(bodyOf(restarted.text), ":b?back<Card>c</Card>");
      assert.match(dev.output(), "Restarting the server, since lib/shout.js has changed.");
      assert.is(existsSync(join(dev.folder, "generated")), name !== "templates");
    }));
}

test("templates outside any views folder are swapped, and their mistakes shown from the start", () => {
  const server = `import { createServer } from "node:http";\nimport Page from "./mail/Page.tshtml";${listen("Page.render()")}`;
  const files = { "server.js": server, "mail/Page.tshtml": "\n@(" };
  return withDev(files, { args: ["--import=razorts/register", "server.js"] }, async (dev) => {
    assert.match((await dev.settled()).text, "mail/Page.tshtml:2:2");
    await dev.prints("mail/Page.tshtml:2:2: error");
    dev.write({ "mail/Page.tshtml": "mended" });
    assert.is((await dev.get()).text, "mended");
    dev.write({ "mail/_ViewStart.tshtml": "start " });
    assert.is((await dev.get()).text, "start mended");
    assert.not.match(dev.output(), "Restarting");
  });
});

test("a mistake at the first start is shown, and the output ends as a build would leave it", () => {
  const files = { ...LAYOUT, "server.js": PLAIN_SERVER, "Views/Index.tshtml": "<Card />@(" };
  return withDev({ ...files, "Views/Card.tshtml": "@props {}\ncard" }, {}, async (dev) => {
    assert.is((await dev.settled()).status, 500);
    assert.match((await dev.get("/", NAVIGATION)).text, "Views/Index.tshtml:1:10");
    dev.write({ "Views/Index.tshtml": "<Card />" });
    assert.is(bodyOf((await dev.get()).text), "card");
    assert.not.match(dev.output(), "Restarting");
    assert.is(dev.razorts("build", "--out", "built").status, 0);
    assert.equal(readFiles(join(dev.folder, "generated")), readFiles(join(dev.folder, "built")));
  });
});

test("a first start whose mistake is never mended leaves no modules", async () => {
  let folder = "";
  await withDev({ "server.js": PLAIN_SERVER, "Views/Index.tshtml": "@(" }, {}, async (dev) => {
    folder = dev.folder;
    await dev.settled();
  });
  assert.equal(listFiles(join(folder, "generated")), []);
});

test("a view whose import is missing fails until the file is written or the import mended", () =>
  withDev({ "server.js": PLAIN_SERVER, "Views/Index.tshtml": "one" }, {}, async (dev) => {
    await dev.settled();
    const importing = (file) => ({ "Views/Index.tshtml": `@import word from "../${file}.js"\n@word` });
    dev.write(importing("wrod"));
    assert.match((await dev.get()).text, /A view failed to load.*wrod\.js/s);
    dev.write({ "Views/Index.tshtml": "two" });
    assert.is((await dev.get()).text, "two");
    assert.not.match(dev.output(), "Restarting");
    dev.write(importing("word"));
    assert.is((await dev.get()).status, 500);
    dev.write({ "word.js": 'export default "three";' });
    assert.is((await dev.settled("/", ({ status }) => status === 200)).text, "three");
  }));

test("a view that was rendered as the server started restarts it, and no other does", () => {
  const server = `${INDEX}const kept = views.render("Kept");${listen('kept + views.render("Fresh")')}`;
  return withDev({ "server.js": server, "Views/Kept.tshtml": "a", "Views/Fresh.tshtml": "1" }, {}, async (dev) => {
    await dev.settled();
    dev.write({ "Views/Fresh.tshtml": "2" });
    assert.is((await dev.get()).text, "a2");
    dev.write({ "Views/Kept.tshtml": "b" });
    assert.is((await dev.settled()).text, "b2");
  });
});

test.run();
