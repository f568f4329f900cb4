import { test } from "uvu";
import * as assert from "uvu/assert";
import { loadViews } from "../../../test/support/views.ts";
import { Controller, createApp } from "../src/index.ts";
import { form, secret, site } from "./support.ts";

const views = await loadViews({
  "Home/Links.tshtml":
    '@Url.Action("Show", "Items", { id: 7 })|@Url.RouteUrl("Post", { year: 2030 })|<a href="~/x"></a>|@ViewContext.RouteData.Values.action|@ViewContext.Request.method',
  "Admin/Users/Index.tshtml": '@Html.Partial("_Bar") @Url.Action("Index", "Home", { area: "" })',
  "Admin/Shared/_Bar.tshtml": "admin",
});

const open = { antiForgery: false };

class Base extends Controller {
  Inherited = this.get(() => this.Content("declared in the base"));
  helper() {
    throw new Error("reached");
  }
}

class Home extends Base {
  Index = this.get((values) => this.Json(values));
  Links = this.get(() => this.View());
  Hidden = this.child(() => this.Content("child"));
  Away = this.get(({ to }) => this.Redirect(to));
  Search = this.get(({ q }) => this.RedirectToAction("Show", "Items", { id: q, q }));
  field = () => this.Content("undeclared");
  get getter() {
    throw new Error("reached");
  }
}

class Items extends Controller {
  Show = this.get((values) => this.Json(values));
  Change = this.put({ name: "Show", ...open }, () => this.Content("put"));
  Mend = this.patch({ name: "Show", ...open }, () => this.Content("patch"));
  Remove = this.delete({ name: "Show", ...open }, () => this.RedirectToAction("Index", "Home"));
  Add = this.post(open, () => this.Content("post"));
}

class Users extends Controller {
  Index = this.get(() => this.View());
}

const controllers = { Home, Items, "Admin/Users": Users };
const routes = [
  { name: "Post", template: "posts/{year:int}", defaults: { controller: "Items", action: "Show" } },
  { template: "admin/{controller}/{action=Index}", defaults: { area: "Admin" } },
  { template: "{controller=Home}/{action=Index}/{id?}" },
];

test("the default route ignores case, and route values beat the query", async () => {
  const { text } = site({ views, controllers });
  assert.equal(JSON.parse(await text("/")), { controller: "Home", action: "Index" });
  const values = JSON.parse(await text("/iTEMS/sHOW/a%20b?id=9&q=1&q=2&action=Add&__proto__=x"));
  assert.equal(values, { controller: "Items", action: "Show", id: "a b", q: "1" });
});

test("only declared actions can be reached", async () => {
  const { visit, text, errors } = site({ views, controllers });
  const members = "Hidden field getter helper View Content get bind constructor toString __proto__ ViewData Request";
  const paths = ["/constructor", "/__proto__", "/Nope", "/%E0", "/a/b/c/d", "/Items/Change", "/Admin%2FUsers"];
  for (const path of [...paths, ...members.split(" ").map((name) => `/Home/${name}`)]) {
    assert.is((await visit(path)).status, 404, path);
    assert.is((await visit(path, form(""))).status, 404, path);
  }
  assert.is(await text("/Home/Inherited"), "declared in the base");
  assert.equal(errors, []);
});

test("a wrong method is told which are allowed", async () => {
  const { visit } = site({ views, controllers });
  for (const [path, method, allow] of [
    ["/Items/Show", "POST", "GET, HEAD, PUT, PATCH, DELETE"],
    ["/Items/Add", "HEAD", "POST"],
    ["/", "OPTIONS", "GET, HEAD"],
  ]) {
    const { status, headers } = await visit(path, { method });
    assert.equal([status, headers.get("Allow")], [405, allow]);
  }
  assert.is((await visit("/Home/Hidden", { method: "child" })).status, 404);
});

test("HEAD gives GET's headers and no body", async () => {
  const { visit } = site({ views, controllers });
  const [get, head] = [await visit("/"), await visit("/", { method: "HEAD" })];
  assert.equal([head.status, [...head.headers], head.text], [200, [...get.headers], ""]);
  assert.is(head.headers.get("Content-Length"), `${get.text.length}`);
});

