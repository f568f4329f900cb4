import { randomBytes } from "node:crypto";
import { fileURLToPath } from "node:url";
import { serve } from "@hono/node-server";
import { serveStatic } from "@hono/node-server/serve-static";
import { Hono } from "hono";
import { AlbumStore } from "./album-store.js";
import { createShop } from "./app.js";
import { Staff } from "./staff.js";

const pathOf = (specifier: string) => fileURLToPath(import.meta.resolve(specifier));

const port = Number(process.env.PORT ?? 3000);
const database = process.env.SHOP_DATABASE ?? pathOf("../shop.db");
// Processes that serve one site must share a secret. A random one lasts until this process ends.
const secret = process.env.SHOP_SECRET ?? randomBytes(32).toString("base64url");
const password = process.env.SHOP_PASSWORD || randomBytes(9).toString("base64url");
const staff = new Staff(password, secret);
const shop = createShop(new AlbumStore(database), staff, secret);

const server = new Hono()
  .get("/static/htmx.js", serveStatic({ path: pathOf("htmx.org/dist/htmx.min.js") }))
  .get("/static/*", serveStatic({ root: pathOf("../public") }))
  .all("*", async (c) => shop.fetch(c.req.raw, { isStaff: await staff.isSignedIn(c) }));

serve({ fetch: server.fetch, hostname: "127.0.0.1", port }, (address) => {
  console.log(`The record shop is at http://127.0.0.1:${address.port}/`);
  if (!process.env.SHOP_PASSWORD) console.log(`To edit, sign in with the password ${password}`);
});
