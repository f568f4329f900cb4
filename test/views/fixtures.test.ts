// Runs every folder under fixtures/ that has a case.json. Arguments filter by name:
//   node --import tsx test/views/fixtures.test.ts layout/ section/allman
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { parseFragment } from "parse5";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { nodesIn, readXml, textOf } from "../support/encoding.ts";
import { rejection } from "../support/errors.ts";
import { checkout, listFiles } from "../support/files.ts";
import { modelStateFrom } from "../support/forms.ts";
import { compileFolder, renderMethods } from "../support/views.ts";

const READINGS = "matches has lacks reads text xmlText result".split(" ");
const FIELDS = [
  ..."origin csharp entry model viewData modelState options async error code message warns handler".split(" "),
  ...READINGS,
];
const root = join(checkout, "fixtures");
const filters = process.argv.slice(2);
const names = listFiles(root)
  .filter((path) => path.endsWith("/case.json"))
  .map((path) => path.slice(0, -"/case.json".length))
  .filter((name) => filters.length === 0 || filters.some((filter) => name.includes(filter)));
if (names.length === 0) throw new Error(`No fixture matches ${filters.join(" or ")}`);

/** What parsers that are not ours make of the page. */
function checkReadings(fixture, html: string) {
  const { matches, has = [], lacks = [], reads = {}, text, xmlText, result, handler } = fixture;
  if (matches) assert.match(html, new RegExp(matches));
  for (const part of has) assert.ok(html.includes(part), `no ${part} in ${html}`);
  for (const part of lacks) assert.not(html.includes(part), `${part} is in ${html}`);
  const elements = nodesIn(parseFragment(html)).filter((node) => "attrs" in node);
  const attribute = (wanted) => elements.flatMap(({ attrs }) => attrs).find(({ name }) => name === wanted)?.value;
  for (const [name, value] of Object.entries(reads)) assert.is(attribute(name), value);
  if (text !== undefined) assert.is(textOf(elements[0]), text);
  if (xmlText !== undefined) assert.is(readXml(html).text(), xmlText);
  if (result === undefined) return;
  const code = handler ? attribute(handler) : textOf(elements.find(({ nodeName }) => nodeName === "script"));
  assert.is(runInNewContext(`${code}\n;result`), result);
}

async function runFixture(folder: string) {
  const fixture = JSON.parse(readFileSync(join(folder, "case.json"), "utf8"));
  assert.equal(
    Object.keys(fixture).filter((field) => !FIELDS.includes(field)),
    [],
    "case.json has unknown fields",
  );
  const expected = join(folder, "expected.html");
  const hasOutput = existsSync(expected) || READINGS.some((field) => field in fixture);
  assert.ok(fixture.error ? !hasOutput : hasOutput || fixture.warns, "give the output, an error or a warning");

  const compiled = await compileFolder(join(folder, "Views"));
  const { diagnostics, errors } = compiled;
  const reported = diagnostics
    .map((d) => `${d.line}:${d.column}: ${d.severity} ${d.code}: ${d.message} ${d.fix}`)
    .join("\n");
  if (fixture.code)
    assert.ok(
      diagnostics.some(({ code }) => code === fixture.code),
      `no ${fixture.code} in: ${reported}`,
    );
  if (fixture.warns) assert.ok(diagnostics.length > errors.length, "the build should warn");
  if (fixture.error === "compile") assert.ok(errors.length > 0, "the build should fail");
  if (!fixture.error) assert.is((fixture.warns ? errors : diagnostics).length, 0, `the build reported: ${reported}`);
  if (fixture.message && (errors.length > 0 || !fixture.error || fixture.warns))
    assert.match(reported, fixture.message);
  if (errors.length > 0) return;

  const view = await compiled.view(fixture.entry?.replace(/\.tshtml$/, ""));
  for (const [method, render] of Object.entries(renderMethods)) {
    // Each method gets its own copies, since a view may change its model.
    const { model, viewData, options } = structuredClone(fixture);
    const modelState = fixture.modelState && modelStateFrom(fixture.modelState);
    const run = () => render(view, model, viewData || modelState ? { ...options, viewData, modelState } : options);
    if (fixture.async && (method === "render" || method === "renderBytes")) {
      assert.match((await rejection(run, method)).message, "renderAsync", `${method} should refuse async work`);
    } else if (fixture.error) {
      const { message } = await rejection(run, method);
      if (fixture.message && !fixture.warns)
        assert.match(message, fixture.message, `${method} failed with: ${message}`);
    } else {
      const html = await run();
      if (existsSync(expected)) assert.is(html, readFileSync(expected, "utf8"), `${method} gave other output`);
      checkReadings(fixture, html);
    }
  }
}

for (const name of names) test(name, () => runFixture(join(root, name)));

test.run();
