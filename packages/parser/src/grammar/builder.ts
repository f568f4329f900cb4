import type { IToken } from "chevrotain";
import { leafKindOf } from "../lexer/token.ts";
import type { Node, OwnFields } from "../tree.ts";

type ParentNode = Extract<Node, { children: unknown }>;

/** Appends each token to the innermost open node, so that no character can be left out. */
export class TreeBuilder {
  /** The end of the last token. */
  offset: number;
  #children: Node[] = [];
  readonly #outerChildren: Node[][] = [];
  #canJoin = false;

  constructor(offset: number) {
    this.offset = offset;
  }

  get nodes(): Node[] {
    return this.#children;
  }

  /** Neighbouring text, and neighbouring TypeScript, become one leaf. */
  add(token: IToken): void {
    if (token.image === "") return;
    const kind = leafKindOf(token);
    const start = this.offset;
    this.offset += token.image.length;
    const last = this.#canJoin ? this.#children[this.#children.length - 1] : undefined;
    if (last?.kind === kind) last.end = this.offset;
    else this.#children.push({ kind, start, end: this.offset });
    this.#canJoin = kind === "text" || kind === "typescript";
  }

  /** Keeps the next leaf apart from the last. Gives the offset between them. */
  cut(): number {
    this.#canJoin = false;
    return this.offset;
  }

  append(nodes: Node[]): void {
    for (const node of nodes) {
      this.#children.push(node);
      this.offset = node.end;
    }
    this.#canJoin = nodes.at(-1)?.kind === "text";
  }

  /** Starts a node. Gives its start, which `close` needs. */
  open(): number {
    this.#outerChildren.push(this.#children);
    this.#children = [];
    return this.cut();
  }

  close(start: number, fields: OwnFields<ParentNode>): void {
    const node = fields as ParentNode;
    node.start = start;
    node.end = this.cut();
    // A copy has no spare room, which would be most of a small array.
    node.children = this.#children.slice() as never;
    this.#children = this.#outerChildren.pop() as Node[];
    this.#children.push(node);
  }
}
