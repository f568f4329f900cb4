import type { Genre } from "../album.js";
import { ShopController } from "./shop-controller.js";

export class GenresController extends ShopController {
  /** The layout asks for this with `Html.Action`, so no page's model has to carry the menu. */
  Menu = this.child(({ current }: { current?: Genre | "All" }) =>
    this.PartialView("Genres/Menu", { genres: this.albums.countByGenre(), current }),
  );
}
