// Runs `razorts dev` in a project that has the packed package.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { request } from "node:http";
import { createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Files } from "./files.ts";
import { consumerProject } from "./package.ts";
import { until } from "./until.ts";

export const LAYOUT = {
  "Views/_ViewStart.tshtml": '@{ Layout = "_Layout"; }',
  "Views/Shared/_Layout.tshtml":
    '<!doctype html><html lang="en"><head><title>t</title></head><body>@RenderBody()</body></html>',
};

/** What a browser sends when it loads a page. */
export const NAVIGATION = { accept: "text/html", "sec-fetch-mode": "navigate", "sec-fetch-dest": "document" };

/** Renders the view that the path names, and tells its process in a header. */
export const PLAIN_SERVER = `
  import { createServer } from "node:http";
  import views from "./generated/index.js";
  createServer((request, response) => {
    if (request.url === "/favicon.ico") return response.end();
    response.writeHead(200, { "Content-Type": "text/html", "X-Process": process.pid });
    response.end(views.render(request.url.slice(1) || "Index"));
  }).listen(process.env.PORT, "127.0.0.1");`;

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Unlike `fetch`, it adds no header and decodes nothing. */
export function ask(port: number, path: string, headers = {}, method = "GET") {
  return new Promise((resolve, reject) => {
    const sent = request({ host: "127.0.0.1", port, path, method, headers, agent: false }, async (response) => {
      const bytes = await response.toArray().then(Buffer.concat, reject);
      resolve({ status: response.statusCode, headers: response.headers, bytes, text: String(bytes) });
    });
    sent.on("error", reject).end();
  });
}

export const withoutScript = (html: string) => html.replace(/<script[^>]*\.razorts[^>]*><\/script>/, "");
export const bodyOf = (html: string) => /<body>(.*)<\/body>/s.exec(html)?.[1] ?? html;

export async function startDev(files: Files, { args = ["server.js"], links = {}, command = undefined } = {}) {
  const site = consumerProject(files, links);
  return startDevIn(site, command ?? [site.bin, "dev", ...args]);
}

export async function startDevIn(site, [program, ...rest]: string[]) {
  const port = await freePort();
  const child = spawn(program, rest, { cwd: site.folder, env: { ...process.env, PORT: String(port) } });
  const closed = once(child, "close");
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", (text) => (output += text));

  const get = (path = "/", headers = {}, method = "GET") => ask(port, path, headers, method);
  return {
    ...site,
    port,
    url: `http://localhost:${port}`,
    child,
    closed,
    get,
    output: () => output,
    remove: (path: string) => rmSync(join(site.folder, path)),
    prints: (text: string) =>
      until(
        () => output.includes(text),
        () => `${text} in\n${output}`,
      ),
    /** The first answer that is not a refused connection or a notice of a restart. With `holds`, the first that does. */
    async settled(path = "/", holds = (_answer) => true) {
      let answer: unknown;
      for (const end = Date.now() + 60_000; Date.now() < end; await sleep(20)) {
        answer = await get(path).catch(() => undefined);
        if (answer && answer.status !== 503 && holds(answer)) return answer;
      }
      throw new Error(`The last answer was ${answer?.text}\n${output}`);
    },
  };
}

/** Ends the command as Ctrl-C does. */
export async function withDev(files: Files, options: object, use: (dev) => Promise<void>): Promise<void> {
  const dev = await startDev(files, options);
  try {
    await use(dev);
  } catch (error) {
    console.log(dev.output());
    throw error;
  } finally {
    dev.child.kill("SIGINT");
    await dev.closed;
  }
}
