import { type App, createApp } from "razorts/mvc";
import type { Genre } from "./album.js";
import type { AlbumStore } from "./album-store.js";
import { AlbumsController } from "./controllers/albums.js";
import { GenresController } from "./controllers/genres.js";
import views, { type Models } from "./generated/index.js";

declare module "razorts/runtime" {
  /** Lets tsc check the model in `this.View("Albums/Edit", album)`. */
  interface ViewLists {
    shop: Models;
  }
  /** What a page may tell the layout. */
  interface ViewBag {
    Title?: string;
    Shelf?: Genre | "All";
  }
}

export function createShop(albums: AlbumStore, secret: string): App {
  return createApp({
    views,
    controllers: { Albums: AlbumsController, Genres: GenresController },
    secret,
    routes: [{ template: "{controller=Albums}/{action=Index}/{id?}" }],
    controllerFactory: (_name, { controllerType }) => new controllerType(albums),
  });
}
