import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compileFiles } from "../../../test/support/views.ts";
import { siteWith } from "./support.ts";

const compiled = await compileFiles({
  "Home/Index.tshtml": '<h1>Top</h1>\n@Html.Partial("_Row", null)',
  "Home/_Row.tshtml": "<ul>\n  <li>@Model.name</li>\n</ul>",
  "Home/Private.tshtml": "not for showing",
});
const views = await compiled.views();
const development = { developmentErrors: true };

function throwing(value) {
  return () => {
    throw value;
  };
}

async function logged(run) {
  const [lines, { error }] = [[], console];
  console.error = (line) => lines.push(line);
  await run().finally(() => {
    console.error = error;
  });
  return lines;
}

test("by default an error shows nothing, and is reported", async () => {
  for (const options of [{}, { developmentErrors: "false" }]) {
    const { visit, errors } = siteWith(views, (c) => c.View(), options);
    const { status, text } = await visit("/");
    assert.equal([status, text], [500, "Internal Server Error"]);
    assert.match(errors[0].message, "in the partial Home/_Row");
  }
});

test("with no hook, or one that fails, it is logged", async () => {
  const error = new Error("first");
  const visit = (onError) => logged(() => siteWith(views, throwing(error), { onError }).visit("/"));
  assert.equal(await visit(undefined), [error]);
  assert.equal((await visit(throwing("second")))[0].errors, [error, "second"]);
});

test("the hook can give the error page", async () => {
  const onError = (_error, request) => new Response(`Sorry: ${request.url}`, { status: 503 });
  const { status, text } = await siteWith(views, throwing(1), { onError }).visit("/");
  assert.equal([status, text], [503, "Sorry: http://localhost/"]);
});

test("the development page shows the template's line", async () => {
  const { visit, errors } = siteWith(views, (c) => c.View(), development);
  const { status, text } = await visit("/");
  assert.equal([status, errors.length], [500, 1]);
  assert.match(text, "_Row.tshtml:2:14</h2>");
  assert.match(text, "<mark>2 |   &lt;li&gt;@Model.name&lt;/li&gt;</mark>\n  |              ^\n3 | &lt;/ul&gt;");
});

test("it lists the places searched for a missing view", async () => {
  const text = await siteWith(views, (c) => c.View("Nope"), development).text("/");
  assert.match(
    text,
    "Places searched</h2>\n<pre>Views/Home/Nope.tshtml\nViews/Home/Shared/Nope.tshtml\nViews/Shared/Nope.tshtml</pre>",
  );
});

test("a user's text in an error is neither markup nor a frame", async () => {
  const frame = `    at x (${join(compiled.project, "Views/Home/Private.tshtml")}:1:1)`;
  const error = new Error(`<script>\n${frame}`, { cause: new Error("<cause>") });
  const text = await siteWith(views, throwing(error), development).text("/");
  assert.match(text, "&lt;cause&gt;");
  assert.not.match(text, /<script|<cause|not for showing/);
});

test("whatever is thrown gets a page", async () => {
  for (const value of [undefined, null, "text", Symbol("s"), Object.create(null)]) {
    assert.is((await siteWith(views, throwing(value), development).visit("/")).status, 500);
  }
});

test.run();
