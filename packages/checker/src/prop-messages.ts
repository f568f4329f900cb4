// A component's tag is a call with an object. This puts TypeScript's errors about that object in terms of the tag.
import { type Problem, propProblems, type Span } from "@razorts/diagnostics";
import { spanAt, type ViewModule } from "./view-module.ts";

type Wording = Pick<Problem, "message" | "fix" | "fixers">;

const MISSING =
  /^\s*(?:Property '(.+?)' is missing in type|Type .* is missing the following properties from type .*': (.+?)\.?$)/m;
const INCOMPATIBLE = /^\s*Types of property '(.+?)' are incompatible\.\n\s*([\s\S]*)/m;
const NOT_ASSIGNABLE = /^Type '(.*?)' is not assignable to type '(.*?)'(?: with '.*?)?\.(?: Did you mean '(.*)'\?)?$/m;

/** The tag of the innermost call that is open at this offset. */
function tagAround({ spans, code, template }: ViewModule, offset: number): string | undefined {
  const open: Span[] = [];
  for (const { source, generated, verbatim } of spans) {
    if (generated.start > offset) break;
    if (verbatim) continue;
    const text = code.slice(generated.start, generated.end);
    if (text.includes("._write(")) open.push(source);
    if (text.includes(");") && source.start === open.at(-1)?.start && generated.end <= offset) open.pop();
  }
  const name = open.at(-1);
  return name && template.text.slice(name.start, name.end);
}

function wrongType(tag: string, name: string, reason: string, isSlot: boolean): Wording {
  const [line, given = "", type = "", suggestion] = NOT_ASSIGNABLE.exec(reason) ?? [];
  if (!line || !reason.startsWith(line)) return propProblems.doesNotFit(tag, name, reason);
  const wanted = type.replace(/ \| undefined$/, "");
  return propProblems.wrongType(tag, name, { given, wanted, suggestion, isSlot, detail: reason.slice(line.length) });
}

function ofWholeTag(tag: string, message: string): Wording | undefined {
  const [, name, reason = ""] = INCOMPATIBLE.exec(message) ?? [];
  if (name) return wrongType(tag, name, reason, false);
  const [, one, several] = MISSING.exec(message) ?? [];
  const names = one ? [one] : several?.replace(/, and \d+ more$/, "").split(", ");
  return names && propProblems.missing(tag, names.map(unquoted));
}

function unquoted(key: string): string {
  return key.replace(/^"(.*)"$/, "$1");
}

/** Undefined for an error that is not about a tag's props as such. `source` is where it stands in the template. */
export function propWording(module: ViewModule, message: string, generated: Span, source: Span): Wording | undefined {
  const { code, template } = module;
  const isWhole = /\._write\(\w+, $/.test(code.slice(Math.max(generated.start - 40, 0), generated.start));
  // In the author's own objects the colon is theirs too.
  const isKey = code.startsWith(": ", generated.end) && spanAt(module, generated.end)?.verbatim === false;
  const tag = isWhole || isKey ? tagAround(module, generated.start) : undefined;
  if (!tag) return undefined;
  if (isWhole) return ofWholeTag(tag, message);

  const name = unquoted(code.slice(generated.start, generated.end));
  const isSlot = /@slot\s+$/.test(template.text.slice(Math.max(source.start - 40, 0), source.start));
  if (!message.startsWith("Object literal may only")) return wrongType(tag, name, message, isSlot);
  return propProblems.unknown(tag, name, isSlot, /Did you mean to write '(.+)'\?/.exec(message)?.[1]);
}
