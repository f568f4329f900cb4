import { test } from "uvu";
import * as assert from "uvu/assert";
import { z } from "zod";
import { loadViews } from "../../../test/support/views.ts";
import { Controller } from "../src/index.ts";
import { form, json, site, tokenIn } from "./support.ts";

const views = await loadViews({
  "_ViewStart.tshtml": '@{ Layout = "_Layout"; }',
  "Shared/_Layout.tshtml": '@TempData["note"]@Html.Action("Menu", "Home")|@RenderBody()',
  "Shared/Status.tshtml": "@Model.status @Model.message",
  "Shared/Form.tshtml": '@using (Html.BeginForm("Save", "Home")) { }',
  "Home/Index.tshtml": "home",
});

class Home extends Controller {
  Index = this.get(() => this.View());
  Menu = this.child(async () => (await this.bind(z.object({}))) && this.Content("menu"));
  Missing = this.get(({ id }) => this.HttpNotFound(id));
  Gone = this.get(() => {
    this.Response.status = 410;
    this.Response.headers.set("Content-Type", "application/json");
    return this.HttpNotFound("{}");
  });
  Locked = this.get(() => new Response(null, { status: 401, headers: { "WWW-Authenticate": "Basic" } }));
  Own = this.get(() => new Response("its own", { status: 404 }));
  Empty = this.get(() => new Response(null, { status: 503 }));
  Broken = this.get(() => Promise.reject(new Error("broken")));
  Save = this.post({ limits: { bytes: 200 } }, async () => {
    this.Response.status = 201;
    this.Response.headers.set("Content-Disposition", "attachment");
    await this.bind(z.object({}));
    this.TempData.set("note", "Saved ");
    return this.Content("saved");
  });
}

const page = (status, { Controller, message }) => Controller.View("Status", { status, message });
const siteWithPage = (statusPage, more = {}) => site({ views, controllers: { Home }, statusPage, ...more });

test("every refusal gets the page, in its layout, with its own status and headers", async () => {
  const { visit, text, errors } = siteWithPage((status, context) =>
    context.Request.url.endsWith("/form") ? context.Controller.View("Form") : page(status, context),
  );
  const token = { RequestVerificationToken: tokenIn(await text("/form")) };
  const withToken = (init) => ({ ...init, headers: { ...init.headers, ...token } });
  for (const [path, init, status, message, header] of [
    ["/no/such/path/at/all", {}, 404, "Not Found"],
    ["/%E0", {}, 404, "Not Found"],
    ["/Home/Nope", {}, 404, "Not Found"],
    ["/Home/Missing/<b>", {}, 404, "&lt;b&gt;"],
    ["/Home/Gone", {}, 410, "{}"],
    ["/Home/Locked", {}, 401, "", ["WWW-Authenticate", "Basic"]],
    ["/Home/Save", {}, 405, "Method Not Allowed", ["Allow", "POST"]],
    ["/Home/Save", form(""), 400, "The anti-forgery token is missing"],
    ["/Home/Save", form("__RequestVerificationToken=x"), 403, "The anti-forgery token does not"],
    ["/Home/Save", withToken(json({ a: "x".repeat(200) })), 413, "The request", ["Content-Disposition", null]],
    ["/Home/Save", withToken({ method: "POST", body: "text" }), 415, "The request"],
    [`/?${"a&".repeat(1001)}`, {}, 400, "The request has more"],
  ]) {
    const answer = await visit(path, init);
    assert.equal([answer.status, answer.headers.get("Content-Type")], [status, "text/html; charset=utf-8"], path);
    assert.match(answer.text, `menu|${status} ${message}`);
    assert.is(answer.headers.get("Content-Length"), `${answer.text.length}`);
    if (header) assert.is(answer.headers.get(header[0]), header[1]);
  }
  const head = await visit("/nope", { method: "HEAD" });
  assert.equal([head.status, head.text, errors], [404, "", []]);
});

test("an answer with a body, and a failure, are left alone", async () => {
  const { text } = siteWithPage(page);
  assert.equal(
    [await text("/Home/Own"), await text("/Home/Empty"), await text("/Home/Broken")],
    ["its own", "", "Internal Server Error"],
  );
});

test("undefined leaves the refusal as it would be", async () => {
  for (const path of ["/nope", "/Home/Gone", "/Home/Save", "/Home/Locked"]) {
    const [given, plain] = [await siteWithPage(async () => {}).visit(path), await siteWithPage().visit(path)];
    assert.equal([given.status, given.text, [...given.headers]], [plain.status, plain.text, [...plain.headers]]);
  }
});

test("the page may be any result, and may choose another status", async () => {
  for (const [statusPage, status] of [
    [() => new Response("plain"), 404],
    [(_status, { Controller }) => Controller.Json({}), 404],
    [(_status, { Controller }) => Controller.RedirectToAction("Index", "Home"), 302],
    [(_status, { Controller, Response }) => Object.assign(Response, { status: 200 }) && Controller.Content(""), 200],
  ]) {
    assert.is((await siteWithPage(statusPage).visit("/nope")).status, status);
  }
});

test("it gets the locals, and keeps the headers that filters set", async () => {
  const mark = ({ Response }, next) => Response.headers.set("X-Seen", "1") ?? next();
  const { app } = siteWithPage((_status, { locals }) => new Response(locals.user), { filters: [mark] });
  const response = await app.fetch(new Request("http://localhost/Home/Save", form("")), { user: "u1" });
  assert.equal([response.status, response.headers.get("X-Seen"), await response.text()], [400, "1", "u1"]);
});

test("a form on it works, and a missing icon does not use up the next page's notice", async () => {
  const { text } = siteWithPage((_status, { Controller }) => Controller.View("Form"));
  assert.is(await text("/Home/Save", form({ __RequestVerificationToken: tokenIn(await text("/nope")) })), "saved");
  await text("/favicon.ico");
  assert.equal([await text("/"), await text("/")], ["Saved menu|home", "menu|home"]);
});

test("a page that fails is a failure like any other", async () => {
  assert.throws(() => siteWithPage("NotFound"), /statusPage must be a function/);
  for (const [statusPage, message] of [
    [() => "text", "statusPage returned string"],
    [(_status, { Controller }) => Controller.View(), "must name its view"],
    [(_status, { Controller }) => Controller.View("Nope"), "Views/Shared/Nope.tshtml"],
  ]) {
    const { visit, errors } = siteWithPage(statusPage);
    assert.equal([(await visit("/nope")).status, errors.length], [500, 1]);
    assert.match(errors[0].message, message);
  }
});

test.run();
