// Where a view name leads. The compiler uses the same rules to decide what a module imports.

export function folderOf(viewName: string): string {
  return viewName.slice(0, viewName.lastIndexOf("/") + 1);
}

/** The folders that a view is in, outermost first: "", `A/` and `A/B/` for `A/B/Index`. */
export function foldersAround(viewName: string): string[] {
  const folder = folderOf(viewName);
  return folder ? [...foldersAround(folder.slice(0, -1)), folder] : [""];
}

/** Names ignore case, and accents match however the file system composes them. */
export function viewKey(name: string): string {
  return name.normalize().toLowerCase();
}

export function isViewStart(viewName: string): boolean {
  return /(^|\/)_ViewStart$/i.test(viewName);
}

/** Whether the page's folder is searched first: under `Teas/Index`, a shared layout's "_Menu" may be `Teas/_Menu`. */
export function defersToPage(callerName: string): boolean {
  return isViewStart(callerName) || /(^|\/)Shared\//i.test(callerName);
}

/** Undefined when the path climbs out of the views folder. */
function normalise(path: string): string | undefined {
  const segments: string[] = [];
  for (const segment of path.split("/")) {
    if (segment === "..") {
      if (segments.pop() === undefined) return undefined;
    } else if (segment !== "." && segment !== "") segments.push(segment);
  }
  return segments.join("/");
}

export function isPath(name: string): boolean {
  return /^(~|\.\.?)?[\\/]/.test(name);
}

function pathsFor(name: string, callerName: string, pageFolder: string | undefined, rootName: string): string[] {
  if (/^~?\//.test(name)) {
    const [tilde, first = "", ...rest] = name.split("/");
    const whole = [first, ...rest].join("/");
    if (viewKey(first) !== viewKey(rootName) && viewKey(first) !== "views") return [whole];
    // `~/Views/A` means the view `A` first, and then `Views/A`. `/Views/A` tries the two the other way round.
    return tilde ? [rest.join("/"), whole] : [whole, rest.join("/")];
  }
  let folder = folderOf(callerName);
  if (isPath(name)) return [folder + name];
  const folders = pageFolder !== undefined && defersToPage(callerName) ? [pageFolder, folder] : [folder];
  for (; folder; folder = folderOf(folder.slice(0, -1))) {
    if (!/(^|\/)Shared\/$/i.test(folder)) folders.push(`${folder}Shared/`);
  }
  // A field's template is optional, so one at the root would change pages that do not name it.
  const isFromRoot = name.includes("/") && !/^(Display|Editor)Templates\//.test(name);
  return [...folders, "Shared/", ...(isFromRoot ? [""] : [])].map((place) => place + name);
}

/** The view names to try, in order. */
export function placesFor(
  name: string,
  callerName: string,
  pageFolder: string | undefined,
  rootName: string,
): string[] {
  const bare = name.replaceAll("\\", "/").replace(/\.tshtml$/i, "");
  const places = new Map<string, string>();
  for (const path of pathsFor(bare, callerName, pageFolder, rootName)) {
    const place = normalise(path);
    if (place && !places.has(viewKey(place))) places.set(viewKey(place), place);
  }
  return [...places.values()];
}
