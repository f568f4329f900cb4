import { sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { inspect, types } from "node:util";
import { projectProblems, SourceFile, within } from "@razorts/diagnostics";
import { invalidCodeFindings } from "@razorts/loaders/imported-code";
import { templateLocation } from "@razorts/mvc/code-frame";
import { type Notice, noticeOf } from "@razorts/overlay";
import { displayPath } from "@razorts/project/files";

const MOST_CAUSES = 5;
const OWN_FOLDER = new URL("..", import.meta.url);
const FOREIGN_FRAME = /^\s+at (?:.*[\\/]node_modules[\\/]|(?:async |.* \()?node:|.*\(<anonymous>\)$)/;

/** Without the frames of Node, razorts and other packages, and with paths from the project. */
function tidy(text: string, cwd: string): string {
  const own = [OWN_FOLDER.href, fileURLToPath(OWN_FOLDER)];
  const isOurs = (line: string) => /^\s+at /.test(line) && own.some((folder) => line.includes(folder));
  return text
    .split("\n")
    .filter((line) => !FOREIGN_FRAME.test(line) && !isOurs(line))
    .join("\n")
    .replaceAll(`${pathToFileURL(cwd).href}/`, "")
    .replaceAll(cwd + sep, "")
    .replace(/\?razorts=\d+/g, "");
}

function stacksOf(error: Error): string {
  const stacks = [String(error.stack)];
  for (let { cause } = error; cause !== undefined && stacks.length <= MOST_CAUSES; cause = Object(cause).cause) {
    stacks.push(`Caused by: ${types.isNativeError(cause) ? cause.stack : inspect(cause)}`);
  }
  return stacks.join("\n");
}

/** With the template's line, where the stack leads to one. */
export function describeError(error: unknown, cwd: string): Notice {
  const [invalidCode] = invalidCodeFindings(error, cwd);
  if (invalidCode) return noticeOf(invalidCode);
  if (!types.isNativeError(error) && !(error instanceof Error))
    return { message: `This was thrown: ${inspect(error)}` };

  const message = tidy(`${error.name}: ${error.message}`, cwd);
  const stacks = tidy(stacksOf(error), cwd);
  const stack = (stacks.startsWith(message) ? stacks.slice(message.length) : stacks).replace(/^\n| {2}(?= *at )/g, "");
  const location = templateLocation(String(error.stack), String(error.message));
  if (!location) return { message, stack };
  const { file, source } = location;
  const offset = new SourceFile(file, source).offsetAt(location);
  const word = /^[\p{ID_Continue}$]+/u.exec(source.slice(offset, offset + 100))?.[0];
  const shownAs = displayPath(cwd, file.startsWith("file:") ? fileURLToPath(file) : file);
  const { place, frame } = noticeOf(
    within(shownAs, source, projectProblems.renderFailed("", true), offset, word?.length),
  );
  return { place, message, frame, stack };
}
