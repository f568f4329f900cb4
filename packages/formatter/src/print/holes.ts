// Finds the placeholders in what Prettier printed, and puts the holes' own text there.
import type { Doc } from "prettier";
import { utils } from "prettier/doc";
import type { Body, Hole } from "../layout.ts";
import { BODY_PLACEHOLDER, HALF_A_HEAD, IGNORE_PLACEHOLDER, isIgnoreComment, PLACEHOLDER } from "../placeholders.ts";

function isLine(doc: Doc | undefined): boolean {
  return typeof doc === "object" && "type" in doc && (doc.type === "line" || doc.type === "break-parent");
}

/** One flat list in which neighbouring strings are joined, so that a placeholder is in one piece. */
function flatten(docs: Doc[]): Doc[] {
  const flat: Doc[] = [];
  for (const doc of docs.flat()) {
    const last = flat.at(-1);
    if (typeof doc === "string" && typeof last === "string") flat[flat.length - 1] = last + doc;
    else if (doc !== "" && !HALF_A_HEAD.test(typeof last === "string" ? last : "")) flat.push(doc);
  }
  return flat;
}

export function flattenAll(doc: Doc): Doc[] {
  return flatten([utils.mapDoc(doc, (part) => (Array.isArray(part) ? flatten(part) : part))]);
}

/** A body was printed as an indent around its placeholder, and then a line break. Both go. */
function bodyIndexOf(doc: Doc): number | undefined {
  if (typeof doc !== "object" || Array.isArray(doc) || doc.type !== "indent") return undefined;
  const [only, more] = [doc.contents].flat().filter((part) => !isLine(part));
  const index = typeof only === "string" && !more ? BODY_PLACEHOLDER.exec(only)?.[1] : undefined;
  return index === undefined ? undefined : Number(index);
}

/** Undefined if a placeholder is not found. */
export function fillHoles(doc: Doc, holes: readonly Hole[], fillings: readonly Doc[]): Doc | undefined {
  const isIgnore = (filling: Doc | undefined): filling is string =>
    typeof filling === "string" && isIgnoreComment(filling);
  const ignore = fillings.find(isIgnore);
  const missing = new Set(
    holes.flatMap(({ kind }, index) => (kind === "sign" || isIgnore(fillings[index]) ? [] : index)),
  );
  const take = (index: number): Doc => {
    missing.delete(index);
    return fillings[index] ?? "";
  };
  const filled = utils.mapDoc(flattenAll(doc), (part): Doc => {
    if (typeof part === "string") {
      const text = ignore ? part.replaceAll(IGNORE_PLACEHOLDER, ignore) : part;
      const pieces = text.split(PLACEHOLDER);
      return pieces.length === 1 ? text : pieces.map((piece, at) => (at % 4 === 0 ? piece : piece ? take(+piece) : ""));
    }
    if (!Array.isArray(part)) return part;
    let skipsLine = false;
    return part.flatMap((child): Doc[] => {
      if (skipsLine && isLine(child)) return [];
      const index = bodyIndexOf(child);
      skipsLine = index !== undefined && !(holes[index] as Body | undefined)?.isCase;
      return [index === undefined ? child : take(index)];
    });
  });
  return missing.size === 0 ? filled : undefined;
}
