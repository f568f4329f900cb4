import { compileView, createViewFolder, type ViewFolder } from "@razorts/codegen";
import type { Diagnostic } from "@razorts/diagnostics";

/** A views folder that has whatever is asked of it, and in which every view is a component. */
const FULL_FOLDER: ViewFolder = { ...createViewFolder([], () => ""), find: (name) => name, isComponent: () => true };

function errorsOf(text: string, file: string, folder?: ViewFolder): Diagnostic[] {
  return compileView(text, { file, folder }).diagnostics.filter(({ severity }) => severity === "error");
}

/** The first error that a build would report, whichever other views there are. */
export function findError(text: string, file: string): Diagnostic | undefined {
  const alone = errorsOf(text, file);
  const among = alone.length > 0 ? errorsOf(text, file, FULL_FOLDER) : [];
  return alone.find((error) => among.some(({ code, start }) => code === error.code && start === error.start));
}
