import { once } from "node:events";
import { createServer, request } from "node:http";
import { buffer } from "node:stream/consumers";
import { visitor } from "./support.ts";

export async function listening(server) {
  if (!server.listening) await once(server, "listening");
  return server;
}

export const onLoopback = (listener) => listening(createServer(listener).listen(0, "127.0.0.1"));

/** Runs the function with a visitor to the server, and then closes it. `raw` decodes nothing and allows any method. */
export async function whileServing(starting, run) {
  const server = await starting;
  const origin = `http://127.0.0.1:${server.address().port}`;
  async function raw(path, options = {}) {
    const [response] = await once(request(origin + path, options).end(), "response");
    return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
  }
  try {
    await run({ origin, raw, ...visitor(fetch, origin) });
  } finally {
    server.close();
    server.closeAllConnections();
  }
}
