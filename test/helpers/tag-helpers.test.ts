import { test } from "uvu";
import * as assert from "uvu/assert";
import { testRows } from "../support/forms.ts";
import { compileFiles } from "../support/views.ts";

const one = (A, more = {}) => ({ model: { A }, ...more });
const wrong = { state: { A: { attempted: "<x>", errors: ["No <x>."] } } };
const signing = { host: { antiForgeryToken: () => "t" } };
const token = '<input name="__RequestVerificationToken" type="hidden" value="t" />';
const named = 'id="A" name="A"';

// Inputs
testRows([
  ['@if (true) {<text><label asp-for="A"></label></text>}', '<label for="A">A</label>'],
  ['<input asp-for="A" />', `<input type="text" ${named} value="&quot;" />`, one('"')],
  ["<INPUT ASP-FOR=A>", `<INPUT type="number" ${named} value="3">`, one(3)],
  [
    '<input\n  asp-for="A"\n  class="c"\n/>',
    `<input\n  class="c input-validation-error" type="text" ${named} value="&lt;x&gt;"\n/>`,
    wrong,
  ],
  ['<input asp-for="A">', `<input type="text" class="input-validation-error" ${named} value="&lt;x&gt;">`, wrong],
  [
    '<input class="@null" asp-for="B"><input class=@("c") asp-for="A" type=hidden>',
    `<input type="text" id="B" name="B" value=""><input class="c input-validation-error" type=hidden  ${named} value="&lt;x&gt;">`,
    wrong,
  ],
  [
    '<input asp-for="A" class="a @("b") @if (true) {<text>c</text>}" value="mine" id="i">',
    '<input class="a b c input-validation-error" value="mine" id="i" type="text" name="A">',
    wrong,
  ],
  [
    '<input asp-for="A" disabled="@false" onclick="go(\'@Model.A\')">',
    `<input onclick="go('\\u0027')" type="text" ${named} value="&#39;">`,
    one("'"),
  ],
  [
    '<input asp-for="A" title=a@(1)><input @({ lang: "pt" }) asp-for="A">',
    `<input title="a1"  type="text" ${named} value=""><input lang="pt"  type="text" ${named} value="">`,
  ],
  [
    '<input asp-for="A" type="password"><input asp-for="A" type="@("file")">',
    `<input type="password" ${named}><input type="file" ${named}>`,
    one("secret"),
  ],
  ['<input asp-for="A" type="date">', `<input type="date" ${named} value="2030-05-01">`, one(new Date("2030-05-01"))],
  ['<input asp-for="A" asp-format="{0:F2}">', `<input type="text" ${named} value="1.50">`, one(1.5)],
  [
    '<input asp-for="A" />',
    `<input type="checkbox" checked="checked" ${named} value="true" /><input name="A" type="hidden" value="false" />`,
    one(true),
  ],
  [
    '@{ let n = 0; }<input asp-for="A" type="radio" value="@(++n)"><input asp-for="A" type="radio" value="@(++n)">',
    `<input type="radio" value="1" ${named}><input type="radio" value="2" checked="checked" ${named}>`,
    one(2),
  ],
  [
    '<input asp-for="A" type="radio" value="a&amp;b">',
    `<input type="radio" value="a&amp;b" checked="checked" ${named}>`,
    one("a&b"),
  ],
  [
    '<input asp-for="A" type="checkbox" value="a"><input asp-for="A" type="checkbox" value="b">',
    `<input type="checkbox" value="a" ${named}><input type="checkbox" value="b" checked="checked" ${named}>`,
    one(["b"]),
  ],
  [
    '@for (let i = 0; i < 2; i++) {<input asp-for="A[i].Q">}',
    '<input type="text" id="A_0__Q" name="A[0].Q" value="a"><input type="text" id="A_1__Q" name="A[1].Q" value="">',
    one([{ Q: "a" }]),
  ],
  [
    '<label asp-for="@Model[0].Q"></label><label asp-for="[@(1)].Q"></label>',
    '<label for="z0__Q">Q</label><label for="z1__Q">Q</label>',
  ],
  [
    '<textarea asp-for="A" rows="3"></textarea><textarea asp-for="B" />',
    `<textarea rows="3" class="input-validation-error" ${named}>\n&lt;x&gt;</textarea><textarea id="B" name="B">\n</textarea>`,
    wrong,
  ],
  [
    '<label asp-for="A" class="c"> </label><label asp-for="A">Mine @(1)</label><label asp-for="A" for="x" />',
    '<label class="c" for="A">A</label><label for="A">Mine 1</label><label for="x">A</label>',
    wrong,
  ],
]);

