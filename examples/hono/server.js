import { setTimeout } from "node:timers/promises";
import { serve } from "@hono/node-server";
import { Hono } from "hono";
import { razor } from "razorts/hono";
import views from "./generated/index.js";

const countStock = () => setTimeout(300, 12);

const app = new Hono();
app.use(razor(views, { viewData: { Site: "Tea & Biscuits" } }));

app.get("/:name?", (c) => {
  const model = { name: c.req.param("name") ?? "world", stock: countStock() };
  return c.render("Home/Index", model, { fragment: c.req.header("HX-Request") ? "Stock" : undefined });
});

serve({ fetch: app.fetch, port: Number(process.env.PORT ?? 3000), hostname: "127.0.0.1" }, ({ port }) => {
  console.log(`http://127.0.0.1:${port}`);
});
