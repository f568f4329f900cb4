// The page that `developmentErrors` turns on.
import { ViewNotFoundError } from "@razorts/runtime";
import { escapeHtml } from "@razorts/runtime/serving";
import { type TemplateLocation, templateLocation } from "./code-frame.ts";

const LINES_AROUND = 3;
const MOST_CAUSES = 5;

const STYLE = `
:root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif }
body { max-width: 64rem; margin: 2rem auto; padding: 0 1rem }
h1 { font-size: 1.4rem; color: light-dark(#b3261e, #ffb4ab); white-space: pre-wrap; overflow-wrap: anywhere }
h2 { font-size: 1rem; margin: 2rem 0 .5rem; overflow-wrap: anywhere }
pre { margin: 0; padding: 1rem; overflow: auto; border-radius: 6px; background: #8882; font-size: .875rem }
mark { background: #f443; color: inherit; font-weight: 600 }`;

function section(title: string, html: string): string {
  return `<h2>${escapeHtml(title)}</h2>\n<pre>${html}</pre>\n`;
}

function codeFrame({ file, source, line, column }: TemplateLocation): string {
  const first = Math.max(1, line - LINES_AROUND);
  const lines = source.split(/\r\n|[\r\n]/).slice(first - 1, line + LINES_AROUND);
  const width = String(first + lines.length).length;
  const rows = lines.map((text, index) => {
    const row = escapeHtml(`${String(first + index).padStart(width)} | ${text}`);
    if (first + index !== line) return row;
    return `<mark>${row}</mark>\n${" ".repeat(width)} | ${text.slice(0, column - 1).replace(/[^\t]/g, " ")}^`;
  });
  return section(`${file}:${line}:${column}`, rows.join("\n"));
}

/** Anything can be thrown, even an object that cannot become text. */
function describe(error: unknown): { title: string; message: string; stack: string; cause?: unknown } {
  try {
    const { message = "", stack = "", cause } = Object(error);
    return { title: String(error), message: String(message), stack: String(stack), cause };
  } catch {
    return { title: "A value that is not an Error was thrown.", message: "", stack: "" };
  }
}

export function errorPage(error: unknown, request: Request): string {
  const { title, message, stack } = describe(error);
  const location = templateLocation(stack, message);
  const isMiss = error instanceof ViewNotFoundError && error.searched.length > 0;
  const heading = escapeHtml(isMiss ? (title.split(" These places were tried:")[0] as string) : title);
  let sections = location ? codeFrame(location) : "";
  if (isMiss) sections += section("Places searched", escapeHtml(error.searched.join("\n")));
  for (let level = 0, current = error; current !== undefined && level <= MOST_CAUSES; level++) {
    const described = describe(current);
    sections += section(level === 0 ? "Stack" : "Caused by", escapeHtml(described.stack || described.title));
    current = described.cause;
  }
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>${heading}</title>
<style>${STYLE}</style>
<p>${escapeHtml(`${request.method} ${request.url}`)}</p>
<h1>${heading}</h1>
${sections}<p>This page shows because <code>developmentErrors</code> is on. Keep it off in production.</p>
</html>
`;
}
