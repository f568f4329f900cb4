// A wrong option would otherwise show only on some later request, as a 404 or an error that does not name it.
import type { Route } from "@razorts/runtime/routing";
import { ROUTING_KEYS } from "../controllers/context.ts";
import type { AppOptions } from "./options.ts";

function demand(holds: boolean, message: string): void {
  if (!holds) throw new TypeError(message);
}

function isFunction(value: unknown): boolean {
  return typeof value === "function";
}

function checkRoute(route: Route, index: number): void {
  const option = `routes[${index}]`;
  demand(
    typeof route?.template === "string",
    `${option} needs a template, as in { name, template: "{controller}/{action}/{id?}", defaults, constraints }.`,
  );
  for (const key of ROUTING_KEYS) demand(!(key in route), `${option}.${key} belongs in its defaults.`);
  for (const [key, constraint] of Object.entries(route.constraints ?? {})) {
    demand(
      typeof constraint === "string" || isFunction(constraint) || typeof (constraint as RegExp)?.source === "string",
      `${option}.constraints.${key} must be a pattern or a function.`,
    );
  }
}

export function checkOptions(options: AppOptions): void {
  const { routes = [], viewEngines = [], controllerFactory = [], tempDataStore } = options;
  demand(Array.isArray(routes), "routes must be a list.");
  routes.forEach(checkRoute);
  demand(Array.isArray(viewEngines), "viewEngines must be a list.");
  demand([controllerFactory].flat().every(isFunction), "controllerFactory must be a function, or a list of them.");
  demand(
    !options.basePathStripped || Boolean(options.basePath),
    "basePathStripped needs the basePath that is stripped.",
  );
  if (tempDataStore) {
    demand(
      isFunction(tempDataStore.load) && isFunction(tempDataStore.save),
      "tempDataStore needs load and save methods.",
    );
  }
  for (const name of ["userId", "onError", "statusPage"] as const) {
    demand(options[name] == null || isFunction(options[name]), `${name} must be a function.`);
  }
}
