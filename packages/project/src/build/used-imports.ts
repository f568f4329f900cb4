// A module declares only the names that its view uses, so most edits to a `_ViewImports` change the code of few views.
import type { Template } from "../model/read-views.ts";

const NAME = String.raw`[A-Za-z_$][\w$]*`;
const SPECIFIER = `(?:type +)?${NAME}(?: +as +${NAME})?`;
const NAMED = String.raw`\{\s*(?:${SPECIFIER}\s*,\s*)*${SPECIFIER}[\s,]*\}`;
const IMPORT = String.raw`@import +(?:type +)?(?:${NAMED}|\* +as +${NAME}|${NAME}) +from +(?:"[^"\\\n]*"|'[^'\\\n]*');?`;
const TYPED_NAME = String.raw`@(?:inject|global) +${NAME}(?:\.${NAME})*(?:\[\])? +${NAME}`;
const PLAIN_LINE = new RegExp(String.raw`^(${IMPORT}|${TYPED_NAME})[ \t\r]*$`, "m");
const PARTS = /^@import +(type +(?=\S+ +(?!['"])|\{))?(\{)?([^}]*?)\}? +from +(['"].*)$/;

interface Binding {
  local: string;
  /** What it stands for, and where. */
  meaning: string;
  /** The type of an `@inject` or `@global`, which may use an import. */
  type?: string;
}

export interface InheritedImports {
  /** All but the plain imports, services and globals. */
  rest: string;
  bindings: Binding[];
}

/** For the `_ViewImports` files of one folder. What it does not recognise stays in `rest`, which every view depends on. */
export function readInheritedImports(files: readonly Template[]): InheritedImports {
  let rest = "";
  const bindings: Binding[] = [];
  for (const { realPath, text } of files) {
    rest += `\0${realPath}\0`;
    for (const [index, part] of text.split(PLAIN_LINE).entries()) {
      if (index % 2 === 1 && !part.startsWith("@import")) {
        const [, type = "", local = ""] = part.split(/ +/);
        bindings.push({ local, meaning: JSON.stringify([rest.length, part]), type });
        continue;
      }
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
  const own = rest + text;
  const code = own + bindings.map(({ local, type = "" }) => (own.includes(local) ? ` ${type}` : "")).join("");
  const hasEscapes = code.includes("\\u");
  const isRepeated = (name: string) => bindings.filter(({ local }) => local === name).length > 1;
  const used = bindings.filter(({ local }) => hasEscapes || code.includes(local) || isRepeated(local));
  return rest + used.map(({ meaning }) => meaning).join();
}
