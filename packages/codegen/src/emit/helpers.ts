// Gives a view the full `Html`, `Url` and `ViewData` only where it needs them, so that other views' bundles lack them.
import { childrenOf, isFunction, type Node, parentOf } from "../analyse/code-index.ts";
import { fullUses, memberUsed, usesFormViewData } from "../analyse/helper-uses.ts";
import type { Call, ViewCode } from "../analyse/view-code.ts";
import { quote } from "../draft/chunk.ts";
import type { ValueOutput } from "../draft/outputs.ts";
import type { Emitter } from "./emitter.ts";
import { emitLambdas } from "./lambdas.ts";
import { writerOf } from "./outputs.ts";

/** A constant for one call: the line that it reports, and what it remembers between renders. */
function siteOf({ constants, names, name, source, draft }: Emitter, node: Node, member: string | undefined): string {
  const { line } = source.positionAt(draft.toSource(node).start);
  const args = [quote(name), line, ...(member === undefined ? [] : [quote(member)])];
  return constants.add("_site", `${names.call("site")}(${args.join(", ")})`);
}

function fullHtml({ names }: Emitter, site: string): string {
  return `${names.call("html")}(${names.page}, ${site})`;
}

/** Whether evaluating it runs none of the view's code. */
function isInert(node: Node, depth = 0): boolean {
  if (isFunction(node)) return true;
  const isData = /^(?:Identifier|Literal|Property|(?:Object|Array|Member|Chain)Expression)$/.test(node.type);
  return isData && depth < 8 && childrenOf(node).every((child) => isInert(child, depth + 1));
}

function placeHtml(emitter: Emitter, code: ViewCode): void {
  const { names, draft, initialisers } = emitter;
  for (const use of fullUses(code, "Html")) {
    const name = memberUsed(code, use);
    const user = name === undefined ? parentOf(use) : parentOf(parentOf(use) as Node);
    if (user?.type !== "CallExpression") {
      initialisers.set("Html", fullHtml(emitter, siteOf(emitter, use, undefined)));
      continue;
    }
    const site = siteOf(emitter, use, name?.slice("Html.".length));
    const isShared = code.factsOf(user).renders === "field" && user.arguments.every((each) => isInert(each));
    if (isShared) initialisers.set(names.fields, fullHtml(emitter, names.call("anySite")));
    draft.replace(use, isShared ? `${names.call("at")}(${names.fields}, ${site})` : fullHtml(emitter, site));
    code.removed.add(use);
  }
}

export function emitHelpers(emitter: Emitter): void {
  const { names, initialisers, draft, options } = emitter;
  const code = options.tolerant ? undefined : emitter.analysis?.code;
  emitLambdas(emitter);
  if (!code || fullUses(code, "Url").length > 0)
    initialisers.set("Url", `new ${names.call("RoutingUrl")}(${names.page})`);
  if (!code || usesFormViewData(code)) initialisers.set("ViewData", `${names.call("formViewData")}(${names.page})`);
  if (!code) {
    initialisers.set("Html", fullHtml(emitter, names.call("anySite")));
    return;
  }
  placeHtml(emitter, code);
  for (const call of code.all("CallExpression")) {
    const site = code.factsOf(call).writtenAs === "asp-*" && call.arguments[1];
    if (site) draft.replace(site, siteOf(emitter, call, code.called(call)?.split("._")[1]));
  }
}

/** A field that stands in HTML text is written piece by piece, with its fixed parts encoded ahead. */
export function writeField(emitter: Emitter, code: ViewCode, call: Call, output: ValueOutput): boolean {
  if (emitter.isText || code.factsOf(call).renders !== "field") return false;
  emitter.draft.wrap(call, `${emitter.names.call("writeHelper")}(${writerOf(emitter, output.inFunction)}, `, ")");
  return true;
}
