// Takes each possible context through one placeholder, and records what all of them agree on.
import { encodingProblems, type Problem } from "@razorts/diagnostics";
import type { Output, StaticOutput, ValueOutput } from "../draft/outputs.ts";
import type { Unit } from "../unit.ts";
import { type Ahead, aheadOf } from "./ahead.ts";
import { choose } from "./choose.ts";
import { type Context, copyContext, describe, innermost, isAtRest } from "./context.ts";
import { type Dialect, dialectOf } from "./dialect.ts";
import type { Landing, Rule, Step } from "./landing.ts";
import { withoutNonces } from "./nonces.ts";
import { scanText } from "./tokenizer.ts";

function same(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

function isJustText(steps: readonly Step[], text: string): boolean {
  const [only] = steps;
  return steps.length === 1 && only?.kind === "text" && only.text === text && !only.isHeld;
}

function addMissing(known: Rule[], more: readonly Rule[]): void {
  known.push(...more.filter((rule) => !known.some((each) => same(each, rule))));
}

function afterSpace(steps: readonly Step[]): Step[] {
  const [first, ...rest] = steps;
  if (first?.kind === "text") return [{ ...first, text: ` ${first.text}` }, ...rest];
  return [{ kind: "text", text: " ", isHeld: false }, ...steps];
}

/** The steps that suit both contexts. Between attributes, a space that one of them needs does the other no harm. */
function reconcile(one: Step[], other: Step[], contexts: readonly Context[]): Step[] | undefined {
  if (same(one, other)) return one;
  if (!contexts.every((context) => /^(?:beforeName|afterAttributes)$/.test(innermost(context).state))) return undefined;
  if (same(one, afterSpace(other))) return one;
  return same(afterSpace(one), other) ? other : undefined;
}

/** Text may be a script's tag after one branch only. Its nonce does the other no harm. */
function reconcileText(one: Step[], other: Step[], contexts: readonly Context[]): Step[] | undefined {
  const agreed = reconcile(one, other, contexts);
  if (agreed) return agreed;
  const [bare, otherBare] = [withoutNonces(one), withoutNonces(other)];
  if (same(bare, otherBare)) return one.length > other.length ? one : other;
  const spaced = reconcile(bare, otherBare, contexts);
  return spaced && (spaced === bare ? one : other);
}

/** After a computed URL, one branch has written `&name=` and the other has not. Text is safe in both. */
function isQueryInOne(landings: readonly Landing[], contexts: readonly Context[]): boolean {
  const names = landings.map(({ encoder }) => encoder.name).sort();
  const [one, other] = landings.map(({ isHeld, after }) => [isHeld, after]);
  const isComputed = contexts.every(({ kind, url }) => kind === "url" && /^(?:computed|parameter|query)$/.test(url));
  return isComputed && same(names, ["attributeText", "queryValue"]) && same(one, other);
}

/** What is sure to be written after the value. */
export function aheadOfValue({ conditional, next }: ValueOutput): Ahead {
  return conditional ? { kind: "text", text: conditional.close } : aheadOf(next);
}

interface Landed {
  landing: Landing;
  ends: Context[];
}

export class OutputPass {
  readonly #unit: Unit;
  readonly #marksConstructs: boolean;
  readonly dialect: Dialect;
  /** Whether any text has led into a client-side template or a conditional comment. */
  hasEmbedded = false;
  /** The context in which each output was first decided, to name it if another disagrees. */
  readonly firstContexts: Map<Output, Context> = new Map();

  constructor(unit: Unit, marksConstructs: boolean) {
    this.#unit = unit;
    this.dialect = dialectOf(unit);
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
    const scan = scanText(context, {
      text,
      ahead,
      next: output.next,
      marksConstructs: this.#marksConstructs,
      dialect: this.dialect,
    });
    this.hasEmbedded ||= scan.context.inner !== undefined;
    this.#report(output, scan.problem);
    return { context: scan.context, steps: scan.steps() };
  }

  throughStatic(output: StaticOutput, from: Context): Context[] {
    const { context, steps } = this.#scan(output, from, output.text, aheadOf(output.next));
    if (!output.steps) {
      output.steps = steps;
      this.firstContexts.set(output, from);
    } else if (!isJustText(output.steps, output.text) || !isJustText(steps, output.text)) {
      const agreed = reconcileText(output.steps, steps, [this.firstContexts.get(output) ?? from, from]);
      if (agreed) output.steps = agreed;
      else this.#disagree(output, from);
    }
    return [context];
  }

  #record(output: ValueOutput, landing: Landing, context: Context, from: Context): void {
    const known = output.landing;
    if (!known) {
      output.landing = landing;
      this.firstContexts.set(output, context);
      return;
    }
    const before = reconcile(known.before, landing.before, [from]);
    const unshared = { guards: [], conversions: [], before: [] };
    if (before && same({ ...known, ...unshared }, { ...landing, ...unshared })) {
      known.before = before;
      addMissing(known.guards, landing.guards);
      addMissing(known.conversions, landing.conversions);
    } else if (before && isQueryInOne([known, landing], [this.firstContexts.get(output) ?? context, context])) {
      if (known.encoder.name === "queryValue") output.landing = { ...landing, before };
      this.#report(output, encodingProblems.queryInSomeBranches());
    } else this.#disagree(output, context);
  }

  /** Takes one context through the value, and through the text that is written or left out with it. */
  #land(output: ValueOutput, from: Context, isRaw: boolean, open: string, close: string): Landed {
    const afterAll = aheadOf(output.next);
    const following = aheadOfValue(output);
    const before = this.#scan(output, from, open, { kind: "value", following });
    const { choice, after } = choose(before.context, following, this.dialect);
    const { encoder, inAttribute = false, guards = [], conversions = [], problem, tagProblem } = choice;
    this.#report(output, tagProblem ?? (isRaw ? undefined : problem));
    const ends = after.map((context) => this.#scan(output, context, close, afterAll));
    const isHeld = before.context.held !== undefined;
    const landing = {
      encoder,
      inAttribute,
      isHeld,
      guards,
      conversions,
      before: before.steps,
      after: ends[0]?.steps ?? [],
    };
    this.#record(output, landing, before.context, from);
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
