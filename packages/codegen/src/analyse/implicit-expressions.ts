// Where an implicit expression ends, which in a script without spaces is later than its author meant.
import { codeProblems } from "@razorts/diagnostics";
import { type Identifier, type Node, parentOf } from "./code-index.ts";
import type { ViewCode } from "./view-code.ts";

const INTO_UNSPACED_SCRIPT = /(?<=[\w$])[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul}\p{scx=Thai}]/u;

/** The text up to where it runs from ASCII into Chinese, Japanese, Korean or Thai. */
export function beforeUnspacedScript(text: string): string {
  return text.slice(0, INTO_UNSPACED_SCRIPT.exec(text)?.index);
}

function innerOf(node: Node): Node | undefined {
  if (node.type === "MemberExpression") return node.object;
  if (node.type === "CallExpression") return node.callee;
  return node.type === "TSNonNullExpression" || node.type === "ChainExpression" ? node.expression : undefined;
}

/** The whole of `a.b(c)[d]`, from its `a`. */
export function chainOf(root: Node): Node {
  let chain = root;
  for (let parent = parentOf(chain); parent && innerOf(parent) === chain; parent = parentOf(chain)) chain = parent;
  return chain;
}

/** The offset of the `@` that the node follows, if there is one. */
export function signBefore({ unit }: ViewCode, node: Node): number | undefined {
  const { start } = unit.draft.toSource(node);
  const sign = /@(?:await[ \t]+)?$/.exec(unit.source.text.slice(Math.max(start - 16, 0), start))?.[0];
  return sign === undefined ? undefined : start - sign.length;
}

/** Warns if the name, which is in an implicit expression, runs on into the sentence. Gives whether it did. */
export function warnOfRunOn(code: ViewCode, name: Identifier, root: Node): boolean {
  const { draft, source, reporter } = code.unit;
  const kept = beforeUnspacedScript(name.name);
  const sign = kept === name.name ? undefined : signBefore(code, root);
  if (sign === undefined) return false;
  const span = draft.toSource(name);
  const expression = source.text.slice(sign + 1, span.start + kept.length);
  reporter.report(codeProblems.nameRunsOn(expression, name.name.slice(kept.length)), { start: sign, end: span.end });
  return true;
}

export function warnOfRunOnMembers(code: ViewCode): void {
  if (!INTO_UNSPACED_SCRIPT.test(code.unit.source.text)) return;
  for (const member of code.all("MemberExpression")) {
    if (member.computed || member.property.type !== "Identifier") continue;
    if (!INTO_UNSPACED_SCRIPT.test(member.property.name)) continue;
    let root: Node = member;
    for (let inner = innerOf(root); inner; inner = innerOf(root)) root = inner;
    warnOfRunOn(code, member.property, root);
  }
}
