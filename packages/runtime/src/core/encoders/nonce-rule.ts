import { localName } from "./attribute-kinds.ts";
import { readAttributes, tagNameEnd } from "./merge-attributes.ts";
import { decodeReferences } from "./references.ts";

/** Whether a start tag, given up to its last attribute, holds or loads a script or style and has no nonce. */
export function needsNonce(html: string): boolean {
  const nameEnd = tagNameEnd(html);
  const { attributes, end } = readAttributes(html, nameEnd);
  const last = attributes.at(-1);
  // After a bare `name=`, the nonce would be read as that attribute's value.
  if (html.slice(end).trim() !== "" || (last?.value === "" && /=\s*$/.test(last.html))) return false;
  const find = (wanted: string): string | undefined =>
    attributes.find(({ name }) => name.toLowerCase() === wanted)?.value;
  if (find("nonce") !== undefined) return false;
  const element = localName(html.slice(1, nameEnd).toLowerCase());
  if (element !== "link") return element === "script" || element === "style";
  const rel = decodeReferences(find("rel") ?? "");
  if (/(?:^|\s)(?:stylesheet|modulepreload)(?:\s|$)/i.test(rel)) return true;
  return /(?:^|\s)preload(?:\s|$)/i.test(rel) && /^(?:script|style)$/i.test(decodeReferences(find("as") ?? ""));
}