test("a POST stands for another unsafe method: by header, then form, then query", async () => {
  const { visit, text } = site({ views, controllers });
  const name = "X-HTTP-Method-Override";
  assert.is(await text(`/Items/Show?${name}=patch`, form("")), "patch");
  assert.is(await text(`/Items/Show?${name}=PATCH`, form({ [name]: "PUT" })), "put");
  assert.is(await text("/Items/Show", { ...form({ [name]: "PUT" }), headers: { [name]: "PATCH" } }), "patch");
  assert.is((await visit("/Items/Show", form({ [name]: "GET" }))).status, 405);
  assert.match(await text(`/Items/Show?${name}=PUT`), '"action":"Show"');
  assert.is(await text(`/Items/Show?${name}=PATCH`, { method: "PUT" }), "put");
});

test("one table matches and makes URLs, under a base path", async () => {
  const { visit, text } = site({ views, controllers, routes, basePath: "shop/" });
  assert.is(await text("/shop/home/links"), '/shop/Items/Show/7|/shop/posts/2030|<a href="/shop/x"></a>|Links|GET');
  assert.is(JSON.parse(await text("/SHOP/posts/2030")).year, "2030");
  assert.is((await visit("/shop")).status, 200);
  for (const path of ["/", "/shopping", "/shop/posts/soon"]) assert.is((await visit(path)).status, 404, path);
  assert.is((await visit("/shop/Home/Away?to=~/a")).headers.get("Location"), "/shop/a");
});

test("an area has its own controllers and views", async () => {
  const { visit, text } = site({ views, controllers, routes });
  assert.is(await text("/admin/users"), "admin /");
  assert.is((await visit("/users")).status, 404);
});

test("a user's text stays text in a redirect", async () => {
  const { visit, text } = site({ views, controllers });
  const location = async (path: string) => (await visit(path)).headers.get("Location");
  for (const q of ["a b&c=d#e?f", "é\r\nSet-Cookie: a=b", "//example.org", "../..", "AC/DC", "%2F", "\\x"]) {
    const values = JSON.parse(await text(await location(`/Home/Search?q=${encodeURIComponent(q)}`)));
    assert.equal([values.id, values.q], [q, q]);
  }
  for (const [to, expected] of [
    ["/a\r\nX: 1", "/a%0D%0AX:%201"],
    ["/é?a=%20&b=100%#c", "/%C3%A9?a=%20&b=100%25#c"],
    ["/\\example.org", "/%5Cexample.org"],
    ["/\t/example.org", "/%09/example.org"],
    ["~//example.org", "/example.org"],
    ["https://example.org/?a[]=1", "https://example.org/?a[]=1"],
  ]) {
    assert.is(await location(`/Home/Away?to=${encodeURIComponent(to)}`), expected);
  }
});

test("a redirect after DELETE makes the browser use GET", async () => {
  assert.is((await site({ views, controllers }).visit("/Items/Show", { method: "DELETE" })).status, 303);
});

test("mistakes in the set-up are named", async () => {
  const refuses = (options, message) =>
    assert.throws(() => createApp({ views, controllers, secret, ...options }), message);
  refuses({ views: undefined }, /list of views/);
  refuses({ controllers: undefined }, /needs controllers/);
  refuses({ controllers: { Home: new Home() } }, /controllers.Home must be a class/);
  refuses({ controllers: { Home, home: Home } }, /Two controllers/);
  refuses({ basePath: "https://example.org/shop" }, /plain path/);
  refuses({ limits: { bytes: "2mb" } }, /limits.bytes/);
  refuses({ viewEngines: [{}] }, /findView/);
  class Twice extends Controller {
    Index = this.get(() => this.Json(1));
    Other = this.get({ name: "index" }, () => this.Json(2));
  }
  const { visit, errors } = site({ views, controllers: { Home: Twice } });
  assert.is((await visit("/")).status, 500);
  assert.match(errors[0].message, "two GET actions");
});

test("options of the wrong shape are refused at start-up, with what they should be", () => {
  for (const [options, message] of [
    [{ routes: { template: "a" } }, /routes must be a list/],
    [{ routes: ["{controller}"] }, /routes\[0\] needs a template/],
    [{ routes: [{ template: "a" }, { pattern: "b" }] }, /routes\[1\] needs a template/],
    [{ routes: [{ template: "a", controller: "Home" }] }, /controller belongs in its defaults/],
    [{ routes: [{ template: "{id}", constraints: { id: 5 } }] }, /constraints.id must be/],
    [{ controllerFactory: [{}] }, /controllerFactory must be/],
    [{ viewEngines: { findView() {} } }, /viewEngines must be a list/],
    [{ tempDataStore: { load() {} } }, /tempDataStore needs/],
    [{ userId: "ann" }, /userId must be a function/],
  ]) {
    assert.throws(() => createApp({ views, secret, controllers: {}, ...options }), message);
  }
});

test.run();