// Selects and validation
const valmsg = (name, replace) => `data-valmsg-for="${name}" data-valmsg-replace="${replace}"`;
testRows(
  [
    [
      '<select asp-for="A" asp-items="[1, 2]"><option value="">Pick</option></select>',
      `<select ${named}><option value="">Pick</option><option>1</option>\n<option selected="selected">2</option>\n</select>`,
      one(2),
    ],
    [
      '<select asp-for="A">@for (const n of [1, 2]) {<option value="@n">x</option>}<option> @(3) </option><option selected>4</option></select><option value="2">',
      `<select id="A" multiple="multiple" name="A"><option value="1">x</option><option value="2" selected="selected">x</option><option selected="selected"> 3 </option><option selected>4</option></select><option value="2">`,
      one([2, 3]),
    ],
    [
      '<select asp-for="A" multiple class="c" asp-items="@ViewBag.Items"></select>',
      `<select multiple class="c input-validation-error" ${named}></select>`,
      wrong,
    ],
    [
      `<select name="n" asp-items="Html.GetEnumSelectList({ Small: 's' })" />`,
      '<select name="n"><option value="s">Small</option>\n</select>',
    ],
    [
      '<span asp-validation-for="A" class="c"></span><span asp-validation-for="B"></span>',
      `<span class="c field-validation-error" ${valmsg("A", true)}>No &lt;x&gt;.</span><span class="field-validation-valid" ${valmsg("B", true)}></span>`,
      wrong,
    ],
    [
      '<span asp-validation-for="A"><span>*</span></span>',
      `<span class="field-validation-error" ${valmsg("A", false)}><span>*</span></span>`,
      wrong,
    ],
    [
      '<div asp-validation-summary="All" class="c"><div>Oh</div></div>',
      '<div class="c validation-summary-errors" data-valmsg-summary="true"><div>Oh</div><ul><li>No &lt;x&gt;.</li>\n</ul></div>',
      wrong,
    ],
    [
      '<div asp-validation-summary="All"></div>',
      '<div class="validation-summary-valid" data-valmsg-summary="true"><ul><li style="display:none"></li>\n</ul></div>',
    ],
    [
      '[<div asp-validation-summary="ModelOnly">Oh</div>]<div asp-validation-summary="None"></div>',
      "[]<div></div>",
      wrong,
    ],
    [
      '<div asp-validation-summary="@("ModelOnly")"></div>',
      '<div class="validation-summary-errors"><ul><li>Shut.</li>\n</ul></div>',
      { state: { ...wrong.state, "": { errors: ["Shut."] } } },
    ],
    [
      '<partial name="_Town" for="A" />',
      '<input type="text" id="A_Town" name="A.Town" value="Porto">',
      one({ Town: "Porto" }),
    ],
  ],
  { "Shared/_Town.tshtml": '<input asp-for="Town">' },
);

