import { test } from "uvu";
import * as assert from "uvu/assert";
import { compileFiles, renderMethods } from "../support/views.ts";

/** Each template with its page, where `§` stands for the nonce. */
const PAGES = [
  ['é<SCRIPT src="a" ></SCRIPT><Style\n>p{}</Style>', 'é<SCRIPT src="a"§ ></SCRIPT><Style§\n>p{}</Style>'],
  ['<link rel="stylesheet" href="~/a" /><link rel=icon>', '<link rel="stylesheet" href="/a"§ /><link rel=icon>'],
  ['<link rel="modulepreload"><link as=STYLE rel=preload>', '<link rel="modulepreload"§><link as=STYLE rel=preload§>'],
  ['<link rel="preload" as="font"><link title="rel=stylesheet">'],
  [
    'é<link rel="@("alternate stylesheet")"><link rel="@("icon")">',
    'é<link rel="alternate stylesheet"§><link rel="icon">',
  ],
  ['<link @({ rel: "preload", as: "script" })/>', '<link rel="preload" as="script"§/>'],
  ['<svg><script href="a"/><style>p{}</style></svg>', '<svg><script href="a"§/><style§>p{}</style></svg>'],
  ['@if (true) {\n@:<script src="@("a")"></script>\n}', '<script src="a"§></script>\n'],
  ["<script NONCE=own></script><style nonce></style><script a=></script>"],
  [
    '<script nonce="@null"></script><script nonce="@("own")"></script>',
    '<script§></script><script nonce="own"></script>',
  ],
  ['<script @({ nonce: "own" }) defer></script>', '<script nonce="own" defer></script>'],
  ['<script id="a" @({ nonce: null, id: "b" })></script>', '<script id="a"§></script>'],
  ["<style @if (Model) {<text>nonce=own</text>}></style>", "<style §></style>"],
  ['<script src=/@("a")></script>', '<script src="/a"§></script>'],
  ['<script title="@(" nonce=a")"></script>', '<script title=" nonce=a"§></script>'],
  ["<!-- <script></script> --><!--[if IE]><style></style><![endif]--><textarea><script></textarea>"],
  ['<script type="text/template"><style></style></script>', '<script type="text/template"§><style></style></script>'],
  ['@Html.Raw("<script></script>")', "<script></script>"],
  ["@if (Model) {\n@:<div\n} else {\n@:<link\n}\nrel=stylesheet>", "<link\nrel=stylesheet§>"],
  ['@try { <script src="@(null.a)"></script> } catch {<style id="@(1)"></style>}', ' <style id="1"§></style>'],
  [
    '<Script src="~/a" /><Script nonce="own" /><Script nonce="@null" />',
    '<script src="/a"§></script><script nonce="own"></script><script§></script>',
  ],
  ['<Link rel="stylesheet" /><Link rel="icon" />', '<link rel="stylesheet"§><link rel="icon">'],
  ["<Icon><script></script></Icon>", "<svg><style§></style><script§></script></svg>"],
  ["@push S {<Script /><style></style>}a", "a<script§></script><style§></style>"],
  ["<svg><style>p{}</style><Style/></svg>", "<svg><style§>p{}</style><Style/></svg>", ".svg"],
  ['<feed><style>a</style><link rel="stylesheet"/></feed>', undefined, ".xml"],
  ["<script></script>", undefined, ".txt"],
];
const nameOf = (index) => `V${index}${PAGES[index][2] ?? ""}`;
const { view, errors } = await compileFiles({
  ...Object.fromEntries(PAGES.map(([source], index) => [`${nameOf(index)}.tshtml`, source])),
  "Late.tshtml": 'é<script nonce="@Model()"></script><link rel="@await Model()"><link rel="@Model()">',
  "Script.tshtml": "@props { ...rest }\n<script @rest></script>",
  "Link.tshtml": "@props { ...rest }\n<link @rest>",
  "Icon.tshtml": "@props { children }\n<svg><style></style>@children</svg>",
  "Reads.tshtml": "@ViewContext.nonce",
});

test("the templates compile", () => assert.equal(errors, []));

for (const [index, [source, page = source]] of PAGES.entries()) {
  test(JSON.stringify(source), async () => {
    const compiled = await view(nameOf(index));
    for (const render of Object.values(renderMethods)) {
      assert.is(await render(compiled, false, { nonce: 'a"<' }), page.replaceAll("§", ' nonce="a&quot;&lt;"'));
      assert.is(await render(compiled, false), page.replaceAll("§", ""));
    }
  });
}

test("a tag that waits is judged once its values have come", async () => {
  for (const render of [renderMethods.renderAsync, renderMethods.stream]) {
    const page = async (value) => render(await view("Late"), async () => value, { nonce: "n" });
    assert.is(await page(null), 'é<script nonce="n"></script><link><link>');
    const link = '<link rel="stylesheet" nonce="n">';
    assert.is(await page("stylesheet"), `é<script nonce="stylesheet"></script>${link}${link}`);
  }
});

test("a view reads the nonce", async () => {
  assert.is((await view("Reads")).render(null, { nonce: "n" }), "n");
});

test("a nonce that is no string is refused", async () => {
  const script = await view("Script");
  for (const nonce of [() => "n", Buffer.from("n")])
    assert.throws(() => script.render({}, { nonce }), /nonce option must be a string/);
});

test.run();
