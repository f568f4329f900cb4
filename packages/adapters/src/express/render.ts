// What `res.render` needs, through the middleware and through the view engine.
import { type Answer, type NamedRenderOptions, WholePage } from "@razorts/runtime/serving";
import { toBuffer } from "../node/sending.ts";

/** The first of the locals to name a layout decides. Only `false` counts, so that no query value can pick a view. */
export function layoutOption(...locals: { layout?: unknown }[]): NamedRenderOptions | undefined {
  const layout = locals.find((each) => each.layout !== undefined)?.layout;
  return layout === false ? { layout } : undefined;
}

export async function textOf(render: () => WholePage | Promise<Answer>): Promise<string> {
  const page = await render();
  if (!page) throw new Error("The client left before the view had rendered.");
  if (page instanceof WholePage) return page.bytes.take((bytes) => toBuffer(bytes).toString());
  const chunks: Uint8Array[] = [];
  for (let chunk = await page.next(); chunk; chunk = await page.next()) chunks.push(chunk);
  return Buffer.concat(chunks).toString();
}
