// Post, redirect, get, as a user goes through it.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { z } from "zod";
import { loadViews } from "../../../test/support/views.ts";
import { Controller, createApp } from "../src/index.ts";
import { form, secret, tokenIn, visitor } from "./support.ts";

const views = await loadViews({
  "_ViewStart.tshtml": '@{ Layout = "_Layout"; }',
  "Shared/_Layout.tshtml": '@Html.Action("Menu", "Albums")<em>@TempData["notice"]</em>@RenderBody()',
  "Albums/Menu.tshtml": '<nav>@Html.ActionLink(Model, "Index")</nav>',
  "Albums/Index.tshtml": "@foreach (var album in Model) {<p>@album.Title @album.Price</p>}",
  "Albums/Edit.tshtml":
    '@using (Html.BeginForm()) { @Html.TextBoxFor(m => m.Title) @Html.TextBoxFor(m => m.Price) @Html.ValidationMessage("Price") }',
});

const Album = z.object({ id: z.int(), Title: z.string().min(1, "Give a title."), Price: z.number() });

class AlbumsController extends Controller {
  static albums = [{ id: 0, Title: "Blue", Price: 5 }];
  Index = this.get(() => this.View(AlbumsController.albums));
  Edit = this.get(({ id }) => this.View(AlbumsController.albums[id]));
  Save = this.post({ name: "Edit" }, async () => {
    const album = await this.bind(Album);
    if (!album) return this.View();
    AlbumsController.albums[album.id] = album;
    this.TempData.set("notice", "Saved");
    return this.RedirectToAction("Index");
  });
  Menu = this.child(() => this.PartialView("Menu", "All"));
}

test("a failed and a good edit, with requests alternating between two instances", async () => {
  const apps = [0, 1].map(() => createApp({ views, controllers: { Albums: AlbumsController }, secret }));
  const { visit, text } = visitor((request) => apps.reverse()[0].fetch(request));

  const edit = await text("/albums/edit/0");
  assert.match(edit, '<nav><a href="/Albums">All</a></nav>');
  assert.match(edit, 'value="Blue"');

  const bad = form({ __RequestVerificationToken: tokenIn(edit), Title: "Red", Price: "<cheap>" });
  const failed = await text("/albums/edit/0", bad);
  assert.match(failed, 'value="Red"');
  assert.match(failed, 'value="&lt;cheap&gt;"');
  assert.match(failed, "The value &#39;&lt;cheap&gt;&#39; is not valid for Price.");

  const saved = await visit(
    "/albums/edit/0",
    form({ __RequestVerificationToken: tokenIn(failed), Title: "Red", Price: "7.5" }),
  );
  assert.equal([saved.status, saved.headers.get("Location")], [302, "/Albums"]);
  assert.match(await text("/Albums"), "<em>Saved</em><p>Red 7.5</p>");
  assert.match(await text("/Albums"), "<em></em><p>Red 7.5</p>");
});

test("a controller is tested with no server, application or views", async () => {
  const shown = new AlbumsController().Edit({ id: "0" });
  assert.equal(shown, { kind: "view", viewName: undefined, model: AlbumsController.albums[0] });

  const good = new AlbumsController();
  good.RouteData.Values.id = "1";
  good.Request = new Request("http://localhost/", form({ Title: "Green", Price: "3" }));
  assert.equal(await good.Save(), {
    kind: "redirectToAction",
    action: "Index",
    controller: undefined,
    values: undefined,
  });
  assert.equal(AlbumsController.albums[1], { id: 1, Title: "Green", Price: 3 });
  assert.is(good.TempData.Peek("notice"), "Saved");

  const bad = new AlbumsController();
  bad.Request = new Request("http://localhost/?id=1", form({ Title: "", Price: "3" }));
  assert.is((await bad.Save()).kind, "view");
  assert.equal(bad.ModelState.get("Title").Errors, [{ ErrorMessage: "Give a title." }]);
});

test.run();
