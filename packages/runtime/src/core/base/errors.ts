/** A mistake in how views are put together or used, found while rendering. */
export class RenderError extends Error {
  override name = "RenderError";
}

/** A view name that matches no compiled view. */
export class ViewNotFoundError extends RenderError {
  override name = "ViewNotFoundError";
  /** Every place tried, in order. */
  readonly searched: readonly string[];

  /** With no root, the names are whole paths already. */
  constructor(role: string, viewName: string, root: string | undefined, names: readonly string[]) {
    const searched = root ? names.map((name) => `${root}/${name}.tshtml`) : names;
    const places = searched.map((place) => `\n  ${place}`).join("");
    const where = places ? `These places were tried:${places}` : "It leads outside the views folder.";
    super(`The ${role} "${viewName}" was not found. ${where}`);
    this.searched = searched;
  }
}
