// Takes each possible context through one placeholder, and records what all of them agree on.
import { encodingProblems, type Problem } from "@razorts/parser";
import type { Output, StaticOutput, ValueOutput } from "../draft/outputs.ts";
import type { Unit } from "../unit.ts";
import { type Ahead, aheadOf } from "./ahead.ts";
import { choose } from "./choose.ts";
import { type Context, describe } from "./context.ts";
import type { Landing, Step } from "./landing.ts";
import { scanText } from "./tokenizer.ts";

function same(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

function isPlainText(steps: readonly Step[]): boolean {
  return steps.every((step) => step.kind === "text");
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
      output.landing.guards = [...new Set([...output.landing.guards, ...landing.guards])];
    } else this.#disagree(output, context);
  }

  throughValue(output: ValueOutput, from: Context, isRaw: boolean): Context[] {
    const { conditional } = output;
    const afterAll = aheadOf(output.next);
    const following: Ahead = conditional ? { kind: "text", text: conditional.close } : afterAll;
    const before = this.#scan(output, from, conditional?.open ?? output.space, { kind: "value", following });
    const { choice, after } = choose(before.context, following);
    const { encoder, inAttribute = false, guards = [], problem } = choice;
    // Raw passes everywhere, but the compiler must still be able to tell what follows it.
    if (!isRaw || /^RZ300[78]$/.test(problem?.code ?? "")) this.#report(output, problem);

    const ends = after.map((context) => this.#scan(output, context, conditional?.close ?? "", afterAll));
    const steps = ends[0]?.steps ?? [];
    const isHeld = before.context.held !== undefined;
    this.#record(output, { encoder, inAttribute, isHeld, guards, before: before.steps, after: steps }, before.context);
    if (conditional && !(isPlainText(before.steps) && isPlainText(steps))) this.#disagree(output, from);
    const contexts = ends.map((end) => end.context);
    return conditional ? [...contexts, from] : contexts;
  }
}
