import { holdsWebContent, isXml } from "@razorts/parser";
import type { Unit } from "../unit.ts";

/** The rules by which a whole view is read. */
export interface Dialect {
  isXml: boolean;
  /** False for XML with no SVG or HTML in it, where no element or attribute runs code. */
  isWeb: boolean;
  /** Whether the markup in a client-side template or a conditional comment is followed. */
  followsEmbedded: boolean;
}

export function dialectOf({ kind, source, followsEmbedded }: Unit): Dialect {
  return { isXml: isXml(kind), isWeb: holdsWebContent(kind, source.text), followsEmbedded };
}
