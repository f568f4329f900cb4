// Where the `nonce` option goes. The context keeps nothing for it, so it gives branches no reason to disagree.
import { needsNonce } from "@razorts/runtime/rules";
import type { Step } from "./landing.ts";
import type { Scan } from "./scan.ts";

export function takesNonce(tag: string): boolean {
  return /^(?:(?:svg|x?html):)?(?:script|style|link)$/.test(tag);
}

function isInSuchTag({ context, input }: Scan): boolean {
  return takesNonce(context.tag) && !context.isEndTag && input.dialect.isWeb && !input.isEmbedded;
}

/** Called after a tag's `>`. */
export function placeNonce(scan: Scan): void {
  if (!isInSuchTag(scan)) return;
  const { text, tagStart } = scan;
  let end = scan.at - 1;
  if (scan.context.last === "/" && end > 0) end--;
  while (/[\t\n\f\r ]/.test(text[end - 1] ?? "")) end--;
  if (tagStart < 0) scan.cut(end, { kind: "endNonceTag" });
  else if (needsNonce(text.slice(tagStart, end))) scan.cut(end, { kind: "nonce" });
}

/** At the end of the text: a tag that code will finish can only be judged by the render. */
export function noteOpenTag(scan: Scan): void {
  if (scan.tagStart >= 0 && isInSuchTag(scan)) scan.cut(scan.tagStart, { kind: "beginNonceTag" });
}

/** The steps as they would be were there no nonces. */
export function withoutNonces(steps: readonly Step[]): Step[] {
  const others: Step[] = [];
  for (const step of steps) {
    if (step.kind === "nonce" || step.kind === "beginNonceTag" || step.kind === "endNonceTag") continue;
    const last = others.at(-1);
    if (step.kind === "text" && last?.kind === "text") last.text += step.text;
    else others.push({ ...step });
  }
  return others;
}
