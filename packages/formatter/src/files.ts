// What the formatter learns from the disk, if the template is there.
import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { showsWhitespace } from "./html.ts";

function read(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return undefined;
  }
}

/** The files that a tag could stand for: more than a build would try, since the views folder is not known here. */
function candidates(file: string, tag: string): string[] {
  const paths: string[] = [];
  for (let folder = resolve(file); folder !== dirname(folder); ) {
    folder = dirname(folder);
    for (const place of ["", "Components", "components", "Shared", "shared"])
      paths.push(`${join(folder, place, ...tag.split("."))}.tshtml`);
  }
  return paths;
}

/** Tells whether a component, or one that it uses, has a `<pre>` or the like, in which its content may land. */
export function preformattedComponents(file: string): (tag: string) => boolean {
  const answers = new Map<string, boolean>();
  function search(from: string, tag: string, seen: Set<string>): boolean {
    return candidates(from, tag).some((path) => {
      const text = seen.has(path) ? undefined : read(path);
      seen.add(path);
      if (!text) return false;
      const tags = new Set(text.match(/(?<=<)[A-Z][\w.-]*/g));
      return showsWhitespace(text) || [...tags].some((inner) => search(path, inner, seen));
    });
  }
  return (tag) => {
    if (!answers.has(tag)) answers.set(tag, /^[\w.-]+$/.test(tag) && search(file, tag, new Set()));
    return answers.get(tag) as boolean;
  };
}

/** Prettier hands over the text with its line endings already changed. */
export function savedLineEnding(file: string, text: string): "crlf" | "lf" | undefined {
  const saved = read(file)?.replace(/^\uFEFF/, "");
  if (saved === text) return "lf";
  return saved?.replaceAll("\r\n", "\n") === text ? "crlf" : undefined;
}