// Links and forms
testRows([
  [
    '<a asp-action="Edit" class="c" asp-route-id="@Model.A" asp-route-sortBy="a&amp;b" asp-fragment="top">x</a>',
    '<a class="c" href="/Teas/Edit/a%20b?sortBy=a%26b#top">x</a>',
    one("a b"),
  ],
  ['<a asp-area="" asp-controller="Home" asp-action="Index">x</a>', '<a href="/shop/">x</a>', { basePath: "/shop" }],
  [
    '<a asp-route="Default" asp-all-route-data="Model.A" asp-route-p="p@(2)">x</a>',
    '<a href="/Cart?p=p2">x</a>',
    one({ controller: "Cart", p: 1 }),
  ],
  ['<a asp-action="Index" asp-protocol="https" asp-host="a.test">x</a>', '<a href="https://a.test/Teas">x</a>'],
  [
    '<a asp-action="Index" asp-protocol="@Model.A" asp-host="a.test">x</a>',
    '<a href="about:invalid">x</a>',
    one("javascript"),
  ],
  ['<button asp-action="Drop">x</button>', '<button formaction="/Teas/Drop">x</button>'],
  [
    '<form asp-action="Edit" asp-route-id="1"><p></p></form>',
    `<form action="/Teas/Edit/1" method="post"><p></p>${token}</form>`,
    signing,
  ],
  [
    '<form asp-action="Find" method="get"></form><form asp-action="Find" asp-antiforgery="false"></form>',
    '<form method="get" action="/Teas/Find"></form><form action="/Teas/Find" method="post"></form>',
    signing,
  ],
  [
    '<form asp-action="Find" method="@("POST")">@Html.AntiForgeryToken()</form>',
    `<form method="POST" action="/Teas/Find">${token}</form>`,
    signing,
  ],
  [
    '<form method="post"></form><form method=post action="~/a"></form><form></form>',
    `<form method="post">${token}</form><form method=post action="/a">${token}</form><form></form>`,
    signing,
  ],
  [
    '<form method="post" action="//a.test"></form><form method="post" action="/@Model.A"></form>',
    '<form method="post" action="//a.test"></form><form method="post" action="//a.test"></form>',
    one("/a.test", signing),
  ],
  [
    '@for (const url of ["/a", "https://a.test"]) {<form method="post" action="@url"></form>}',
    `<form method="post" action="/a">${token}</form><form method="post" action="https://a.test"></form>`,
    signing,
  ],
  ...["save", "../a", "", "@Model.None", "/@Model.A/b", "~/@Model.A", "@Model.A?b=1", "@Model.Own/b"].map((action) => [
    `@{ const form = @<form method="post" action="${action}"></form>; }@(\`\${form(0)}\`.includes("Token"))`,
    "true",
    { model: { A: "a", Own: "https://own.test" }, host: { ...signing.host, url: "https://own.test/" } },
  ]),
  ...["~/@Model.A", "/@Model.A", "&#47;/a.test", "http:@Model.B", "@Model.C"].map((action) => [
    `@{ const form = @<form method="post" action="${action}"></form>; }@(\`\${form(0)}\`.match("Token"))`,
    "",
    { model: { A: "\\a.test", B: "a.test", C: " /\t/a.test" }, host: { ...signing.host, url: "http://own.test/" } },
  ]),
  [
    '@for (const method of ["POST", "get"]) {<form method="@method"></form>}',
    `<form method="POST">${token}</form><form method="get"></form>`,
    signing,
  ],
  [
    '@{ let n = 0; }<FORM  id=f@(++n) action="@(++n)"\n method = \'@(++n && "post")\' >@n</FORM >',
    '<FORM  id="f1" action="2"\n method = \'post\' >3</FORM >',
  ],
  [
    '<form title="@Html.Encode(Model.A)" onsubmit="f(@Html.Raw(JSON.stringify([1])), @JSON.stringify([2]))" method="post" action="@("/a")?q=@Url.Encode(Model.A)"></form>',
    `<form title="&amp;" onsubmit="f([1], [2])" method="post" action="/a?q=%26">${token}</form>`,
    one("&", signing),
  ],
  [
    '<select asp-items="[]"><option value="@Html.Encode(Model.A)"></option><option>@Html.Encode(Model.A)</option></select>',
    '<select><option value="&amp;"></option><option>&amp;</option></select>',
    one("&"),
  ],
  [
    '<form class="c@([1, 2].forEach(n => {<text>c@(n)</text>}))" method="post" action="@("/a")"></form>',
    '<form class="cc1c2" method="post" action="/a"></form>',
  ],
  ['<a asp-action="Edit" asp-route-q="&amp;@(1)" asp-fragment="@(0)"></a>', '<a href="/Teas/Edit?q=%261#0"></a>'],
  [
    '<form action="https://a.test" asp-antiforgery="true"></form>',
    `<form action="https://a.test" method="post">${token}</form>`,
    signing,
  ],
]);

const MISTAKES = [
  ['<input asp-fro="A">', "RZ6002", "Did you mean `asp-for`?"],
  ['<a asp-rout-id="1"></a>', "RZ6002", "Did you mean `asp-route-id`?"],
  ['<img asp-fallback-test="true">', "RZ6002", "Remove it."],
  ['<div asp-for="A"></div>', "RZ6003", "`<input>`"],
  ['<a href="/" asp-action="A"></a>', "RZ6004", "Remove one"],
  ['<a asp-route="R" asp-action="A"></a>', "RZ6004", "Remove one"],
  ['<input asp-for="">', "RZ6005", "a property's path"],
  ['<div asp-validation-summary="Some"></div>', "RZ6005", "`ModelOnly`"],
  ['<select asp-for="A">@if (true) {@:</select>\n}', "RZ6006", "`</select>`"],
  ['<input asp-for="A" type="radio">', "RZ6007", "Add `value`"],
  ['<textarea asp-for="A">Hello</textarea>', "RZ6008", "placeholder"],
  ['@if (true) {\n  @:<input asp-for="A">\n}', "RZ6009", "Remove the `@:`"],
  ['<input asp-for="A.trim()">', "RZ6001", "Lines[i].Qty"],
];

test("mistakes in tag helpers are reported with their fix", async () => {
  const files = Object.fromEntries(MISTAKES.map(([template], index) => [`M${index}.tshtml`, template]));
  const { diagnostics } = await compileFiles(files);
  for (const [index, [template, code, fix]] of MISTAKES.entries()) {
    const found = diagnostics.filter(({ file }) => file.endsWith(`/M${index}.tshtml`));
    assert.equal(
      found.map((each) => each.code),
      [code],
      template,
    );
    assert.match(found[0].fix, fix, template);
  }
});

test.run();
