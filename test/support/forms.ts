import { test } from "uvu";
import * as assert from "uvu/assert";
import { ModelStateDictionary } from "../../packages/runtime/src/index.ts";
import { rejection } from "./errors.ts";
import type { Files } from "./files.ts";
import { loadViews, renderMethods } from "./views.ts";

type Entries = Record<string, { attempted?: string | string[]; errors?: string[] }>;

export function modelStateFrom(entries: Entries): ModelStateDictionary {
  const state = new ModelStateDictionary();
  for (const [key, { attempted, errors = [] }] of Object.entries(entries)) {
    if (attempted !== undefined) state.SetModelValue(key, attempted);
    for (const message of errors) state.AddModelError(key, message);
  }
  return state;
}

/** The model, ModelState's entries as `state`, and any render options. */
type Input = { model?: unknown; state?: Entries } & Record<string, unknown>;

/** A template, and what it gives: text, or a pattern for the error. */
export type Row = [template: string, expected: string | RegExp, input?: Input];

/**
 * One test for each row, as a view in `Teas/`, from one build. Each is rendered by every method, so all but the first
 * render meet what the helpers remembered.
 */
export function testRows(rows: Row[], others: Files = {}): void {
  const files = Object.fromEntries(rows.map(([template], index) => [`Teas/Row${index}.tshtml`, template]));
  let loaded: ReturnType<typeof loadViews> | undefined;
  for (const [index, [template, expected, { model, state, ...options } = {}]] of rows.entries()) {
    test(template, async () => {
      loaded ??= loadViews({ ...others, ...files });
      const views = await loaded;
      const view = Object.fromEntries(
        Object.keys(renderMethods).map((method) => [method, views[method].bind(views, `Teas/Row${index}`)]),
      );
      const all = { onBlocked: () => {}, ...(state && { modelState: modelStateFrom(state) }), ...options };
      for (const [method, render] of Object.entries(renderMethods)) {
        const run = () => render(view, model, all);
        if (typeof expected === "string") assert.is(await run(), expected, method);
        else assert.match((await rejection(run, method)).message, expected);
      }
    });
  }
}
