export type { Action, ActionOptions } from "./actions.ts";
export { type App, createApp } from "./app.ts";
export type { ControllerContext } from "./context.ts";
export { Controller } from "./controller.ts";
export type { ControllerFactory } from "./controllers.ts";
export type { AppOptions } from "./options.ts";
export type { ActionResult, ViewOptions, ViewResult } from "./results.ts";
export type { TempDataStore } from "./temp-data.ts";
export type { ViewEngine } from "./views/engines.ts";
