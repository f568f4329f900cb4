import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import Slugger from "github-slugger";
import { parseSync } from "oxc-parser";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compileView, createViewFolder } from "../../packages/codegen/src/index.ts";
import { checkout } from "../support/files.ts";
import { MANUAL, tokensOf } from "../support/markdown.ts";
import { consumerProject, mustRun } from "../support/package.ts";

/** A template may name its file in a comment on its first line. */
const fileOf = (template) => /^@\* (\S+\.tshtml)/.exec(template)?.[1] ?? "Views/Index.tshtml";

/** It may use the components that its page shows. */
function templateErrors(text, page) {
  const shown = new Map(tokensOf(page, "code").map((block) => [fileOf(block.text).slice(6, -7), block.text]));
  const folder = createViewFolder(shown.keys(), (name) => shown.get(name));
  const { diagnostics } = compileView(text, { file: fileOf(text), folder });
  return diagnostics.flatMap(({ severity, line, message }) => (severity === "error" ? `line ${line}: ${message}` : []));
}

const scriptErrors = (extension) => (text) =>
  parseSync(`example.${extension}`, text, { sourceType: "module" }).errors.map(({ message }) => message);

/** By the language of a fenced block. GitHub colours `cshtml` but not `tshtml`, so the README uses that. */
const ERRORS_IN = {
  tshtml: templateErrors,
  cshtml: templateErrors,
  ts: scriptErrors("ts"),
  typescript: scriptErrors("ts"),
  js: scriptErrors("js"),
  javascript: scriptErrors("js"),
};

function anchorsOf(page) {
  const slugger = new Slugger();
  const plain = (tokens) => tokens.map((token) => (token.tokens ? plain(token.tokens) : token.text)).join("");
  return tokensOf(page, "heading").map(({ tokens }) => slugger.slug(plain(tokens)));
}

function resolves(page, href) {
  const [path, anchor] = href.split("#").map(decodeURIComponent);
  const target = path ? posix.join(posix.dirname(page), path) : page;
  if (target.startsWith("../") || !existsSync(join(checkout, target))) return false;
  return anchor === undefined || !target.endsWith(".md") || anchorsOf(target).includes(anchor);
}

for (const page of MANUAL) {
  for (const { lang, text } of tokensOf(page, "code")) {
    // In the other pages, cshtml is Razor for C#.
    if (!Object.hasOwn(ERRORS_IN, lang ?? "") || (lang === "cshtml" && page !== "README.md")) continue;
    test(`${page}: the ${lang} block that starts ${JSON.stringify(text.slice(0, 50))} has no errors`, () => {
      assert.equal(ERRORS_IN[lang](text, page), []);
    });
  }

  test(`${page}: relative links and anchors resolve`, () => {
    const links = [...tokensOf(page, "link"), ...tokensOf(page, "image")].map(({ href }) => href);
    assert.equal(
      links.filter((href) => !URL.canParse(href) && !resolves(page, href)),
      [],
    );
  });
}

test("the README's first example builds, passes the type checker and runs", () => {
  const [template, caller] = tokensOf("README.md", "code").map(({ text }) => text);
  const site = consumerProject(
    { [fileOf(template)]: template, "main.ts": `${caller}\nconsole.log(html);` },
    { typescript: "node_modules/typescript" },
  );
  const tsc = ["node_modules/typescript/bin/tsc", "main.ts", "--strict", "--module", "nodenext", "--outDir", "dist"];
  mustRun(site.bin, ["build", "--check"], { cwd: site.folder });
  mustRun(process.execPath, tsc, { cwd: site.folder });
  assert.is(site.node("dist/main.js").stdout.replace(/\s*\n\s*/g, ""), "<h1>Hello, Ann!</h1><p>Tea &amp; biscuits</p>");
});

test("the README's server serves that view", () => {
  const [template, , server] = tokensOf("README.md", "code").map(({ text }) => text);
  const asking = `.on("listening", async function () {
    console.log(await (await fetch("http://127.0.0.1:" + this.address().port)).text());
    process.exit();
  });`;
  const site = consumerProject(
    { [fileOf(template)]: template, "server.js": server.replace("3000", "0").replace(/;$/, asking) },
    { express: "node_modules/express" },
  );
  mustRun(site.bin, ["build", "--emit", "js"], { cwd: site.folder });
  assert.match(site.node("server.js").stdout, "<h1>Hello, Ann!</h1>");
});

test.run();
