import type { Settings } from "../model/settings.ts";

const SAMPLE = `@model { url: string; items: string[] }
@{ ViewData["Title"] = "Sample"; }
@for (const item of Model.items) {
  @if (item) { <a href="@Model.url" class="a @item">@item</a> }
}`;

/** A build with nothing to do does not load the compiler, which would leave that to the first save. */
export async function warmCompiler({ emit }: Settings): Promise<void> {
  const [{ compileView }] = await Promise.all([import("@razorts/codegen"), import("../build/generate.ts")]);
  compileView(SAMPLE, { file: "Views/Sample.tshtml", emit });
}
