import { setTimeout } from "node:timers/promises";
import express from "express";
import { razor } from "razorts/express";
import views from "./generated/index.js";

const countStock = () => setTimeout(300, 12);

const app = express();
app.use(razor(views));
app.locals.Site = "Tea & Biscuits";

app.get("/{:name}", (req, res) => {
  const model = { name: req.params.name ?? "world", stock: countStock() };
  res.view("Home/Index", model, { fragment: req.get("HX-Request") ? "Stock" : undefined });
});

const server = app.listen(Number(process.env.PORT ?? 3000), "127.0.0.1", (error) => {
  if (error) throw error;
  console.log(`http://127.0.0.1:${server.address().port}`);
});
