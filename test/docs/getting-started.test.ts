// Follows docs/getting-started.md, with the packed package.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { freePort, startDevIn } from "../support/dev.ts";
import { filesIn, tokensOf } from "../support/markdown.ts";
import { consumerProject, mustRun, run } from "../support/package.ts";
import { until } from "../support/until.ts";

const PAGE = "docs/getting-started.md";
const INDEX = "Views/Home/Index.tshtml";

const { "tsconfig.json": tsconfig, ...files } = filesIn(PAGE);
const site = consumerProject(
  { "tsconfig.json": tsconfig },
  {
    express: "node_modules/express",
    zod: "packages/runtime/node_modules/zod",
    typescript: "node_modules/typescript",
    "@types/express": "packages/adapters/node_modules/@types/express",
    "@types/node": "node_modules/@types/node",
  },
);
const inSite = { cwd: site.folder };
mustRun(site.bin, ["init"], inSite);
site.write(files);

async function signTheBook(port: number) {
  const sign = (fields) =>
    fetch(`http://127.0.0.1:${port}/sign`, { method: "POST", body: new URLSearchParams(fields) });
  assert.match(await (await fetch(`http://127.0.0.1:${port}/sign`)).text(), '<label for="name">Your name</label>');
  const refused = await sign({ name: "Ann", message: " " });
  assert.is(refused.status, 422);
  assert.match(await refused.text(), /value="Ann".*Write a few words\./s);
  assert.match(
    await (await sign({ name: "Ann", message: "<script>" })).text(),
    /^<!DOCTYPE html>.*<title>Guest book<.*<h1>Guest book<.*<blockquote>&lt;script&gt;<.*<figcaption>Ann</s,
  );
}

test("under npm run dev the book can be signed, and keeps its entry when a view is saved", async () => {
  const script = JSON.parse(mustRun("npm", ["pkg", "get", "scripts.dev"], inSite)).split(" ");
  const dev = await startDevIn(site, [site.bin, ...script.slice(1)]);
  try {
    await dev.settled();
    await signTheBook(dev.port);
    site.write({ [INDEX]: files[INDEX].replace("Sign it", "Your turn") });
    assert.match((await dev.settled("/", ({ text }) => text.includes("Your turn"))).text, "Ann");
  } finally {
    dev.child.kill("SIGINT");
    await dev.closed;
  }
});

test("the check finds the mistake as the page shows it", () => {
  site.write({ [INDEX]: files[INDEX].replace("@entry.message", "@entry.mesage") });
  const shown = tokensOf(PAGE, "code").find(({ lang }) => lang === "text").text;
  assert.match(run("npm", ["run", "views:check"], inSite).stderr, shown);
  site.write(files);
});

test("the production build passes tsc and serves the book", async () => {
  mustRun("npm", ["run", "views:build"], inSite);
  mustRun(process.execPath, ["node_modules/typescript/bin/tsc"], inSite);
  const port = await freePort();
  const server = spawn(process.execPath, ["dist/server.js"], { ...inSite, env: { ...process.env, PORT: `${port}` } });
  try {
    let isUp = false;
    await until(() => {
      fetch(`http://127.0.0.1:${port}`).then(
        () => (isUp = true),
        () => {},
      );
      return isUp;
    });
    await signTheBook(port);
  } finally {
    server.kill();
    await once(server, "close");
  }
});

test.run();
