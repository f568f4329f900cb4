import { test } from "uvu";
import * as assert from "uvu/assert";
import { testRows } from "../support/forms.ts";
import { loadView, loadViews } from "../support/views.ts";

const routeValues = { controller: "Teas", action: "Show", id: "7" };
const host = { request: new Request("https://shop.test:8443/Teas/Show/7?q=1"), routeValues };
const signing = { antiForgeryToken: () => "t<" };
const token = '<input name="__RequestVerificationToken" type="hidden" value="t&lt;" />';

testRows([
  [
    '@Html.ActionLink("<Edit>", "Edit", { id: 7 }, { class: "a" })',
    '<a class="a" href="/Teas/Edit/7">&lt;Edit&gt;</a>',
  ],
  [
    '@Html.ActionLink("x", "Index", "Cart", { q: "a&b", n: 1 })',
    '<a href="/shop/Cart?q=a%26b&amp;n=1">x</a>',
    { basePath: "/shop/" },
  ],
  [
    '@Html.ActionLink("x", "Index", "Home", null, { id: "a" })@Html.ActionLink("y", "Edit", null, { id: "b" })',
    '<a href="/" id="a">x</a><a href="/Teas/Edit" id="b">y</a>',
  ],
  [
    '@Html.ActionLink("x", "Edit", "Teas", null, "a.test", "top", { id: 1 }, null)',
    '<a href="https://a.test:8443/Teas/Edit/1#top">x</a>',
    { host },
  ],
  ['@Html.ActionLink("x", "Edit", null, { href: "javascript:x" })', '<a href="about:invalid">x</a>'],
  ['@Html.ActionLink("", "Edit")', /needs some text/],
  [
    '@Html.RouteLink("x", { controller: "Cart" })@Html.RouteLink("y", "Default", { action: "Edit" }, { id: "a" })',
    '<a href="/Cart">x</a><a href="/Teas/Edit" id="a">y</a>',
    { host },
  ],
  ['@Html.ActionLink("x", "Edit") [@Url.Action("Edit")]', '<a href="">x</a> []', { host: { routeUrl: () => null } }],
  [
    '@Url.RouteUrl("Tea", { id: 3 })',
    "/app/Tea/3",
    { basePath: "app", host: { routeUrl: (values, name) => `/${name}/${values.id}` } },
  ],
  [
    '@Url.Action() @Url.Action("Show") @Url.Action("Edit", { id: 2 }) @Url.Action(null, "Cart")',
    "/Teas/Show/7?q=1 /Teas/Show/7 /Teas/Edit/2 /Cart/Show",
    { host },
  ],
  [
    '@Url.Action("Index", "Home", null, "https") @Url.Action("Index", "Home", null, "http")',
    "https://shop.test:8443/ http://shop.test/",
    { host },
  ],
  ['@Url.Action("Index", "Home", null, "https")', /needs a host/],
  ['@Url.Action("Index", "Home", null, "https", "a.test/@b")', /plain protocol and host/],
  ["@Url.Action()", "/example.org/a?b", { host: { url: "//example.org/a?b" } }],
  ['@Url.IsLocalUrl("/a") @Url.IsLocalUrl("//a") @Url.Content("~/a") @Url.Encode("a b")', "true false /a a%20b"],
  [
    "@ViewContext.RouteData.Values.controller @ViewContext.IsChildAction @ViewContext.Request?.method",
    "Teas false GET",
    { host: { request: host.request } },
  ],

  ["@using (Html.BeginForm()) {<p></p>}", '<form action="/Teas/Show/7?q=1" method="post"><p></p></form>', { host }],
  ["@using (Html.BeginForm({ id: 1 })) {}", '<form action="/Teas/Show/1" method="post"></form>', { host }],
  [
    '@using (Html.BeginForm("Find", "Teas", "get", { class: "a" })) {}',
    '<form action="/Teas/Find" class="a" method="get"></form>',
    { host: signing },
  ],
  [
    '@using (Html.BeginForm("Edit", "Teas", { id: 1 }, "post", { method: "get" })) {<p></p>}',
    `<form action="/Teas/Edit/1" method="post"><p></p>${token}</form>`,
    { host: signing },
  ],
  [
    '@using (Html.BeginForm("Edit")) {@Html.AntiForgeryToken()<p></p>}',
    `<form action="/Teas/Edit" method="post">${token}<p></p></form>`,
    { host: signing },
  ],
  [
    '@using (Html.BeginForm("Edit", null, "post", { action: "https://a.test/" })) {}',
    '<form action="https://a.test/" method="post"></form>',
    { host: signing },
  ],
  [
    '@{ Html.BeginRouteForm("Default", { action: "Edit" }); }a@{ Html.EndForm(); }',
    `<form action="/Teas/Edit" method="post">a${token}</form>`,
    { host: signing },
  ],
  [
    '@{ const form = Html.BeginRouteForm({ action: "Index" }); form.EndForm(); form.Dispose(); }',
    '<form action="/Teas" method="post"></form>',
  ],
  ['@using (Html.BeginForm("Edit", "Teas", "put")) {}', /get or post/],
  ["[@Html.AntiForgeryToken()]", "[]"],
  [
    '@using (Html.BeginForm("Edit", null, "post", { action: "save" })) {}',
    `<form action="save" method="post">${token}</form>`,
    { host: signing },
  ],
  ['@Url.Action("Edit", new Map([["id", 3]]))', "/Teas/Edit/3"],
  ['@Url.RouteUrl(new URLSearchParams("action=Edit&id=3&a=1&a=2"))', "/Teas/Edit/3?a=1&amp;a=2"],
  ['@Html.ActionLink(Promise.resolve("a"), "Edit")', /promise.*Await it first/],
]);

test("with no host, the page's folder is the controller, also in its layout", async () => {
  const views = await loadViews({
    "Shared/_Layout.tshtml": '@RenderBody() @Url.Action("List")',
    "Admin/Users/Edit.tshtml": '@{ Layout = "_Layout"; }@Url.Action()',
    "Index.tshtml": "@Url.Action()",
  });
  assert.is(views.render("Admin/Users/Edit"), "/Admin/Users/Edit /Admin/Users/List");
  assert.is(views.render("Index"), "/");
});

test("a form whose action is still a promise gets no token", async () => {
  const view = await loadView('<form method="post" action="@Model"></form>');
  const html = await view.renderAsync(Promise.resolve("https://a.test/"), { host: signing });
  assert.is(html, '<form method="post" action="https://a.test/"></form>');
});

test("the token is asked for once, only if a form needs it, and may be a promise", async () => {
  const view = await loadView('@if (Model) {<form method="post"></form>@Html.AntiForgeryToken()}');
  let asked = 0;
  const options = { host: { antiForgeryToken: async () => `t${++asked}` } };
  assert.is(view.render(false, options), "");
  const field = token.replace("t&lt;", "t1");
  assert.is(await view.renderAsync(true, options), `<form method="post">${field}</form>${field}`);
  assert.is(asked, 1);
});

test.run();
