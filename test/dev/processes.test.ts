// How `razorts dev` starts, restarts and ends the server.
import { once } from "node:events";
import { createServer } from "node:net";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { isRunning, PLAIN_SERVER, startDev, withDev } from "../support/dev.ts";
import { consumerProject } from "../support/package.ts";
import { until } from "../support/until.ts";

const VIEWS = { "Views/Index.tshtml": "one" };
const answering = (expression) => `
  const server = createServer((request, response) => response.end(JSON.stringify(${expression})));
  server.listen(Number(process.env.PORT));`;
const HTTP = 'import { createServer } from "node:http";';
const answer = async (dev) => JSON.parse((await dev.settled()).text);

test("the entry gets its arguments and Node its flags, and only what the server depends on restarts it", () => {
  const files = {
    ...VIEWS,
    "settings.env": "WORD=first",
    "early.cjs": "globalThis.early = true;",
    "server.js": `${HTTP}${answering("[process.argv.slice(2), early, process.env.WORD, port, process.pid]")}
      const { port } = server.address();`,
  };
  const args = ["-r", "./early.cjs", "--no-check", "--env-file=settings.env", "server", "--help", "--out", "a b"];
  return withDev(files, { args }, async (dev) => {
    const first = await answer(dev);
    assert.equal(first.slice(0, 4), [["--help", "--out", "a b"], true, "first", dev.port]);
    dev.write({ "public/app.js": "", "data.json": "{}" });
    assert.equal(await answer(dev), first);
    dev.write({ "settings.env": "WORD=second" });
    assert.equal((await answer(dev)).slice(2, 4), ["second", dev.port]);
  });
});

test("a crash waits for a change, and is shown on the server's port", () =>
  withDev({ ...VIEWS, "server.js": `import "./missing.js";${PLAIN_SERVER}` }, {}, async (dev) => {
    await dev.prints("The server has crashed (exit code 1). Waiting for changes.");
    dev.write({ "missing.js": 'import "./typed.js";', "typed.ts": "" });
    assert.is((await dev.settled()).text, "one");
    dev.write({ "typed.ts": "\nconst a: = 1;" });
    const crashed = await dev.settled();
    assert.is(crashed.status, 500);
    assert.match(crashed.text, /The server has crashed.*typed.ts:2:10/s);
    await dev.prints("typed.ts:2:10: error RZ4021");
    dev.write({ "typed.ts": "" });
    assert.is((await dev.settled()).text, "one");
  }));

test("a port that is slow to come free is waited for", () => {
  const server = `import "./wait.js";${PLAIN_SERVER} setImmediate(() => console.log("asked for the port"));`;
  return withDev({ ...VIEWS, "server.js": server, "wait.js": "process.exit()" }, {}, async (dev) => {
    await dev.prints("The server has ended.");
    const other = createServer().listen(dev.port, "127.0.0.1");
    await once(other, "listening");
    dev.write({ "wait.js": "" });
    await dev.prints("asked for the port").finally(() => other.close());
    assert.is((await dev.settled()).text, "one");
    assert.not.match(dev.output(), "crashed");
  });
});

const STUBBORN = {
  ...VIEWS,
  "package.json": '{ "type": "module", "scripts": { "dev": "exec razorts dev --no-check server.js" } }',
  "server.js": `${HTTP}
    import { spawn } from "node:child_process";
    for (const name of ["SIGINT", "SIGTERM"]) process.on(name, () => console.log("ignoring " + name));
    const helper = spawn(process.execPath, ["-e", "setInterval(() => {}, 1000)"], { stdio: "inherit" });
    ${answering("[process.pid, helper.pid]")}`,
};

for (const [name, signal, command] of [
  ["Ctrl-C", "SIGINT"],
  ["killing the command", "SIGKILL"],
  ["killing npm", "SIGKILL", ["npm", "run", "dev"]],
]) {
  test(`${name} ends every process, even one that ignores signals`, async () => {
    const dev = await startDev(STUBBORN, { command });
    let hasClosed = false;
    dev.closed.then(() => (hasClosed = true));
    const pids = await answer(dev).finally(() => dev.child.kill(signal));
    // Each of the processes holds the output open.
    await until(() => hasClosed);
    await dev.get().then(assert.unreachable, ({ code }) => assert.is(code, "ECONNREFUSED"));
    if (signal !== "SIGINT") return;
    assert.equal(await dev.closed, [0, null]);
    assert.match(dev.output(), "ignoring SIGINT");
    assert.not.ok(isRunning(pids[0]));
  });
}

