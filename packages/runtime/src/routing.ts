// Routes, as the MVC layer shares them with the helpers. Not a public entry.
export { actionValues, isLocalUrl, type Route, RouteTable } from "./routing/route-table.ts";
export { type UrlName, valueMap } from "./routing/route-values.ts";
