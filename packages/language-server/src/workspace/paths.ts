import { dirname } from "node:path";
import { withForwardSlashes } from "@razorts/cli/src/project/paths.ts";
import { URI } from "vscode-uri";

export const SCRIPT_EXTENSION: RegExp = /\.[cm]?[jt]sx?$/;

/** A path as TypeScript spells it. */
export function fileNameOf(uri: URI): string {
  return withForwardSlashes(uri.fsPath);
}

export function uriOf(fileName: string): URI {
  return URI.file(fileName);
}

/** The folder and those above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}
