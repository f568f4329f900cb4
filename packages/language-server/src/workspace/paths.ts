import { extname } from "node:path";
import { TEMPLATE_EXTENSION } from "@razorts/project";
import { withForwardSlashes } from "@razorts/project/files";
import { URI } from "vscode-uri";

export const SCRIPT_EXTENSION: RegExp = /\.[cm]?[jt]sx?$/;

/** A path as TypeScript spells it. */
export function fileNameOf(uri: URI): string {
  return withForwardSlashes(uri.fsPath);
}

export function uriOf(fileName: string): URI {
  return URI.file(fileName);
}

/** Whether a change here can alter an answer. A name with no extension may be a folder. */
export function isSource(path: string): boolean {
  const mayMatter = TEMPLATE_EXTENSION.test(path) || SCRIPT_EXTENSION.test(path) || /^(\.json)?$/.test(extname(path));
  return mayMatter && !/[\\/]\.(?:git|razorts-[^\\/]*)(?:[\\/]|$)/.test(path);
}
