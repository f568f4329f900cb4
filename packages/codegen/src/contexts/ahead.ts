import type { Output } from "../draft/outputs.ts";

/** What is certain to be written next. */
export type Ahead =
  | { kind: "text"; text: string }
  | { kind: "value"; following: Ahead }
  /** A conditional attribute, which may be left out with the whitespace before it. */
  | { kind: "attribute" }
  /** A statement comes first, so anything may follow. */
  | { kind: "code" }
  | { kind: "end" };

const CODE: Ahead = { kind: "code" };

export function aheadOf(next: Output | "end" | undefined, looksFurther = true): Ahead {
  if (next === undefined) return CODE;
  if (next === "end") return { kind: "end" };
  if (next.kind === "static") return { kind: "text", text: next.text };
  if (next.conditional) return { kind: "attribute" };
  if (next.space) return { kind: "text", text: next.space };
  return { kind: "value", following: looksFurther ? aheadOf(next.next, false) : CODE };
}

export function textAhead(ahead: Ahead): string {
  return ahead.kind === "text" ? ahead.text : "";
}

/** Whether the run of outputs stops here, so that whatever is being held or quoted cannot be seen to end. */
export function isOutOfSight({ kind }: Ahead): boolean {
  return kind === "code" || kind === "end";
}

/** Whether the rest of a `meta` tag, from this text on, may still say `http-equiv`. */
export function maySayEquivalent(text: string, next: Output | "end" | undefined): boolean {
  let seen = text.slice(0, 4096);
  let step = next;
  for (let count = 0; typeof step === "object" && count < 64 && !seen.includes("<"); count++) {
    seen +=
      step.kind === "static"
        ? step.text.slice(0, 4096)
        : `${step.conditional?.open ?? ""}${step.conditional?.close ?? ""}`;
    step = step.next;
  }
  const [rest = ""] = seen.split("<");
  return /http-equiv/i.test(rest) || !rest.includes(">");
}
