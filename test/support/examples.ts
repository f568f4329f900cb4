import { test } from "uvu";
import * as assert from "uvu/assert";
import { compileEach } from "./encoding.ts";
import { renderMethods } from "./views.ts";

const PARTIALS = {
  "_Bold.tshtml": "<b>@Model</b>",
  "_Note.txt.tshtml": "Dear <@Model>",
  "_Tries.tshtml": "@try { @boom() } catch { <i>caught</i> }@functions { function boom() { throw new Error() } }",
};

/** Each row is a template, its model `m`, the output, and how many values are blocked. Each must build with no diagnostic. */
export function examples(
  name: string,
  rows: [source: string, model: unknown, expected: string, blocked?: number][],
  ending = "",
  others = {},
) {
  test(name, async () => {
    const boom = "const boom = () => { throw new Error() }";
    const views = await compileEach(
      rows.map(([source]) => `@{ const m = Model; ${boom} }${source}`),
      { ...PARTIALS, ...others },
      ending,
    );
    const wrong = [];
    for (const [index, [source, model, expected, blocked = 0]] of rows.entries()) {
      const methods = /Promise|await/.test(source) ? ["renderAsync", "stream"] : Object.keys(renderMethods);
      for (const method of methods) {
        let count = 0;
        const html = await renderMethods[method](views[index], model, { onBlocked: () => count++ });
        if (html === expected && count === blocked) continue;
        wrong.push(`${source}\n  ${method} gave ${html} with ${count} blocked`);
        break;
      }
    }
    assert.ok(wrong.length === 0, wrong.join("\n"));
  });
}
