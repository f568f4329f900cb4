import type { ActionResult } from "razorts/mvc";
import { AlbumFields, GENRES } from "../album.js";
import { staffOnly } from "../staff.js";
import { ShopController } from "./shop-controller.js";

/** Anyone may look. Each action that edits, and each form for one, has these. */
const filters = [staffOnly];
const FORM = { schema: AlbumFields };
const DUPLICATE = "This artist already has an album with that title.";

export class AlbumsController extends ShopController {
  Index = this.get(({ q = "", genre }) => {
    const search = { text: q.trim(), genre: GENRES.find((each) => each === genre) };
    // htmx asks for the same URL, and gets only the part of the page that changes.
    const fragment = this.Request.headers.get("HX-Target") === "results" ? "Results" : undefined;
    this.Response.headers.append("Vary", "HX-Target");
    return this.View("Albums/Index", { search, albums: this.albums.search(search) }, { fragment });
  });

  Details = this.get(({ id }) => {
    const album = this.albums.find(Number(id));
    return album ? this.View("Albums/Details", album) : this.HttpNotFound();
  });

  Create = this.get({ filters }, () => this.View("Albums/Create", { inStock: true }, FORM));

  Add = this.post({ name: "Create", filters }, async () => {
    const fields = await this.bind(AlbumFields);
    if (fields) {
      const id = this.albums.add(fields);
      if (id) return this.#done(`Added “${fields.title}”.`, id);
      this.ModelState.AddModelError("title", DUPLICATE);
    }
    // ModelState holds the messages and what was typed.
    this.Response.status = 422;
    return this.View("Albums/Create", {}, FORM);
  });

  Edit = this.get({ filters }, ({ id }) => {
    const album = this.albums.find(Number(id));
    return album ? this.View("Albums/Edit", album, FORM) : this.HttpNotFound();
  });

  Save = this.post({ name: "Edit", filters }, async ({ id }) => {
    const album = this.albums.find(Number(id));
    if (!album) return this.HttpNotFound();
    const fields = await this.bind(AlbumFields);
    if (fields) {
      if (this.albums.update(album.id, fields)) return this.#done(`Saved “${fields.title}”.`, album.id);
      this.ModelState.AddModelError("title", DUPLICATE);
    }
    this.Response.status = 422;
    return this.View("Albums/Edit", album, FORM);
  });

  Delete = this.get({ filters }, ({ id }) => {
    const album = this.albums.find(Number(id));
    return album ? this.View("Albums/Delete", album) : this.HttpNotFound();
  });

  Remove = this.post({ name: "Delete", filters }, ({ id }) => {
    const album = this.albums.find(Number(id));
    if (!album) return this.HttpNotFound();
    this.albums.remove(album.id);
    return this.#done(`Deleted “${album.title}”.`);
  });

  /** Post, redirect, get: TempData carries the notice to the next page, whichever process serves it. */
  #done(notice: string, id?: number): ActionResult {
    this.TempData.set("notice", notice);
    return id ? this.RedirectToAction("Details", { id }) : this.RedirectToAction("Index");
  }
}
