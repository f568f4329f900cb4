// The ways to render a page.
import { ChunkReader, toStream } from "./async/stream.ts";
import { guardPromisesOf } from "./base/promises.ts";
import { writePage } from "./pages/compose.ts";
import type { Definition } from "./pages/definition.ts";
import { FragmentSearch } from "./pages/fragments.ts";
import type { RenderOptions } from "./pages/options.ts";
import { Page } from "./pages/page.ts";
import { Render } from "./pages/render.ts";
import { encodePage, newByteWriter, toOwn } from "./writers/bytes.ts";
import { collect } from "./writers/cursor.ts";
import { isWaiting, outcomeOf } from "./writers/outcome.ts";
import { StringWriter } from "./writers/string-writer.ts";
import type { Writer } from "./writers/writer.ts";

const NO_OPTIONS: RenderOptions = {};

export function newPage(
  view: Definition,
  model: unknown,
  options: RenderOptions | undefined,
  allowsAsync: boolean,
): Page {
  return new Page(new Render(view, options ?? NO_OPTIONS, allowsAsync), view, model, "view", undefined);
}

function run(page: Page, out: Writer, signal: AbortSignal | undefined): void {
  const { render } = page;
  const { fragment } = render.options;
  render.result = out;
  render.out = out;
  signal?.throwIfAborted();
  if (fragment) render.fragment = new FragmentSearch(fragment, page, out);
  writePage(page, out, page.view.starts);
  render.stacks?.finish(out);
}

function runToEnd(page: Page, out: Writer): void {
  const { render } = page;
  try {
    run(page, out, render.options.signal);
    if (render.refusal) throw render.refusal;
  } catch (error) {
    if (render.refusal) guardPromisesOf(page.Model);
    const cause = render.refusal ?? error;
    render.blame(cause, page);
    throw render.end(cause);
  }
}

/**
 * Runs the view until it has to wait, and puts any failure in `out.outcome`. `signal` is the caller's own. The one in
 * the page's options is read only if the view waits, because a server creates that one when it is first read.
 */
export function begin(page: Page, out: Writer, signal: AbortSignal | undefined): void {
  try {
    run(page, out, signal);
    if (!isWaiting(out)) return;
    page.render.listenForAbort();
  } catch (error) {
    page.render.blame(error, page);
    outcomeOf(out).fail(error);
  }
  guardPromisesOf(page.Model);
}

export function renderString(view: Definition, model: unknown, options?: RenderOptions): string {
  const page = newPage(view, model, options, false);
  const out = new StringWriter(page, undefined);
  runToEnd(page, out);
  return out.allText();
}

function renderLent(view: Definition, model: unknown, options: RenderOptions | undefined): Uint8Array<ArrayBuffer> {
  const page = newPage(view, model, options, false);
  const out = newByteWriter(page);
  runToEnd(page, out);
  return encodePage(out);
}

export function renderBytes(view: Definition, model: unknown, options?: RenderOptions): Uint8Array<ArrayBuffer> {
  return toOwn(renderLent(view, model, options));
}

export function renderInto(buffer: Uint8Array, view: Definition, model: unknown, options?: RenderOptions): Uint8Array {
  // Not `instanceof`, which fails for a Buffer inside Jest's sandbox.
  if (buffer?.[Symbol.toStringTag] !== "Uint8Array")
    throw new TypeError("The first argument of renderInto must be a Uint8Array or a Buffer.");
  const bytes = renderLent(view, model, options);
  if (bytes.length > buffer.length) return toOwn(bytes);
  buffer.set(bytes);
  return new Uint8Array(buffer.buffer, buffer.byteOffset, bytes.length);
}

export async function renderAsync(view: Definition, model: unknown, options?: RenderOptions): Promise<string> {
  const page = newPage(view, model, options, true);
  const out = new StringWriter(page, undefined);
  begin(page, out, options?.signal);
  if (!out.parts && !out.outcome) return out.peek();
  try {
    let html = await collect(out);
    if (page.render.stacks) html = await page.render.stacks.fill(html);
    page.render.end();
    return html;
  } catch (error) {
    throw page.render.end(error);
  }
}

export function renderStream(
  view: Definition,
  model: unknown,
  options?: RenderOptions,
): ReadableStream<Uint8Array<ArrayBuffer>> {
  const page = newPage(view, model, options, true);
  const out = newByteWriter(page);
  const reader = new ChunkReader(out);
  begin(page, out, options?.signal);
  return toStream(reader);
}
