import { join } from "node:path";
import type { ViewSummary } from "@razorts/codegen";
import type { Diagnostic } from "@razorts/diagnostics";
import { readIfPresent } from "../files/read-text.ts";

export const MANIFEST_FILE = ".razorts-manifest.json";
const FORMAT = 1;

/** What made some output files, and what they hold. */
export interface ManifestEntry {
  /** A digest of the template, its `_ViewImports`, the settings and the compiler's version. */
  input: string;
  /** What the compiler asked about the other views, and a digest of the answers. */
  questions: string[];
  answers: string;
  /** Digests by path in the output folder. */
  files: Record<string, string>;
  warnings: Diagnostic[];
  /** Lets a build follow pages to their partials without compiling them again. */
  summary?: ViewSummary | undefined;
}

/** It holds no times and no absolute paths, so it is the same bytes wherever the same project is built. */
export interface Manifest {
  /** A digest of the views' names. If it is unchanged, no entry's `questions` need be asked again. */
  names: string;
  /** By template file. The index has the key "". */
  entries: Map<string, ManifestEntry>;
  /** Files of ours that no entry needs, which a build has still to remove. */
  orphans: Map<string, string>;
}

export function readManifestText(out: string): string {
  return readIfPresent(join(out, MANIFEST_FILE)) ?? "";
}

/** A manifest that is missing, damaged or of another format counts as empty, which only costs a full build. */
export function parseManifest(text: string): Manifest {
  try {
    const { format, names, entries, orphans } = JSON.parse(text);
    const manifest: Manifest = { names, entries: new Map(entries), orphans: new Map(orphans) };
    const isSound = [...manifest.entries.values()].every(isEntry) && [...filesOf(manifest).keys()].every(isOutputPath);
    if (format === FORMAT && isSound) return manifest;
  } catch {}
  return { names: "", entries: new Map(), orphans: new Map() };
}

/** An entry to a line, so that a committed manifest gives small diffs. */
export function formatManifest({ names, entries, orphans }: Manifest): string {
  const list = (items: Iterable<unknown>) => `[${[...items].map((item) => `\n${JSON.stringify(item)}`).join()}\n]`;
  return `{"format":${FORMAT},"names":"${names}","entries":${list(entries)},"orphans":${list(orphans)}}\n`;
}

/** Every file that the manifest claims, with its digest. */
export function filesOf({ entries, orphans }: Manifest): Map<string, string> {
  const files = new Map(orphans);
  for (const entry of entries.values()) {
    for (const [path, content] of Object.entries(entry.files)) files.set(path, content);
  }
  return files;
}

function isSummary({ layout, references, definedSections, renderedSections }: ViewSummary): boolean {
  const named = [references, definedSections, renderedSections];
  return typeof layout.kind === "string" && named.every((list) => list.every(({ name }) => typeof name === "string"));
}

function isEntry({ questions, warnings, summary }: ManifestEntry): boolean {
  return (
    (summary === undefined || isSummary(summary)) &&
    questions.every((question) => typeof question === "string") &&
    warnings.every(({ file, message, fix }) => [file, message, fix].every((field) => typeof field === "string"))
  );
}

/** Whatever a manifest says, a build removes only the kinds of file that it writes, and only inside its folder. */
function isOutputPath(path: string): boolean {
  const isOurKind = /^(package\.json|index\.(ts|js|d\.ts))$|\.view\.([tj]s(\.map)?|d\.ts)$/.test(path);
  return isOurKind && !/(^|\/)\.{0,2}\/|\\/.test(path);
}
