import * as prettier from "prettier";
import plugin from "../../packages/formatter/src/index.ts";

// Otherwise Prettier hides what a plugin throws while it embeds.
process.env.PRETTIER_DEBUG = "1";

export function format(text: string, options: prettier.Options = {}): Promise<string> {
  return prettier.format(text, { filepath: "Views/Index.tshtml", plugins: [plugin], ...options });
}
