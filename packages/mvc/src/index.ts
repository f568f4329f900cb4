export { type App, createApp } from "./app/app.ts";
export type { ControllerFactory } from "./app/controller-list.ts";
export type { AppOptions } from "./app/options.ts";
export type { Action, ActionOptions } from "./controllers/actions.ts";
export type { ControllerContext } from "./controllers/context.ts";
export { Controller } from "./controllers/controller.ts";
export type { ActionResult, ViewOptions, ViewResult } from "./controllers/results.ts";
export type { TempDataStore } from "./state/temp-data.ts";
export type { ViewEngine } from "./views/engines.ts";
