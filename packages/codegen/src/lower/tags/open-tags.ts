// Tags are flat in the tree, so what a start tag has to do at its end tag waits here.
import type { Attribute, EndTag, Expression, MarkupNode, StartTag } from "@razorts/parser";

export type Siblings = readonly (MarkupNode | Attribute)[];

export interface Ending {
  before?: () => void;
  after?: () => void;
}

function matchEnds(siblings: Siblings): Map<StartTag, number> {
  const ends = new Map<StartTag, number>();
  const open = new Map<string | undefined, StartTag[]>();
  for (const [index, node] of siblings.entries()) {
    if (node.kind !== "startTag" && node.kind !== "endTag") continue;
    const name = node.name?.toLowerCase();
    const stack = open.get(name) ?? [];
    open.set(name, stack);
    const start = node.kind === "endTag" ? stack.pop() : undefined;
    if (start) ends.set(start, index);
    else if (node.kind === "startTag" && !node.selfClosing) stack.push(node);
  }
  return ends;
}

export class OpenTags {
  readonly endings: Map<EndTag, Ending> = new Map();
  /** The variables of the `select` elements around what is being lowered. */
  readonly selects: string[] = [];
  /** Expressions that a tag helper has already evaluated, each with the variable that holds it. */
  readonly standIns: Map<Expression, string> = new Map();
  /** How many attribute values that are code stand around what is being lowered. */
  openValues = 0;
  readonly #ends = new Map<Siblings, Map<StartTag, number>>();

  /** The index of the element's end tag, if that is among the same siblings. */
  endOf(tag: StartTag, siblings: Siblings): number | undefined {
    const ends = this.#ends.get(siblings) ?? matchEnds(siblings);
    this.#ends.set(siblings, ends);
    return ends.get(tag);
  }
}
