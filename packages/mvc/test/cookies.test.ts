import { test } from "uvu";
import * as assert from "uvu/assert";
import { loadViews } from "../../../test/support/views.ts";
import { Controller, createApp } from "../src/index.ts";
import { form, json, secret, site, tokenIn } from "./support.ts";

const views = await loadViews({
  "Home/Index.tshtml": "plain",
  "Home/Read.tshtml": '@TempData["NOTE"]',
  "Home/Peek.tshtml": '@TempData.Peek("note")',
  "Home/Form.tshtml": '<form method="post" asp-action="Save"></form>',
  "Home/Script.tshtml": '<body hx-headers="@({ RequestVerificationToken: ViewContext.antiForgeryToken() })">',
});

const VALUES = { large: "x".repeat(4000), date: { when: new Date() }, nested: { a: ["é😀", 1, null] } };

class Home extends Controller {
  Index = this.get(() => this.View());
  Read = this.get(() => this.View());
  Peek = this.get(() => this.View());
  Form = this.get(() => {
    this.Response.headers.set("Cache-Control", "public, max-age=60");
    return this.View();
  });
  Script = this.get(() => this.View());
  Set = this.get(({ id = "hello" }) => {
    this.TempData.set("Note", VALUES[id] ?? id);
    return this.Content("");
  });
  Get = this.get(() => this.Json(this.TempData.get("note")));
  Keep = this.get(() => {
    this.TempData.Keep("note");
    return this.View("Read");
  });
  Hop = this.get(() => this.Redirect(`/?${this.TempData.get("note")}`));
  Fail = this.get(() => this.View(this.TempData.get("note")));
  Save = this.post(() => this.Content("saved"));
  Drop = this.delete(() => this.Content("dropped"));
  Hook = this.post({ antiForgery: false }, async () => this.Content(await this.Request.text()));
}

const open = (options = {}, origin?) => site({ views, controllers: { Home }, ...options }, origin);
const withToken = (token) => form({ __RequestVerificationToken: token });
const other = "another secret for tests: fedcba9876543210";

function sharingCookies(from, options) {
  const to = open(options);
  for (const [name, value] of from.cookies) to.cookies.set(name, value);
  return to;
}

test("an entry lives until a request reads it", async () => {
  const { text, visit, cookies } = open();
  await text("/Home/Set");
  assert.equal((await visit("/")).headers.getSetCookie(), []);
  for (const path of ["/Home/Peek", "/Home/Keep"]) assert.is(await text(path), "hello");
  assert.is((await visit("/Home/Hop")).headers.get("Location"), "/?hello");
  assert.is((await visit("/Home/Fail")).status, 500);
  await visit("/Home/Read", { method: "HEAD" });
  const read = await visit("/Home/Read");
  assert.equal([read.text, read.headers.get("Cache-Control"), cookies.size], ["hello", "no-store", 0]);
  assert.is(await text("/Home/Get"), "null");
});

test("TempData keeps JSON's values, and says what it cannot keep", async () => {
  const { text, visit, errors } = open();
  await text("/Home/Set/nested");
  assert.equal(JSON.parse(await text("/Home/Get")), VALUES.nested);
  for (const id of ["large", "date"]) assert.is((await visit(`/Home/Set/${id}`)).status, 500);
  assert.match(errors[0].message, /__TempData is too large for a browser: \d+ bytes/);
  assert.match(errors[1].message, 'cannot keep "when", which is a Date');
});

test("a tampered, foreign or outdated cookie is ignored", async () => {
  const { text, cookies, errors } = open();
  await text("/Home/Form");
  await text("/Home/Set");
  const good = cookies.get("__TempData");
  const flipped = [...good].map((char, at) => good.slice(0, at) + (char === "A" ? "B" : "A") + good.slice(at + 1));
  for (const bad of [
    ...flipped,
    good.replace("v1", "v0"),
    `${good}.`,
    "%",
    "",
    cookies.get("__RequestVerificationToken"),
  ]) {
    cookies.set("__TempData", bad);
    assert.is(await text("/Home/Get"), "null", bad);
  }
  cookies.set("__TempData", good);
  const { now } = Date;
  Date.now = () => now() + 25 * 3_600_000;
  const late = await text("/Home/Get").finally(() => {
    Date.now = now;
  });
  assert.equal([late, await text("/Home/Get"), errors], ["null", '"hello"', []]);
});

test("the store can be replaced", async () => {
  const saves = [];
  const tempDataStore = { load: async () => saves.at(-1), save: (entries) => saves.push(entries) };
  const { text, cookies } = open({ tempDataStore });
  for (const path of ["/Home/Set/large", "/"]) await text(path);
  assert.is(await text("/Home/Read"), VALUES.large);
  assert.equal([saves, cookies.size], [[{ Note: VALUES.large }, {}], 0]);
});

