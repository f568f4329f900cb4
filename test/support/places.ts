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

/**
 * Renders generated values through both writers and as a promise. The three must agree, and the structure must be
 * that of the `harmless` value. `Model.a` and `Model.b` are the value cut in two. With an `ending` the views are XML.
 */
export function eachPlace(
  name: string,
  places: [source: string, check: (page, value, isBlocked: boolean) => void][],
  values = text,
  ending = "",
) {
  test(name, async () => {
    const views = await compileEach(
      places.map(
        ([source]) => `@{ const { v, a, b } = Model }${ending ? `<root>${source}<hr/></root>` : `${source}<hr>`}`,
      ),
      { "_Bold.tshtml": '<b title="@Model">@Model</b>' },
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
