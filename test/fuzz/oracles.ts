// What must hold for every template, however broken.
import { parseSync } from "oxc-parser";
import { type CompileViewResult, compileView, SCOPE_CLASSES, SCOPE_NAMES } from "../../packages/codegen/src/index.ts";
import { parseChecked } from "../../packages/parser/test/support.ts";
import type { Input } from "./inputs.ts";
import { folder, loadAndRender, type Results } from "./sandbox.ts";

export type Outcome = "refused" | "compiled" | "rendered";

const MODES = {
  ts: {},
  js: { emit: "js" },
  tolerant: { tolerant: true },
  editor: { tolerant: true, editor: true },
} as const;
const GENERATED_NAME = /(?<![\w$.])(?:_[a-z]\w*|razor_*)(?![\w$])/g;
const CHANGES_BY_ITSELF = /Date|random/;

function check(holds: unknown, fault: string): void {
  if (!holds) throw new Error(fault);
}

function checkPositions({ source, file }: Input, { diagnostics, spans, code }: CompileViewResult): void {
  const lines = source.split(/\r\n?|\n/);
  for (const found of diagnostics) {
    const { start, end, line, column } = found;
    const isInside =
      0 <= start && start <= end && end <= source.length && column >= 1 && column <= lines[line - 1]?.length + 1;
    check(isInside && found.file === file, `${found.code} lies outside the file`);
    check(
      !/\b(?:debugger|throw)\b/.test(found.message) || /debugger|throw/.test(source),
      `${found.code} names a placeholder`,
    );
    checkNames(source, found.message, found.code);
  }
  let reached = 0;
  for (const { source: from, generated: to, verbatim } of spans) {
    check(reached <= to.start && to.start < to.end && to.end <= code.length, "spans overlap or leave the code");
    check(0 <= from.start && from.start <= from.end && from.end <= source.length, "a span leaves the template");
    const isSame =
      source.slice(from.start, from.end).replaceAll("\r", "\n") === code.slice(to.start, to.end).replaceAll("\r", "\n");
    check(!verbatim || isSame, "a verbatim span differs from the template");
    reached = to.end;
  }
}

function checkNames(source: string, message: string, what: string): void {
  for (const [name] of message.matchAll(GENERATED_NAME))
    check(source.toLowerCase().includes(name.toLowerCase()), `${what} names generated code: ${message}`);
}

function checkSyntax(file: string, code: string, what: string): void {
  const { errors } = parseSync(file, code, { sourceType: "module", showSemanticErrors: true });
  const error = errors.find(({ severity }) => severity === "Error");
  check(!error, `${what} is invalid: ${error?.message}`);
}

function checkRenders({ source }: Input, results: Results): void {
  for (const { error = "" } of Object.values(results)) {
    // An engine quotes the code before a call that fails, and that may be ours around the author's mistake.
    if (/^(?:Reference|Type)Error/.test(error) && !/\(\.\.\.\).* is not|not iterable|\.Layout\b/.test(error))
      checkNames(source, error, "a failure");
    const missing = /^ReferenceError: (\w+) is not defined/.exec(error)?.[1] ?? "";
    const isAuthors = source.includes("\\u") || source.includes(missing);
    check(isAuthors && !SCOPE_NAMES.has(missing) && !SCOPE_CLASSES.includes(missing), `${missing} is not in scope`);
  }
  if (CHANGES_BY_ITSELF.test(source)) return;
  const { render, renderBytes, renderAsync } = results;
  check(render.error === renderBytes.error, `string and bytes fail differently: ${render.error}, ${renderBytes.error}`);
  if (render.error) return;
  check(Buffer.from(render.output).equals(renderBytes.output), "string and bytes differ");
  check(source.includes("async") || render.output === renderAsync?.output, "render and renderAsync differ");
}

/** Throws at the first fault. */
export function examine(input: Input): Outcome {
  const { source, file } = input;
  parseChecked(source, file);
  const compiled = Object.entries(MODES).map(([mode, options]) => {
    const result = compileView(source, { file, folder, ...options });
    const error = result.diagnostics.find(({ severity }) => severity === "error");
    checkPositions(input, result);
    if (!error) checkSyntax(mode === "js" ? "view.js" : "view.ts", result.code, `the ${mode} module`);
    if (!error && mode === "js") checkSyntax("view.d.ts", result.declarations, "the declaration");
    return { ...result, error };
  });
  const [ts, js, tolerant] = compiled;
  if (ts.error) return "refused";
  // In `a < b > string`, oxc-transform 0.158 reads type arguments if the last name is one of TypeScript's words.
  const word = /but found `([a-z]+)`/.exec(js.error?.message ?? "")?.[1];
  if (word && new RegExp(`<[^<>]*>\\s*${word}\\b`).test(input.source)) return "refused";
  check(!js.error, `only the js emit fails: ${js.error?.message}`);
  check(!tolerant.error, `only the tolerant compile fails: ${tolerant.error?.message}`);
  if (file.includes("_ViewImports")) return "compiled";
  const results = loadAndRender(js.code, input.model);
  if (results) checkRenders(input, results);
  return results?.renderAsync?.output === undefined ? "compiled" : "rendered";
}
