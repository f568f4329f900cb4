import express from "express";
import { razor } from "razorts/express";
import { ModelStateDictionary } from "razorts/runtime";
import views from "./generated/index.js";
import { CUPS, Order } from "./order.js";

const app = express();
app.use(express.urlencoded());
app.use(razor(views));
app.locals.Cups = CUPS;

const blank = { Name: "", Email: "", Qty: 1, Gift: false };
const orders = [];

app.get(["/", "/Orders/Create"], (_req, res) => res.view("Orders/Create", blank, { schema: Order }));

app.post("/Orders/Create", async (req, res) => {
  const modelState = new ModelStateDictionary();
  const order = await modelState.validate(Order, req.body);
  if (order?.Gift && order.Cup === "Pot") modelState.AddModelError("", "We cannot wrap a pot.");
  if (!modelState.IsValid) return res.status(422).view("Orders/Create", blank, { modelState });
  res.redirect(303, `/Orders/Details/${orders.push(order)}`);
});

app.get("/Orders/Details/:id", (req, res, next) => {
  const order = orders[Number(req.params.id) - 1];
  if (order) res.view("Orders/Details", order, { schema: Order });
  else next();
});

const server = app.listen(Number(process.env.PORT ?? 3000), "127.0.0.1", (error) => {
  if (error) throw error;
  console.log(`http://127.0.0.1:${server.address().port}`);
});
