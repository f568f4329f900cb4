// Generated values in a place of a page, which is then read back by a parser that is not ours.
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compileEach, readPage, readXml } from "./encoding.ts";

export const RUNS = { seed: 20_260_103, numRuns: 250 };

const PIECES = [
  ..."<>&\"'`\\/*$-!=;:,#?%(){}[]@ \t\n\r\f\0\u0001\u00a0\u2028\uD800é😀",
  ..."</script> </style> </title> </textarea> <script> <!-- --> ]]> /script -- ${ */ /* <b>".split(" "),
  ..."&quot; &#39; &amp &colon; quot; #x27; %27 \\u0027 \\22 __proto__ onclick script b red url( ur l(".split(" "),
  ..."javascript: JavaScript: java script: vbscript: data: data:text/html, data:image/png; https://a.example/".split(
    " ",
  ),
];
export const text = fc.oneof(
  { weight: 5, arbitrary: fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }).map((pieces) => pieces.join("")) },
  { weight: 1, arbitrary: fc.string({ unit: "binary", maxLength: 8 }) },
);

export const wellFormed = (value: string) => value.replace(/\p{Cs}/gu, "\uFFFD");
/** What HTML's parser does to any text. */
export const asParsed = (value: string) => wellFormed(value).replace(/\r\n?/g, "\n").replaceAll("\0", "\uFFFD");

const NEIGHBOURS = {
  "_Bold.tshtml": '<b title="@Model">@Model</b>',
  "Frame.tshtml": "@props { children, row, item }\n@children@row(item)",
};

function throughComponents(page: string, index: number) {
  const call = `<C${index} v="@v" a="@a" b="@b" />`;
  // A helper cannot be declared in a slot.
  const content = page.includes("@helper") ? call : page;
  return `<Frame item="@v">${content}@slot row(v) {${content}}</Frame>${call}`;
}

/**
 * Renders generated values through both writers and as a promise. The three must agree, and the structure must be
 * that of a harmless value. In HTML, the place must also give the same as a component's children, as a slot, and inside
 * a component that gets the value as props. `Model.a` and `Model.b` are the value cut in two. With an `ending` the views are XML.
 */
export function eachPlace(
  name: string,
  places: [source: string, check: (page, value, isBlocked: boolean) => void][],
  values = text,
  ending = "",
) {
  test(name, async () => {
    const pages = places.map(([source]) => (ending ? `<root>${source}<hr/></root>` : `${source}<hr>`));
    const components = ending ? [] : pages.map((page, index) => [`C${index}.tshtml`, `@props { v, a, b }\n${page}`]);
    const views = await compileEach(
      [...pages, ...(ending ? [] : pages.map(throughComponents))].map(
        (page) => `@{ const { v, a, b } = Model }${page}`,
      ),
      { ...NEIGHBOURS, ...Object.fromEntries(components) },
      ending,
    );
    const read = ending ? readXml : readPage;
    for (const [index, [source, check]] of places.entries()) {
      const view = views[index];
      const { structure } = read(view.render({ v: "x", a: "x", b: "x" }, { onBlocked() {} }));
      const property = fc.asyncProperty(values, fc.nat(12), async (v, cut) => {
        const parts = typeof v === "string" ? [...v] : [];
        const model = { v, a: parts.slice(0, cut).join(""), b: parts.slice(cut).join("") };
        const promised = Object.fromEntries(Object.entries(model).map(([key, part]) => [key, Promise.resolve(part)]));
        let blocked = 0;
        const options = { onBlocked: () => blocked++ };
        const html = wellFormed(view.render(model, options));
        const isBlocked = blocked > 0;
        assert.is(Buffer.from(view.renderBytes(model, options)).toString(), html);
        if (!/[A-Z]\w+\.|\(\{/.test(source)) assert.is(wellFormed(await view.renderAsync(promised, options)), html);
        if (!ending) assert.is(wellFormed(views[places.length + index].render(model, options)), html.repeat(3));
        const page = read(html);
        assert.is(page.structure, structure);
        check(page, v, isBlocked);
      });
      await fc.assert(property, RUNS).catch((error) => {
        throw new Error(`${source}\n${error.message}\n${error.cause?.message}`);
      });
    }
  });
}
