// Takes each possible context through one placeholder, and records what all of them agree on.
import { encodingProblems, type Problem } from "@razorts/diagnostics";
import type { Output, StaticOutput, ValueOutput } from "../draft/outputs.ts";
import type { Unit } from "../unit.ts";
import { type Ahead, aheadOf } from "./ahead.ts";
import { choose } from "./choose.ts";
import { type Context, copyContext, describe, isAtRest } from "./context.ts";
import type { Landing, Step } from "./landing.ts";
import { scanText } from "./tokenizer.ts";

function same(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

function isJustText(steps: readonly Step[], text: string): boolean {
  const [only] = steps;
  return steps.length === 1 && only?.kind === "text" && only.text === text && !only.isHeld;
}

interface Landed {
  landing: Landing;
  ends: Context[];
}

export class OutputPass {
  readonly #unit: Unit;
  readonly #marksConstructs: boolean;
  /** The context in which each output was first decided, to name it if another disagrees. */
  readonly firstContexts: Map<Output, Context> = new Map();

  constructor(unit: Unit, marksConstructs: boolean) {
    this.#unit = unit;
    this.#marksConstructs = marksConstructs;
  }

  #report(output: Output, problem: Problem | undefined): void {
    if (problem) this.#unit.reporter.report(problem, output.source);
  }

  #disagree(output: Output, context: Context): void {
    const first = this.firstContexts.get(output) ?? context;
    this.#report(output, encodingProblems.branchesDisagree(describe(first), describe(context)));
  }

  #scan(output: Output, context: Context, text: string, ahead: Ahead): { context: Context; steps: Step[] } {
    if (text === "" && isAtRest(context)) return { context, steps: [] };
    const scan = scanText(context, { text, ahead, next: output.next, marksConstructs: this.#marksConstructs });
    this.#report(output, scan.problem);
    return { context: scan.context, steps: scan.steps() };
  }

  throughStatic(output: StaticOutput, from: Context): Context[] {
    const { context, steps } = this.#scan(output, from, output.text, aheadOf(output.next));
    if (!output.steps) {
      output.steps = steps;
      this.firstContexts.set(output, from);
    } else if (!same(output.steps, steps)) this.#disagree(output, from);
    return [context];
  }

  #record(output: ValueOutput, landing: Landing, context: Context): void {
    if (!output.landing) {
      output.landing = landing;
      this.firstContexts.set(output, context);
    } else if (same({ ...output.landing, guards: [] }, { ...landing, guards: [] })) {
      const { guards } = output.landing;
      guards.push(...landing.guards.filter((guard) => !guards.some((known) => same(known, guard))));
    } else this.#disagree(output, context);
  }

  /** Takes one context through the value, and through the text that is written or left out with it. */
  #land(output: ValueOutput, from: Context, isRaw: boolean, open: string, close: string): Landed {
    const afterAll = aheadOf(output.next);
    const following: Ahead = close ? { kind: "text", text: close } : afterAll;
    const before = this.#scan(output, from, open, { kind: "value", following });
    const { choice, after } = choose(before.context, following);
    const { encoder, inAttribute = false, guards = [], problem, tagProblem } = choice;
    this.#report(output, tagProblem ?? (isRaw ? undefined : problem));
    const ends = after.map((context) => this.#scan(output, context, close, afterAll));
    const isHeld = before.context.held !== undefined;
    const landing = { encoder, inAttribute, isHeld, guards, before: before.steps, after: ends[0]?.steps ?? [] };
    this.#record(output, landing, before.context);
    return { landing, ends: ends.map((end) => end.context) };
  }

  throughValue(output: ValueOutput, from: Context, isRaw: boolean): Context[] {
    if (!output.conditional) return this.#land(output, from, isRaw, output.space, "").ends;
    const { open, close } = output.conditional;
    const { landing, ends } = this.#land(output, from, isRaw, open, close);
    // The writer prints the attribute's own text, and has no place for other steps.
    if (!isJustText(landing.before, open) || !isJustText(landing.after, close)) this.#disagree(output, from);
    // A type that may be left out is as unknown as one that is written.
    return [...ends, Object.assign(copyContext(from), { type: ends[0]?.type })];
  }
}
