// The compiler's idea of where static text ends, against parse5's.
import fc from "fast-check";
import { Parser } from "parse5";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { nodesIn } from "../../../test/support/encoding.ts";
import { TEXT } from "../src/contexts/context.ts";
import { scanText } from "../src/contexts/tokenizer.ts";

const HTML = { isXml: false, isWeb: true, followsEmbedded: true };
const PROBE = "zq";
const RAW_TEXT = /^(?:script|style|title|textarea|xmp|iframe|noembed|noframes|plaintext)$/;

/** Where the compiler puts the probe, when the text reaches it in these runs. */
function ourPlace(runs: string[]): string {
  let context = TEXT;
  for (const text of [...runs, PROBE])
    context = scanText(context, {
      text,
      ahead: { kind: "end" },
      next: "end",
      marksConstructs: false,
      dialect: HTML,
    }).context;
  const { state, element, attribute } = context;
  if (state === "rawText") return `raw text of ${element}`;
  if (state === "text" || state === "cdata") return "text";
  if (state === "value") return `value of ${attribute}`;
  return /comment/i.test(state) ? "comment" : state;
}

function parse5Place(html: string): string {
  let place: string | undefined;
  const noteTag = ({ tagName, attrs }) => {
    if (tagName.includes(PROBE)) place ??= "tagName";
    for (const { name, value } of attrs) {
      if (name.includes(PROBE)) place ??= "name";
      if (value.includes(PROBE)) place ??= `value of ${name}`;
    }
  };
  class Watcher extends Parser {
    onStartTag(token) {
      noteTag(token);
      super.onStartTag(token);
    }
    onEndTag(token) {
      noteTag(token);
      super.onEndTag(token);
    }
    onComment(token) {
      if (token.data.includes(PROBE)) place ??= "comment";
      super.onComment(token);
    }
  }
  // The ending closes any value and tag, so that parse5 gives out the token.
  const document = Watcher.parse(`<body>${html}${PROBE} '"> '">`, { scriptingEnabled: false });
  const parent = nodesIn(document).find((node) => node.value?.includes(PROBE))?.parentNode;
  const isRaw = parent?.namespaceURI.endsWith("xhtml") && RAW_TEXT.test(parent.nodeName);
  return place ?? (parent ? (isRaw ? `raw text of ${parent.nodeName}` : "text") : "a repeated attribute");
}

function agree(pieces: fc.Arbitrary<string[]>): void {
  const property = fc.property(pieces, (runs) => {
    const html = runs.join("");
    const expected = parse5Place(html);
    fc.pre(expected !== "a repeated attribute");
    assert.is(ourPlace([html]), expected);
    assert.is(ourPlace([...html]), expected, "a character at a time");
  });
  fc.assert(property, { seed: 20_260_103, numRuns: 3000 });
}

const listOf = (pieces: string[], maxLength: number) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" });
const tags = (names: string) => names.split(" ").flatMap((name) => [`<${name}>`, `</${name}>`]);

test("tags, attributes and comments", () => {
  const signs = [..."<>/=\"'-!? \n\f", "<a", "</a", " b", " c=", "<!--", "-->", "--!>", "<!", "<![CDATA[", "]]>", "&"];
  agree(listOf([...signs, ...tags("TITLE textarea style xmp iframe noscript"), "</title", "<style/>"], 12));
});

test("the escaped states of a script", () => {
  const pieces = [..."<>/-! x", "<!--", "-->", "<script", "</script", "<SCRIPT>", "</Script>", "</scripts>"];
  agree(listOf(pieces, 10).map((runs) => ["<script>", ...runs]));
});

test("SVG and MathML, and the HTML inside them", () => {
  const element = (names: string[], content: fc.Arbitrary<string>) =>
    fc.tuple(fc.constantFrom(...names), fc.array(content, { maxLength: 2 })).map(([name, children]) => {
      return `<${name}>\0${children.join("\0")}\0</${name.split(" ")[0]}>`;
    });
  const { html } = fc.letrec<Record<string, string>>((tie) => ({
    html: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom("x", "<svg/>", "<br>"),
      element(["svg", "SVG a=b/"], tie("svg")),
      element(["math"], tie("math")),
      element(["div"], tie("html")),
    ),
    svg: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom("x", "<path/>", "<title/>", "<script/>", "<![CDATA[ > <p> ]]>"),
      element(["g", "svg", "textarea", "mi"], tie("svg")),
      element(["foreignObject", "desc", "title"], tie("html")),
    ),
    math: fc.oneof(
      { maxDepth: 4 },
      fc.constant("x"),
      element(["mrow", "annotation-xml", "title"], tie("math")),
      element(["mi", "mtext", 'annotation-xml encoding="text/html"'], tie("html")),
    ),
  }));
  // Whether these start raw text shows which rules are in force.
  const ending = fc.constantFrom("<textarea><a b='", "<style><a b='", "<p><xmp><a b='", "<script><!--");
  agree(
    fc.tuple(html, fc.nat(), ending).map(([page, cut, end]) => {
      const runs = page.split("\0");
      return [...runs.slice(0, 1 + (cut % runs.length)), end];
    }),
  );
});

test.run();
