import { randomUUID } from "node:crypto";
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

/** Only the scripts and stylesheets that a view wrote can load, since razorts gives the nonce to those alone. */
function policyWith(nonce: string): string {
  return [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src 'nonce-${nonce}'`,
    "img-src 'self'",
    "connect-src 'self'",
    "form-action 'self'",
    "base-uri 'none'",
  ].join("; ");
}

export function createShop(albums: AlbumStore, secret: string): App {
  return createApp({
    views,
    controllers: { Albums: AlbumsController, Genres: GenresController },
    secret,
    routes: [{ template: "{controller=Albums}/{action=Index}/{id?}" }],
    controllerFactory: (_name, { controllerType }) => new controllerType(albums),
    renderOptions: ({ Response }) => {
      const nonce = randomUUID();
      Response.headers.set("Content-Security-Policy", policyWith(nonce));
      return { nonce };
    },
  });
}
