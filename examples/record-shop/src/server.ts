import { randomBytes } from "node:crypto";
import { fileURLToPath } from "node:url";
import { serve } from "@hono/node-server";
import { serveStatic } from "@hono/node-server/serve-static";
import { Hono } from "hono";
import { AlbumStore } from "./album-store.js";
import { createShop } from "./app.js";

const pathOf = (specifier: string) => fileURLToPath(import.meta.resolve(specifier));

const port = Number(process.env.PORT ?? 3000);
const database = process.env.SHOP_DATABASE ?? pathOf("../shop.db");
// Processes that serve one site must share a secret. A random one lasts until this process ends.
const secret = process.env.SHOP_SECRET ?? randomBytes(32).toString("base64url");
const shop = createShop(new AlbumStore(database), secret);

const server = new Hono()
  .get("/static/htmx.js", serveStatic({ path: pathOf("htmx.org/dist/htmx.min.js") }))
  .get("/static/*", serveStatic({ root: pathOf("../public") }))
  .all("*", (c) => shop.fetch(c.req.raw));

serve({ fetch: server.fetch, hostname: "127.0.0.1", port }, (address) => {
  console.log(`The record shop is at http://127.0.0.1:${address.port}/`);
});
