// Holds the table of built-ins to the runtime, and shows that the compiler obeys each fact in it.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { BUILT_INS, compileView, createViewFolder } from "../src/index.ts";

const runtime = await import("../../runtime/src/index.ts");
const folder = createViewFolder(["Index", "_Row", "Other", "Shared/EditorTemplates/Money"]);
const compiled = (source) => compileView(source, { name: "Index", folder });
const written = [...BUILT_INS].filter(([, { writtenAs }]) => !writtenAs);
const messagesOf = (source) => compiled(source).diagnostics.map(({ message }) => message);

test("the runtime has every function that the table names", () => {
  for (const [name, { writer, writtenAs }] of BUILT_INS) {
    if (writer) assert.type(runtime[`_${writer}`], "function", name);
    if (writtenAs) assert.type(runtime[name.split(".")[1]], "function", name);
  }
});

test("the basic members are exactly those of the small classes", () => {
  const members = ["Html", "Url"].flatMap((owner) =>
    Object.getOwnPropertyNames(runtime[`_${owner}`].prototype)
      .filter((member) => member !== "constructor")
      .map((member) => `${owner}.${member}`),
  );
  assert.equal(written.flatMap(([name, { isBasic }]) => (isBasic ? name : [])).sort(), members.sort());
});

test("a call is refused inside a script if it writes in place, and only then", () => {
  for (const [name, { writesInPlace }] of written) {
    const messages = messagesOf(`<script>@{ ${name}("_Row"); }</script>`);
    assert.is(messages.length, writesInPlace ? 1 : 0, name);
    if (writesInPlace) assert.match(messages[0], name);
  }
});

test("the helpers that end in For, and no others, need an arrow that is a path", () => {
  for (const [name] of written.filter(([name]) => name.startsWith("Html.")))
    assert.is(messagesOf(`@${name}((m) => m.a + 1)`).length, name.endsWith("For") ? 1 : 0, name);
});

test("a view imports what its calls can render", () => {
  const reached = (source) => folder.all().filter((view) => compiled(source).code.includes(`/${view}.view`));
  for (const [name, { renders }] of written) {
    const expected = { partial: ["_Row"], template: ["Shared/EditorTemplates/Money"] }[renders] ?? [];
    assert.equal(reached(`@{ ${name}("_Row"); }`), expected, name);
  }
  // A helper of the user's can render anything, however much its name looks like one of ours.
  assert.ok(reached('@Html.ActionAsync("x")').includes("Other"));
});

test.run();
