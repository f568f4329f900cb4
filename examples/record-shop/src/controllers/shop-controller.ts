import { Controller } from "razorts/mvc";
import type { AlbumStore } from "../album-store.js";

/** The controller factory in app.ts passes the store in. */
export class ShopController extends Controller {
  constructor(protected readonly albums: AlbumStore) {
    super();
  }
}
