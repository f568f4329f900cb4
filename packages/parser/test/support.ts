import * as assert from "uvu/assert";
import { parse } from "../src/index.ts";

export function* descendants(node) {
  const pending = [node];
  while (pending.length > 0) {
    const next = pending.pop();
    yield next;
    for (let index = (next.children?.length ?? 0) - 1; index >= 0; index--) pending.push(next.children[index]);
  }
}

const TRIVIA = ["syntax", "comment"];
const NAMED_BLOCKS = ["section", "fragment", "slot", "push", "pushOnce"];
const IN_MARKUP = [
  ...TRIVIA,
  ...NAMED_BLOCKS,
  ..."text expression code startTag endTag functions helper model import inject global props".split(" "),
];
const IN_CODE = [
  ...TRIVIA,
  ...NAMED_BLOCKS,
  ..."typescript markup expression delegate markupValue forEachHead using".split(" "),
];
const CODE_PARENTS = "expression code forEachHead using functions helper".split(" ");
const NAMED_SPANS = "name value binding iterable resource body signature type declaration".split(" ");

function allowedChildren(kind) {
  if (CODE_PARENTS.includes(kind)) return IN_CODE;
  if (["model", "import", "inject", "global", "props"].includes(kind)) return [...TRIVIA, "typescript"];
  return kind === "startTag" ? [...IN_MARKUP, "attribute"] : IN_MARKUP;
}

/** Parses, and checks all that holds for any input: the tree has its declared shape and leaves no gap. */
export function parseChecked(source, file?) {
  const result = parse(source, { file });
  const check = (holds, what) => holds || assert.unreachable(`${what} in ${JSON.stringify(source.slice(0, 400))}`);
  let rebuilt = "";
  for (const node of descendants(result.tree)) {
    if (!node.children) {
      check(node.end > node.start, `an empty ${node.kind}`);
      rebuilt += source.slice(node.start, node.end);
      continue;
    }
    let offset = node.start;
    for (const child of node.children) {
      check(child.start === offset, `a gap before ${child.kind} at ${offset}`);
      check(allowedChildren(node.kind).includes(child.kind), `${child.kind} inside ${node.kind}`);
      offset = child.end;
    }
    check(offset === node.end, `a gap at the end of ${node.kind}`);
    for (const field of NAMED_SPANS.filter((name) => typeof node[name] === "object")) {
      const { start, end } = node[field];
      check(node.start <= start && start <= end && end <= node.end, `${node.kind}.${field} out of its node`);
    }
    for (const edge of node.value ? [node.value.start, node.value.end] : []) {
      check(!node.children.some((child) => child.start < edge && edge < child.end), "a child across a value's end");
    }
  }
  check(rebuilt === source, "leaves that do not spell the source");
  for (const { code, start, end } of result.diagnostics) {
    check(code !== "RZ1037", "text that no rule reads");
    check(0 <= start && start <= end && end <= source.length, `${code} out of the source`);
  }
  return result;
}

export function parseValid(source, file?) {
  const { tree, diagnostics } = parseChecked(source, file);
  assert.equal(diagnostics, [], `unexpected diagnostics in ${JSON.stringify(source.slice(0, 400))}`);
  return tree;
}

/** Text as it prints, expressions in ⟦ ⟧, other TypeScript in « », and other constructs as kind⟨ ⟩. */
export function outline(node, source) {
  const inside = () => node.children.map((child) => outline(child, source)).join("");
  if (TRIVIA.includes(node.kind)) return "";
  if (!node.children) {
    const text = source.slice(node.start, node.end);
    return node.kind === "typescript" ? text.trim() && `«${text.trim()}»` : text;
  }
  if (node.kind === "expression") return `⟦${inside().replace(/^«|»$/g, "")}⟧`;
  const isTransparent = ["template", "code", "markup", "startTag", "endTag", "attribute"].includes(node.kind);
  return isTransparent ? inside() : `${node.kind}⟨${inside()}⟩`;
}

/** Adds a test for each row of a valid template and its outline, which is the template itself if left out. */
export function testOutlines(test, rows, file?) {
  for (const [source, expected = source] of rows) {
    test(JSON.stringify(source), () => assert.is(outline(parseValid(source, file), source), expected));
  }
}

export function nodesOf(tree, kind) {
  return [...descendants(tree)].filter((node) => node.kind === kind);
}
