// One server's process: a framework with one engine, serving the forum. It tells its port, and its memory when asked.
import { once } from "node:events";
import { ENGINES } from "../forum/engines.js";
import { modelsByWorkload } from "../forum/models.js";
import { generatedFolder } from "../harness/build-views.js";

const TEMPLATE = "page";
const HTML = "text/html; charset=utf-8";

const [framework, engine] = process.argv.slice(2);
const isOurs = engine.startsWith("razorts");
const reuseBuffers = engine.endsWith("reuseBuffers");
const views = isOurs && (await import(new URL("index.js", generatedFolder("forum")))).default;
// The peers' strings go straight to `send`, which spares them the cost of a view plugin.
const render = !isOurs && (await ENGINES[engine](TEMPLATE));
const models = modelsByWorkload();

function modelFor({ workload, index }) {
  if (workload !== "streamed") return models[workload][index];
  const model = models.small[index];
  return { ...model, title: new Promise((resolve) => setTimeout(resolve, 2, model.title)) };
}

const SERVERS = {
  async Fastify() {
    const app = (await import("fastify")).default();
    if (isOurs) app.register((await import("../../dist/fastify.js")).razor, { views, reuseBuffers });
    app.get("/:workload/:index", ({ params }, reply) => {
      if (isOurs) reply.view(TEMPLATE, modelFor(params));
      else reply.header("content-type", HTML).send(render(modelFor(params)));
    });
    await app.listen({ port: 0, host: "127.0.0.1" });
    return app.server;
  },

  async Express() {
    const app = (await import("express")).default();
    if (isOurs) app.use((await import("../../dist/express.js")).razor(views, undefined, { reuseBuffers }));
    app.get("/:workload/:index", ({ params }, res) => {
      if (isOurs) res.view(TEMPLATE, modelFor(params));
      else res.send(render(modelFor(params)));
    });
    const server = app.listen(0, "127.0.0.1");
    await once(server, "listening");
    return server;
  },
};

const server = await SERVERS[framework]();
// Connections rest while the other servers take their turns.
server.keepAliveTimeout = 0;

process.on("message", () => {
  // The second pass frees the buffers of objects that the first collected.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  process.send(heapUsed + arrayBuffers);
});
process.on("disconnect", () => process.exit());
process.send(server.address().port);
