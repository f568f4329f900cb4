import { randomUUID } from "node:crypto";
import { type App, createApp } from "razorts/mvc";
import type { Genre } from "./album.js";
import type { AlbumStore } from "./album-store.js";
import { AccountController } from "./controllers/account.js";
import { AlbumsController } from "./controllers/albums.js";
import { GenresController } from "./controllers/genres.js";
import views from "./generated/index.js";
import type { Staff } from "./staff.js";

declare module "razorts/mvc" {
  /** What server.ts knows of each request. */
  interface Locals {
    isStaff: boolean;
  }
}

declare module "razorts/runtime" {
  /** What a page may tell the layout. */
  interface ViewBag {
    Title?: string;
    Shelf?: Genre | "All";
    IsStaff?: boolean;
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

export function createShop(albums: AlbumStore, staff: Staff, secret: string): App {
  return createApp({
    views,
    controllers: { Account: AccountController, Albums: AlbumsController, Genres: GenresController },
    secret,
    routes: [{ template: "{controller=Albums}/{action=Index}/{id?}" }],
    controllerFactory: (name, { controllerType }) => new controllerType(name === "Account" ? staff : albums),
    statusPage: (status, { Controller }) => (status === 404 ? Controller.View("Shared/NotFound") : undefined),
    renderOptions: ({ Response, locals }) => {
      const nonce = randomUUID();
      Response.headers.set("Content-Security-Policy", policyWith(nonce));
      return { nonce, viewData: { IsStaff: locals.isStaff } };
    },
  });
}
