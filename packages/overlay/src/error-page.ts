import type { ServerResponse } from "node:http";
import { escapeHtml } from "@razorts/runtime/rules";
import { type PanelNode, STYLE } from "./panel.ts";

function print(node: PanelNode): string {
  if (typeof node === "string") return escapeHtml(node);
  const [tag, className, ...children] = node;
  return `<${tag}${className && ` class="${className}"`}>${children.map(print).join("")}</${tag}>`;
}

/** A page that is only a panel. `script` is the tag of the script that reloads it. */
export function errorPage(title: string, content: PanelNode, script: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>${escapeHtml(title)}</title>
${script}
<style>body { background: #33363f }${STYLE}</style>
${print(content)}
</html>
`;
}

export function sendErrorPage(response: Pick<ServerResponse, "writeHead" | "end">, status: number, html: string): void {
  response.writeHead(status, {
    "Content-Type": "text/html; charset=utf-8",
    "Content-Length": Buffer.byteLength(html),
    "Cache-Control": "no-store",
  });
  response.end(html);
}
