// The formatter's promise: a template renders the same document afterwards, and a second run changes nothing.
// `SEED=7 RUNS=20` tries other and more inputs.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compileView, viewKindOf } from "../../packages/codegen/src/index.ts";
import { Inputs } from "../fuzz/inputs.ts";
import { folder, loadAndRender } from "../fuzz/sandbox.ts";
import { checkout, listFiles, readFiles, tempFolder } from "../support/files.ts";
import { modelStateFrom } from "../support/forms.ts";
import { compileFolder } from "../support/views.ts";
import { looksInLine, looksOf } from "./looks.ts";
import { format } from "./support.ts";
import { RESPACINGS, templates } from "./templates.ts";

const SEED = Number(process.env.SEED ?? 18);
const RUNS = Number(process.env.RUNS ?? 1);
const STYLES = [
  { printWidth: 80 },
  { printWidth: 20, useTabs: true },
  { printWidth: 45, semi: false, singleQuote: true },
];

const root = join(checkout, "fixtures");
const fixtures = listFiles(root)
  .filter((path) => path.endsWith("/case.json"))
  .map((path) => ({
    name: path.slice(0, -"/case.json".length),
    views: join(root, path, "../Views"),
    ...JSON.parse(readFileSync(join(root, path), "utf8")),
  }));

/** Undefined for a template with an error. */
async function settle(source: string, file: string, style): Promise<string | undefined> {
  const options = { ...style, filepath: file, endOfLine: "auto" };
  const once = await format(source, options).catch((error) => (error.loc ? undefined : Promise.reject(error)));
  if (once !== undefined) assert.is(await format(once, options), once, `A second run changes:\n${source}`);
  return once;
}

const looks = (file: string, html: string) => (viewKindOf(file) === "html" ? looksInLine(html) : html);

test("the rule for looks tells what a browser tells apart", () => {
  const pairs = (list: string[]) => list.map((pair) => pair.split("|").map(looksOf));
  for (const [a, b] of pairs([
    "<b>a</b><b>b</b>|<b>a</b> <b>b</b>",
    "a<b> b</b>|a <b>b</b>",
    "<pre>a b</pre>|<pre>a  b</pre>",
    "<textarea>a</textarea>|<textarea>a </textarea>",
    "<p title='a b'>|<p title='a  b'>",
    "a<!-- -->b|a<!-- --> b",
    "a<script></script>b|a <script></script>b",
    "a<div hidden></div>b|a <div hidden></div>b",
    "<td>a</td><td>b</td>|<td>a</td> <td>b</td>",
    "<script>f(`a`)</script>|<script>f(` a`)</script>",
  ]))
    assert.is.not(a, b);
  for (const [a, b] of pairs([
    "<p>a b</p><p>c</p>|<p>\n  a\n  b\n</p>\n<p>c</p>",
    "a<div>b</div>|a <div> b </div>",
    "<p title='a'>|<p\n  title=\"a\"\n>",
    "<script>f( 1 )</script>|<script>\n  f(1);\n</script>",
  ]))
    assert.is(a, b);
});

async function renderFixture(views: string, fixture): Promise<string> {
  const compiled = await compileFolder(views);
  if (compiled.errors.length > 0) return `fails to build: ${compiled.errors.map(({ code }) => code)}`;
  const { model, viewData, options, entry = "Index.tshtml" } = structuredClone(fixture);
  const modelState = fixture.modelState && modelStateFrom(fixture.modelState);
  const view = await compiled.view(entry.replace(/\.tshtml$/, ""));
  return view.renderAsync(model, { ...options, viewData, modelState }).then(
    (html) => looks(entry, html),
    (error) => `throws ${error.name}`,
  );
}

test("every fixture, at each width", async () => {
  let compared = 0;
  for (const fixture of fixtures) {
    const files = readFiles(fixture.views);
    const seen = new Set([JSON.stringify(files)]);
    let expected: string | undefined;
    for (const style of STYLES) {
      const formatted = { ...files };
      for (const [name, source] of Object.entries(files)) {
        // A template in UTF-16 is not text to Prettier.
        if (!name.endsWith(".tshtml") || /[\0\uFFFD]/.test(source)) continue;
        const result = await settle(source, join(fixture.views, name), style);
        assert.ok(result !== undefined || fixture.error, `${fixture.name} is refused`);
        formatted[name] = result ?? source;
      }
      if (seen.size === seen.add(JSON.stringify(formatted)).size) continue;
      expected ??= await renderFixture(fixture.views, fixture);
      const views = join(
        tempFolder(Object.fromEntries(Object.entries(formatted).map(([name, text]) => [`Views/${name}`, text]))),
        "Views",
      );
      assert.is(await renderFixture(views, fixture), expected, `${fixture.name} at ${style.printWidth}`);
      compared++;
    }
  }
  assert.ok(compared > fixtures.length / 2, `only ${compared} were changed`);
});

/** Undefined if it does not build, or does not render. */
function render(source: string, file: string, model): string | undefined {
  const { code, diagnostics } = compileView(source, { file, folder, emit: "js" });
  if (diagnostics.some(({ severity }) => severity === "error")) return undefined;
  try {
    const html = loadAndRender(code, model)?.renderAsync?.output;
    // A page that prints its own code shows how that was spaced.
    return typeof html === "string" && !/=&gt;|=>|\bfunction\b.*\{|\bclass \{/.test(html)
      ? looks(file, html)
      : undefined;
  } catch {
    return undefined;
  }
}

/** Whether formatting changed the text, and so the comparison showed something. */
async function check(source: string, file: string, model, style): Promise<boolean> {
  const formatted = await settle(source, file, style);
  if (formatted === undefined || formatted === source) return false;
  const expected = render(source, file, model);
  if (expected === undefined) return false;
  const actual = render(formatted, file, model);
  // The sandbox gives up on a render that takes long, as one may on a busy machine.
  const message = `${JSON.stringify(source)} became\n${formatted}`;
  assert.is(actual ?? render(formatted, file, model), expected, message);
  return true;
}

async function checkAll(inputs: { source: string; file: string; model?: unknown }[], leastShare: number) {
  let compared = 0;
  for (const [index, { source, file, model }] of inputs.entries())
    if (await check(source, file, model, STYLES[index % STYLES.length])) compared++;
  assert.ok(compared > inputs.length * leastShare, `only ${compared} of ${inputs.length} were compared`);
}

test("every fixture, spaced in other ways", () => {
  const sources = fixtures.flatMap(({ views, model, entry = "Index.tshtml" }) => {
    const source = readFiles(views)[entry];
    return source === undefined ? [] : Array(RUNS).fill({ source, file: `Views/${entry}`, model });
  });
  const picks = fc.sample(fc.shuffledSubarray(RESPACINGS, { minLength: 1, maxLength: 3 }), {
    seed: SEED,
    numRuns: sources.length,
  });
  const respace = (input, index) => ({
    ...input,
    source: picks[index].reduce((text, change) => change(text), input.source),
  });
  return checkAll(sources.map(respace), 0.25);
});

test("the fuzzer's mutations of the fixtures", () => {
  const inputs = new Inputs(SEED);
  return checkAll(
    Array.from({ length: 400 * RUNS }, () => inputs.next()),
    0.05,
  );
});

test("generated templates that are dense with whitespace", () => {
  const sources = fc.sample(templates, { seed: SEED, numRuns: 200 * RUNS });
  return checkAll(
    sources.map((source) => ({ source, file: "Views/Index.tshtml" })),
    0.5,
  );
});

test.run();