test("a token is made only for a page that needs it, which is then never cached", async () => {
  const { visit } = open();
  assert.equal([...(await visit("/")).headers.keys()], ["content-length", "content-type"]);
  const [first, second] = [await visit("/Home/Form"), await visit("/Home/Form")];
  assert.match(
    first.headers.get("Set-Cookie"),
    /^__RequestVerificationToken=v1\.[^;]+; Path=\/; HttpOnly; SameSite=Lax$/,
  );
  assert.equal([second.headers.get("Set-Cookie"), second.headers.get("Cache-Control")], [null, "no-store"]);
  assert.is(second.headers.get("X-Frame-Options"), "SAMEORIGIN");
  assert.is.not(tokenIn(first.text), tokenIn(second.text));
  for (const page of [first, second])
    assert.is((await visit("/Home/Save", withToken(tokenIn(page.text)))).text, "saved");
});

test("an unsafe request needs its own token", async () => {
  const { visit, text, cookies } = open();
  const status = async (init, path = "/Home/Save") => (await visit(path, init)).status;
  const token = tokenIn(await text("/Home/Form"));
  assert.is(await status(form("")), 400);
  assert.is(await status(json({ __RequestVerificationToken: token })), 400);
  assert.is(await status(form(""), `/Home/Save?__RequestVerificationToken=${token}`), 400);
  assert.is(await status({ method: "DELETE" }, "/Home/Drop"), 400);
  assert.is(await status(form("X-HTTP-Method-Override=DELETE"), "/Home/Drop"), 400);
  const cookie = cookies.get("__RequestVerificationToken");
  for (const bad of [
    tokenIn(await open().text("/Home/Form")),
    token.slice(0, -1),
    token.replace("v1", "v2"),
    cookie,
    "é",
  ]) {
    assert.is(await status(withToken(bad)), 403, bad);
  }
  cookies.set("__RequestVerificationToken", `${cookie}A`);
  assert.is(await status(withToken(token)), 403);
  assert.is(await status(withToken(tokenIn(await text("/Home/Form")))), 200);
});

test("a token comes in a header or a multipart form, and an action can opt out", async () => {
  const { text } = open();
  const [token] = /v1\.[\w-]+/.exec(await text("/Home/Script"));
  assert.is(await text("/Home/Drop", { method: "DELETE", headers: { RequestVerificationToken: token } }), "dropped");
  const body = new FormData();
  body.set("__RequestVerificationToken", token);
  assert.is(await text("/Home/Save", { method: "POST", body }), "saved");
  assert.is(await open().text("/Home/Hook", form("a=1&b=2")), "a=1&b=2");
});

test("a token works only for the user that it was made for", async () => {
  let user = "ann";
  const { visit, text } = open({ userId: async () => user });
  const token = tokenIn(await text("/Home/Form"));
  assert.is((await visit("/Home/Save", withToken(token))).status, 200);
  user = "bo";
  assert.is((await visit("/Home/Save", withToken(token))).status, 403);
});

test("secrets rotate, and open forms outlive the old one", async () => {
  const before = open();
  const token = tokenIn(await before.text("/Home/Form"));
  await before.text("/Home/Set");
  const abrupt = sharingCookies(before, { secret: other });
  assert.equal(
    [await abrupt.text("/Home/Get"), (await abrupt.visit("/Home/Save", withToken(token))).status],
    ["null", 403],
  );
  const during = sharingCookies(before, { secret: [other, secret] });
  assert.equal(
    [await during.text("/Home/Get"), await during.text("/Home/Save", withToken(token))],
    ['"hello"', "saved"],
  );
  await during.text("/Home/Form");
  assert.is(await sharingCookies(during, { secret: other }).text("/Home/Save", withToken(token)), "saved");
});

test("a missing or weak secret is refused, and never quoted", () => {
  for (const [given, why] of [
    [undefined, /secret is missing/],
    [[], /secret is missing/],
    ["hunter2", /at least 32/],
    ["ab".repeat(32), /weak/],
    [[secret, "hunter2"], /Secret 2 is too short/],
  ]) {
    const isRight = ({ message }) => why.test(message) && !message.includes("hunter2");
    assert.throws(() => createApp({ views, controllers: { Home }, secret: given }), isRight);
  }
});

test("cookies are Secure over https, take their options, and differ between base paths", async () => {
  const cookie = async (options, origin?) => (await open(options, origin).visit("/Home/Set")).headers.get("Set-Cookie");
  assert.match(await cookie({}, "https://localhost"), "; HttpOnly; Secure; SameSite=Lax");
  const cookies = { secure: true, sameSite: "strict", domain: "example.org" };
  assert.match(await cookie({ cookies }), "; Domain=example.org; Path=/; HttpOnly; Secure; SameSite=Strict");
  assert.match(await cookie({ basePath: "/shop" }, "http://localhost/shop"), /^__TempData_\w+=/);
  assert.throws(() => open({ cookies: { domain: "a; b" } }), /domain/);
});

test.run();
