import type { Output } from "../draft/outputs.ts";

/** What is certain to be written next. */
export type Ahead =
  | { kind: "text"; text: string }
  | { kind: "value"; following: Ahead }
  /** A statement comes first, so anything may follow. */
  | { kind: "code" }
  | { kind: "end" };

const CODE: Ahead = { kind: "code" };

export function aheadOf(next: Output | "end" | undefined, looksFurther = true): Ahead {
  if (next === undefined) return CODE;
  if (next === "end") return { kind: "end" };
  if (next.kind === "static") return { kind: "text", text: next.text };
  const opening = next.conditional?.open ?? next.space;
  if (opening) return { kind: "text", text: opening };
  return { kind: "value", following: looksFurther ? aheadOf(next.next, false) : CODE };
}

export function textAhead(ahead: Ahead): string {
  return ahead.kind === "text" ? ahead.text : "";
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
