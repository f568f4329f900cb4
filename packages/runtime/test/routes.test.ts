import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { actionValues, isLocalUrl, RouteTable } from "../src/routing.ts";

const standard = new RouteTable();
const request = { controller: "Teas", action: "Show", id: "7" };
const action = (name, controller?, values?) =>
  standard.generate(actionValues(name, controller, values, request), request);

test("the request's values fill a route until a given one differs, and trailing defaults are dropped", () => {
  assert.is(action("Show"), "/Teas/Show/7");
  assert.is(action("Edit"), "/Teas/Edit");
  assert.is(action("Show", null, { id: "" }), "/Teas/Show");
  assert.is(action(null, "Cart"), "/Cart/Show");
  assert.is(standard.generate({ controller: "Cart" }, request), "/Cart");
  assert.is(action("Index"), "/Teas");
  assert.is(action("index", "HOME"), "/");
  assert.is(action("Index", null, { ID: 0 }), "/Teas/Index/0");
});

test("other values go to the query in order", () => {
  const values = { q: "a b&c", none: null, empty: "", hot: true, tag: ["x", "y"], on: new Date(0) };
  assert.is(action("Index", null, values), "/Teas?q=a%20b%26c&hot=true&tag=x&tag=y&on=1970-01-01T00%3A00%3A00.000Z");
});

test("a value cannot leave its place in the path", () => {
  assert.is(action("Edit", null, { id: "a b#c?d/e" }), "/Teas/Edit/a%20b%23c%3Fd%2Fe");
  assert.is(action("Index", "Admin/Users"), "/Admin/Users");
  assert.is(action("Edit", null, { id: "../../Admin" }), "/Teas/Edit/..%2F..%2FAdmin");
  assert.is(action("Edit", null, { id: ".." }), undefined);
  assert.is(action("Index", "/example.org"), "/%2Fexample.org");
});

const site = new RouteTable([
  { name: "Post", template: "posts/{year:int}/{slug}", defaults: { controller: "Posts", action: "Show" } },
  { name: "File", template: "files/v{version}/{name}.{ext}", constraints: { ext: "png|jpg", version: /\d/ } },
  { name: "Wiki", template: "wiki/{*path}", defaults: { controller: "Wiki", action: "Read" } },
  { template: "admin/{controller}/{action=Index}", defaults: { area: "Admin" } },
  { template: "{controller=Home}/{action=Index}/{id}", defaults: { id: undefined } },
]);
const matched = (path) => site.match(path)[0];

test("paths match by segments, defaults and constraints", () => {
  assert.equal(matched("/"), { controller: "Home", action: "Index" });
  assert.equal(matched("/Teas/Edit/a%20b/"), { controller: "Teas", action: "Edit", id: "a b" });
  assert.equal(matched("/POSTS/2020/tea"), { controller: "Posts", action: "Show", year: "2020", slug: "tea" });
  assert.equal(matched("/posts/new/tea"), { controller: "posts", action: "new", id: "tea" });
  assert.equal(matched("/files/v2/a.b.PNG"), { version: "2", name: "a.b", ext: "PNG" });
  assert.is(matched("/files/v22/a.png")?.controller, "files");
  assert.is(matched("/wiki/a/b/c/d")?.path, "a/b/c/d");
  for (const path of ["/a/b/c/d", "/a//c", "/%E0%A4%A"]) assert.is(matched(path), undefined, path);
});

test("the named route, or the first that fits in the area, makes the URL", () => {
  assert.is(site.generate({ controller: "Posts", action: "Show", year: 2020, slug: "tea" }), "/posts/2020/tea");
  assert.is(site.generate({ controller: "Posts", action: "Show", year: "x", slug: "t" }), "/Posts/Show?year=x&slug=t");
  assert.is(site.generate({ path: "a/b" }, {}, "wiki"), "/wiki/a/b");
  assert.is(site.generate({ year: 2020 }, {}, "Post"), undefined);
  assert.is(site.generate({ controller: "Users", action: "Edit" }, { area: "Admin" }), "/admin/Users/Edit");
  assert.is(site.generate({ controller: "Users", area: "" }, { area: "Admin" }), "/Users");
  assert.throws(() => site.generate({}, {}, "Nope"), /No route is named "Nope"\. The names are: Post, File, Wiki/);
});

test("a URL that was made matches back to its values", () => {
  const id = fc.string({ minLength: 1, unit: "grapheme" }).filter((text) => !/\/|^\.\.?$/.test(text));
  const roundTrip = fc.property(id, (text) => {
    const { pathname } = new URL(action("Edit", null, { id: text }) as string, "http://localhost");
    return standard.match(pathname)[0]?.id === text;
  });
  fc.assert(roundTrip, { seed: 1 });
});

test("a malformed table is refused", () => {
  for (const template of ["a//b", "{a}{b}", "{a}/{A}", "{*a}/b", "{a:long}", "{a", "{}", "a?b"]) {
    assert.throws(() => new RouteTable([{ template }]), /The route ".*" (has|names)/, template);
  }
  const twice = ["a", "A"].map((name) => ({ name, template: name }));
  assert.throws(() => new RouteTable(twice), /Two routes are named "A"/);
});

test("only a path on this site is local", () => {
  for (const url of ["/", "/a?b=//c", "~/", "~/a"]) assert.ok(isLocalUrl(url), url);
  const others = ["", "a", "//a", "/\\a", "~//a", "~/\\a", "/\t/a", "/a\n", "http://localhost/", null, ["/"]];
  for (const url of others) assert.not(isLocalUrl(url), String(url));
});

test.run();
