import { setTimeout } from "node:timers/promises";
import Fastify from "fastify";
import { razor } from "razorts/fastify";
import views from "./generated/index.js";

const countStock = () => setTimeout(300, 12);

const app = Fastify();
app.register(razor, { views, defaults: { viewData: { Site: "Tea & Biscuits" } } });

app.get("/:name?", (request, reply) => {
  const model = { name: request.params.name || "world", stock: countStock() };
  return reply.view("Home/Index", model, { fragment: request.headers["hx-request"] ? "Stock" : undefined });
});

console.log(await app.listen({ port: Number(process.env.PORT ?? 3000), host: "127.0.0.1" }));
