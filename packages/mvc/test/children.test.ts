import { setTimeout as sleep } from "node:timers/promises";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { z } from "zod";
import { loadViews } from "../../../test/support/views.ts";
import { Controller } from "../src/index.ts";
import { form, gate, siteWith, tokenIn } from "./support.ts";

const views = await loadViews({
  "Home/Index.tshtml": '<p>@Html.Action(Model.action, "Parts", Model.values)</p>',
  "Home/Both.tshtml": '1@{ Html.RenderAction("Slow", "Parts", Model); }2@(Html.Action("Quick", "Parts", Model))3',
  "Home/Caught.tshtml": '@try { @await Html.Action("Throws", "Parts") } catch (error) { <i>@error.message</i> }',
  "Parts/Who.tshtml":
    '@ViewContext.IsChildAction @ViewContext.RouteData.Values.id @ViewBag.own @ViewBag.parent @Url.Action("Who")',
  "Parts/Late.tshtml": '@TempData["note"] @using (Html.BeginForm("Save", "Parts")) { }',
  "Parts/Deep.tshtml": '@Html.Action("Deep")',
  "Parts/Wide.tshtml": '@Html.Action("Wide")@Html.Action("Wide")',
});

class Parts extends Controller {
  Same = this.child(({ thing, expected }) => this.Content(`${thing === expected[0]} <b>`));
  Bound = this.child(async () => {
    const schema = z.object({ tags: z.array(z.string()), when: z.date(), page: z.number() });
    return this.Json(Object.values(await this.bind(schema)).map((value) => value.constructor.name));
  });
  Who = this.get(() => {
    this.ViewBag.own = "own";
    return this.PartialView();
  });
  Slow = this.child(async ({ promise }) => this.Content(await promise));
  Quick = this.child(({ open }) => {
    open("slow");
    return this.Content("quick");
  });
  Late = this.child(async ({ wait = sleep(5) }) => {
    await wait;
    return this.PartialView();
  });
  Note = this.get(() => {
    this.TempData.set("note", "noted");
    return this.Content("");
  });
  Writes = this.child(async ({ wait }) => {
    await wait;
    return this.Note();
  });
  Save = this.post(() => this.Content("saved"));
  Away = this.child(() => this.Redirect("/"));
  Gone = this.child(() => this.HttpNotFound());
  Throws = this.child(() => Promise.reject(new Error("failed")));
  Deep = this.child(() => this.PartialView());
  Wide = this.child(() => this.PartialView());
}

const page = (action) => siteWith(views, action, { controllers: { Parts } });
const calling = (action, values?, options?) => page((c) => c.View({ action, values }, options));

test("whole objects reach a child action, and its text is encoded", async () => {
  const thing = new Map();
  assert.is(await calling("same", { thing, expected: [thing] }).text("/"), "<p>true &lt;b&gt;</p>");
  const bound = await calling("Bound", { tags: ["a"], when: new Date() }).text("/?page=2&tags=b");
  assert.match(bound.replaceAll("&quot;", ""), "[Array,Date,Number]");
});

test("a child action has the request's route values and its own ViewData", async () => {
  const { text } = page((c) => {
    c.ViewBag.parent = "parent";
    return c.View({ action: "Who" });
  });
  assert.is(await text("/Home/Index/7"), "<p>true 7 own  /Parts/Who/7</p>");
  assert.is(await text("/Parts/Who"), "false  own  /Parts/Who");
});

test("child actions run side by side and are written in order", async () => {
  assert.is(await page((c) => c.View("Both", gate())).text("/"), "1slow2quick3");
});

test("a late child action reads TempData and gets a working form, even if the page asked to stream", async () => {
  for (const stream of [false, true]) {
    const { text, visit } = calling("Late", {}, { stream });
    await text("/Parts/Note");
    const first = await visit("/");
    assert.match(first.text, "noted");
    assert.ok(first.headers.has("Content-Length"));
    assert.is(await text("/Parts/Save", form({ __RequestVerificationToken: tokenIn(first.text) })), "saved");
    assert.not.match(await text("/"), "noted");
  }
});

test("a streamed page sends its top first, and a form that comes later works", async () => {
  const wait = gate();
  const { send, text } = calling("Late", { wait: wait.promise }, { stream: true });
  const response = await send("/");
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  assert.equal([(await reader.read()).value, response.headers.get("Cache-Control")], ["<p>", "no-store"]);
  wait.open();
  const token = tokenIn((await reader.read()).value);
  assert.is(await text("/Parts/Save", form({ __RequestVerificationToken: token })), "saved");
});

test("TempData that is set too late fails the stream, and is not silently lost", async () => {
  const wait = gate();
  const { send, errors } = calling("Writes", { wait: wait.promise }, { stream: true });
  const response = await send("/");
  wait.open();
  assert.is(await response.text().catch(() => "aborted"), "aborted");
  assert.match(errors[0].message, "once the headers are sent");
});

test("a child action's failure can be caught, and otherwise fails the page", async () => {
  assert.match(await page((c) => c.View("Caught")).text("/"), "<i>failed</i>");
  for (const [action, message] of [
    ["Throws", "failed"],
    ["Away", "Parts/Away redirected"],
    ["Gone", "status 404"],
    ["Save", "Parts/Save was not found"],
    ["toString", "was not found"],
    ["Deep", "32 levels of child actions"],
    ["Wide", "child actions. Does Parts/Wide call itself"],
  ]) {
    const { visit, errors } = calling(action);
    assert.equal([(await visit("/")).status, errors.length], [500, 1], action);
    assert.match(errors[0].message, message);
  }
});

test("outside an application, Html.Action says what it needs", () => {
  assert.throws(() => views.render("Home/Index", { action: "Who" }), /razorts\/mvc/);
});

test.run();