const TYPESCRIPT = {
  ...VIEWS,
  "base.json": `{ "compilerOptions": { "experimentalDecorators": true, "emitDecoratorMetadata": true,
    "paths": { "~/*": ["./src/*"] }, "target": "es2021" } } // as Nest has it`,
  "src/kinds/index.ts": 'export enum Kind { Tea = "tea" }\nexport * from "./count.js";',
  "src/kinds/count.ts": "export let count: number = 0;\nexport const add = () => count++;\nexport type Id = number;",
  "src/late.ts": 'export default "late";',
  "src/mapped.ts": 'export const mapped = "mapped";',
  "src/service.ts": `
    export const types: string[] = [];
    (Reflect as any).metadata = (key, value) => () => { types.push(...value.map(({ name }) => name)); };
    const Injectable = () => (target: object) => {};
    export class Store { size = 3 }
    @Injectable() export class Service { size = this.store.size; constructor(private store: Store) {} }`,
};
const MAIN = `${HTTP}
  import { add, count, Id, Kind } from "~/kinds";
  import { mapped } from "#mapped";
  import { Service, Store, types } from "./service";
  add();
  const line = (new Error().stack as string).split("\\n")[1].replace(/.*\\/|\\)/g, "");
  import("./late.js").then(({ default: late }) => {
    ${answering("[Kind.Tea, count, mapped, new Service(new Store()).size, types, late, line, more()]")}
  });`;
const RESULT = ["tea", 1, "mapped", 3, ["Store"], "late", "main.ts:6:17"];
const project = (type, module) => ({
  ...TYPESCRIPT,
  "package.json": JSON.stringify({ type, imports: { "#mapped": "./src/mapped.js" } }),
  "tsconfig.json": JSON.stringify({ extends: "./base.json", compilerOptions: { module } }),
});

test("TypeScript runs as ES modules", () => {
  const main = `${MAIN}\nconst more = () => typeof require;\nawait 0;`;
  return withDev({ ...project("module", "nodenext"), "src/main.ts": main }, { args: ["src/main.ts"] }, async (dev) => {
    assert.equal(await answer(dev), [...RESULT, "undefined"]);
  });
});

test("TypeScript runs as CommonJS, with its imports in their places", () => {
  const files = {
    ...project(undefined, "commonjs"),
    "src/word.ts": "export = process.env.WORD;",
    "src/callable.js": 'module.exports = () => "called";',
    "src/main.ts": `${MAIN}
      process.env.WORD = "set between";
      import word from "./word";
      import * as callable from "./callable";
      import path = require("node:path");
      const more = () => [word, callable(), path.basename(__dirname), require.main === module];`,
  };
  return withDev(files, { args: ["src/main.ts"] }, async (dev) => {
    assert.equal(await answer(dev), [...RESULT, ["set between", "called", "src", true]]);
    dev.write({ "src/late.ts": 'export default "later";' });
    assert.is((await answer(dev))[5], "later");
  });
});

for (const type of ["module", "commonjs"]) {
  test(`a TypeScript loader of the user's own takes over, under the type ${type}`, () => {
    const files = {
      ...VIEWS,
      "package.json": JSON.stringify({ type }),
      "tsconfig.json": '{ "compilerOptions": { "target": "es2022" } }',
      "server.ts": `@((value) => value) class Standard {}\n${PLAIN_SERVER}`,
    };
    return withDev(
      files,
      { args: ["--import", "tsx", "server.ts"], links: { tsx: "node_modules/tsx" } },
      async (dev) => {
        await dev.settled();
        dev.write({ "Views/Index.tshtml": "two" });
        assert.is((await dev.get()).text, "two");
        dev.write({ "Views/Index.tshtml": "@(" });
        assert.is((await dev.get()).status, 500);
        dev.write({ "Views/Index.tshtml": "\n@(null.name)" });
        assert.match((await dev.get()).text, "Views/Index.tshtml:2:");
      },
    );
  });
}

test("wrong usage", () => {
  const site = consumerProject({ "server.js": "" });
  for (const [args, expected] of [
    [[], "missing required argument 'entry'"],
    [["sever.js"], "sever.js:1:1: error RZ4040"],
    [["server.js"], "RZ4001"],
    [["--watch", "server.js"], "leave out --watch"],
    [["--no-chek", "server.js"], "unknown option '--no-chek'"],
  ]) {
    const { status, stderr } = site.razorts("dev", ...args);
    assert.match(stderr, expected);
    assert.is(status, 2);
  }
});

test.run();
