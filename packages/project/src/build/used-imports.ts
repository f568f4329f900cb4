// A module imports only the names that its view uses, so most edits to a `_ViewImports` change the code of few views.
import type { Template } from "../model/read-views.ts";

const NAME = String.raw`[A-Za-z_$][\w$]*`;
const SPECIFIER = `(?:type +)?${NAME}(?: +as +${NAME})?`;
const NAMED = String.raw`\{\s*(?:${SPECIFIER}\s*,\s*)*${SPECIFIER}[\s,]*\}`;
const PLAIN_IMPORT = new RegExp(
  String.raw`^(@import +(?:type +)?(?:${NAMED}|\* +as +${NAME}|${NAME}) +from +(?:"[^"\\\n]*"|'[^'\\\n]*');?)[ \t\r]*$`,
  "m",
);
const PARTS = /^@import +(type +(?=\S+ +(?!['"])|\{))?(\{)?([^}]*?)\}? +from +(['"].*)$/;

interface Binding {
  local: string;
  /** What it stands for, and where. */
  meaning: string;
}

export interface InheritedImports {
  /** All but the plain imports. */
  rest: string;
  bindings: Binding[];
}

/** For the `_ViewImports` files of one folder. What it does not recognise stays in `rest`, which every view depends on. */
export function readInheritedImports(files: readonly Template[]): InheritedImports {
  let rest = "";
  const bindings: Binding[] = [];
  for (const { realPath, text } of files) {
    rest += `\0${realPath}\0`;
    for (const [index, part] of text.split(PLAIN_IMPORT).entries()) {
      const [, type, brace, list = "", source] = (index % 2 === 1 && PARTS.exec(part)) || [];
      if (source === undefined) rest += part.trim() && `${part.trim()}\n`;
      for (const specifier of list.split(",").filter((each) => each.trim())) {
        const words = specifier.trim().split(/\s+/);
        // The place tells an import from the same line inside a comment.
        bindings.push({
          local: words.at(-1) as string,
          meaning: JSON.stringify([rest.length, type, brace, words, source]),
        });
      }
    }
  }
  return { rest, bindings };
}

/** Stays the same for as long as the view's code does. A name counts as used wherever its letters stand. */
export function usedImports({ rest, bindings }: InheritedImports, text: string): string {
  const code = rest + text;
  const hasEscapes = code.includes("\\u");
  const isRepeated = (name: string) => bindings.filter(({ local }) => local === name).length > 1;
  const used = bindings.filter(({ local }) => hasEscapes || code.includes(local) || isRepeated(local));
  return rest + used.map(({ meaning }) => meaning).join();
}
