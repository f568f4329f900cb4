// Turns each placeholder into calls on the writer.
import { isXml } from "@razorts/parser";
import { textForTrue } from "@razorts/runtime/rules";
import type { Node } from "../analyse/code-index.ts";
import { isJson, type Landing, type Rule, type Step } from "../contexts/landing.ts";
import { quote } from "../draft/chunk.ts";
import type { Output, StaticOutput, ValueOutput } from "../draft/outputs.ts";
import { conversionsOf, printingTest, type Wrapper } from "./conversions.ts";
import type { Emitter } from "./emitter.ts";
import { encoderFor } from "./encoders.ts";

export function writerOf({ names }: Emitter, inFunction: boolean, isHeld = false): string {
  return (inFunction ? `${names.page}.out` : names.out) + (isHeld ? ".held" : "");
}

const GLIMPSE_LENGTH = 48;

/** A comment that shows which markup a constant holds. It leaves out whatever a tool could read as a directive. */
function glimpse(text: string): string {
  const start = text
    .slice(0, GLIMPSE_LENGTH * 4)
    .replace(/[\s\p{C}]+/gu, " ")
    .trim();
  const shown = /^[^@#]+/.exec(start.slice(0, GLIMPSE_LENGTH).replace(/\p{Cs}$/u, ""))?.[0];
  return shown ? ` // \`${shown}${shown.length < start.length ? "..." : ""}\`` : "";
}

function printStep(emitter: Emitter, output: Output, step: Step): string {
  const { names, constants } = emitter;
  const out = writerOf(emitter, output.inFunction, "isHeld" in step && step.isHeld);
  switch (step.kind) {
    case "text":
      return `${out}.markup(${constants.staticRun(step.text)});${glimpse(step.text)}`;
    case "basePath":
      return `${out}.basePath();`;
    case "release":
      return `${names.call("release")}(${out}, ${constants.place(step.judge, output.source.start)});`;
    case "hold":
    case "nonce":
    case "beginNonceTag":
    case "endNonceTag":
    case "beginContent":
    case "beginConstruct":
    case "endConstruct":
      return `${names.call(step.kind)}(${out});`;
  }
}

/** Each on a line of its own. */
function printSteps(emitter: Emitter, output: Output, steps: readonly Step[] = []): string {
  let code = "";
  for (const step of steps) code += (code && `\n${output.indent}`) + printStep(emitter, output, step);
  return code;
}

/** The writer's method with its arguments, around the value. It also writes `run`, the markup that follows. */
function printCall(emitter: Emitter, output: ValueOutput, encoder: Rule | undefined, run: string): Wrapper {
  const { names, constants, isText } = emitter;
  const { conditional, source } = output;
  const space = ownsSpace(output) ? output.space : "";
  const isAttributeText = encoder?.name === "attributeText";
  const hasFastPath = isAttributeText || (encoder?.name === "htmlText" && !conditional && !space);
  const place = encoder && !hasFastPath ? constants.place(encoder, source.start) : undefined;
  if (conditional) {
    const word = isXml(emitter.kind) ? undefined : textForTrue(conditional.name);
    const whenTrue = word === undefined ? "void 0" : quote(word);
    const args = [quote(conditional.open), quote(conditional.close), whenTrue];
    if (place || run) args.push(place ?? "void 0");
    if (run) args.push(quote(run));
    return [`attribute(${constants.add("_attribute", `${names.call("attribute")}(${args.join(", ")})`)}, `, ")"];
  }
  if (space) return [`attributePart(${constants.staticRun(space)}, ${place ?? "void 0"}, `, ")"];
  const close = run ? `, ${constants.staticRun(run)})` : ")";
  if (place) return [`encode(${place}, `, close];
  if (isText) return ["plain(", close];
  return [isAttributeText ? "attributeText(" : "text(", close];
}

function stepsOf({ steps, text }: StaticOutput): readonly Step[] {
  return steps ?? [{ kind: "text", text, isHeld: false }];
}

/** The markup straight after a value, if the value's call can write it too. That halves the calls in a view. */
function runAfter({ options, isText }: Emitter, output: ValueOutput): string {
  const { next, landing, conditional } = output;
  // A function looks up the current writer for each write, and a checker needs each write in its own place.
  if (options.tolerant || isText || output.inFunction || typeof next !== "object" || next.kind !== "static") return "";
  if (landing?.isHeld || (!conditional && (ownsSpace(output) || landing?.after.length))) return "";
  const [step] = stepsOf(next);
  return step?.kind === "text" && !step.isHeld ? step.text : "";
}

/** Whether null takes the whitespace before it away. In script code null is a value, so it does not. */
function ownsSpace({ space, landing }: ValueOutput): boolean {
  return space !== "" && (!landing || (!isJson(landing.encoder) && landing.before.length === 1));
}

/** An attribute object learns the input's type, where the template spells it out. */
function withInputType(landing: Landing, { inputType }: ValueOutput): Landing {
  const { name, args = [] } = landing.encoder;
  if (name !== "amongAttributes" || !inputType?.startsWith('"')) return landing;
  return { ...landing, encoder: { name, args: args.with(1, JSON.parse(inputType)) } };
}

function emitValue(emitter: Emitter, output: ValueOutput, expression: Node | undefined, run: string): void {
  const { draft, analysis } = emitter;
  const { landing, range, code, source, conditional } = output;
  const head = { start: range.start, end: code.start };
  const tail = { start: code.end, end: range.end };
  if (output.writesItself) {
    draft.replace(head, "");
    draft.replace(tail, ";");
    return;
  }
  const encoder =
    landing && analysis && expression && encoderFor(withInputType(landing, output), analysis.code, expression);
  const before = conditional || ownsSpace(output) ? "" : printSteps(emitter, output, landing?.before);
  const after = conditional ? "" : printSteps(emitter, output, landing?.after);
  const out = writerOf(emitter, output.inFunction, landing?.isHeld);
  let [open, close] = expression?.type === "SequenceExpression" ? ["(", ")"] : ["", ""];
  const wrappers = !expression
    ? []
    : emitter.options.tolerant
      ? printingTest(emitter, output)
      : conversionsOf(emitter, output, out);
  for (const [start, end] of wrappers) [open, close] = [start + open, close + end];
  if (landing?.isHeld) {
    open = `${out}.note(${open}`;
    close += `, ${emitter.source.positionAt(source.start).line})`;
  }
  const [callOpen, callClose] = printCall(emitter, output, encoder, run);
  const call = `${out}.${callOpen}${open}`;
  const separator = `\n${output.indent}`;
  draft.replace(head, before ? before + separator + call : call, source);
  draft.replace(tail, `${close}${callClose};${run && glimpse(run)}${after && separator + after}`);
}

/** What is left of a text once the value before it has written its first run. */
function emitRest(emitter: Emitter, value: ValueOutput, output: StaticOutput): void {
  const rest = printSteps(emitter, output, stepsOf(output).slice(1));
  const range = { start: value.range.end, end: output.range.end };
  emitter.draft.replace(range, rest && `\n${output.indent}${rest}`, output.source);
}

export function emitOutputs(emitter: Emitter): void {
  const expressions = new Map(emitter.analysis?.code.all("ThrowStatement").map((node) => [node.start, node.argument]));
  let written: Output | undefined;
  for (const output of emitter.outputs.values()) {
    if (output.kind === "value") {
      const run = output.writesItself ? "" : runAfter(emitter, output);
      emitValue(emitter, output, expressions.get(output.range.start), run);
      if (!run) continue;
      written = output.next as StaticOutput;
      emitRest(emitter, output, written);
    } else if (output !== written) {
      emitter.draft.replace(output.range, printSteps(emitter, output, stepsOf(output)), output.source);
    }
  }
}
