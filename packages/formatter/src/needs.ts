// Finds the gaps whose whitespace a browser would show. The template becomes a graph of what can be printed after what.
// A gap matters if, on some path, it lies between two inline things with no whitespace before it.
import { isBlock } from "./html.ts";
import type { Body, CodeItem, Content, Element, Gap, Item, Region, Snippet } from "./layout.ts";
import { slice } from "./read/reader.ts";

interface Point {
  kind: "inline" | "block" | "gap" | "join";
  gap: Gap | undefined;
  next: Point[];
  previous: Point[];
}

export interface Setting {
  text: string;
  isStrict: boolean;
  hasWriters: boolean;
}

function link(from: Point, to: Point): Point {
  from.next.push(to);
  to.previous.push(from);
  return to;
}

function isSlot(item: Item): boolean {
  return item.kind === "region" && item.node.kind === "slot";
}

/** Whether the template is a whole page, with nothing printed before or after its `<html>`. */
function isDocument({ items }: Content, text: string): boolean {
  const isPart = (item: Item) =>
    item.kind === "element" ? /^(?:html|head|body)$/.test(item.name) : item.kind !== "word" && item.kind !== "value";
  const count = (name: string) => text.split(new RegExp(`<${name}[\\s>]`, "i")).length - 1;
  return items.every(isPart) && ["html", "head", "body"].every((name) => count(name) <= 1);
}

class Graph {
  readonly points: Point[] = [];
  readonly #setting: Setting;
  readonly #isDocument: boolean;
  /** The names of the elements around. */
  #around: string[] = [];
  /** Where the statements around start and end, which is where a `break` or `continue` may lead. */
  readonly #hubs: Point[] = [];

  constructor(content: Content, setting: Setting) {
    this.#setting = setting;
    this.#isDocument = isDocument(content, setting.text);
    this.#apart((start) => this.#content(content, start));
  }

  #point(kind: Point["kind"], after?: Point, gap?: Gap): Point {
    const point: Point = { kind, gap, next: [], previous: [] };
    this.points.push(point);
    return after ? link(after, point) : point;
  }

  #gap(gap: Gap | undefined, after: Point): Point {
    return gap ? this.#point("gap", after, gap) : after;
  }

  /** Markup that may land anywhere, and so between inline things. */
  #apart(walk: (start: Point) => Point): void {
    const around = this.#around;
    this.#around = around.filter((name) => name === "svg" || name === "math");
    this.#point("inline", walk(this.#point("inline")));
    this.#around = around;
  }

  #content({ items, gaps }: Content, start: Point): Point {
    let at = this.#gap(gaps[0], start);
    for (const [index, item] of items.entries()) at = this.#gap(gaps[index + 1], this.#item(item, at));
    return at;
  }

  #item(item: Item, at: Point): Point {
    switch (item.kind) {
      case "comment":
      case "directive":
        return at;
      case "doctype":
        return this.#point(this.#isDocument && this.#around.length === 0 ? "block" : "inline", at);
      case "element":
        return this.#element(item, at);
      case "region":
        return this.#region(item, at);
      case "code":
        return this.#code(item, at);
      case "value":
        for (const snippet of item.snippets) this.#snippet(snippet, this.#point("inline"));
        return this.#point("inline", at);
      default:
        return this.#point("inline", at);
    }
  }

  #element(element: Element, before: Point): Point {
    const { name, content, endTag } = element;
    if (name === "") return content ? this.#content(content, before) : before;
    const { isStrict } = this.#setting;
    const isShell = /^(?:html|head)$/.test(name) || this.#around.at(-1) === "head";
    const startTag = slice(this.#setting, element.startTag);
    element.isBlock = (!isStrict || isShell) && isBlock(element, startTag, this.#around, this.#isDocument);
    if (this.#around.includes("svg") || this.#around.includes("math")) element.language = undefined;
    const kind = element.isBlock ? "block" : "inline";
    // An option's text may be its value.
    const inside = name === "option" ? "inline" : kind;
    const start = this.#point(inside, this.#point(kind, before));
    if (!content) return this.#point(kind, start);
    // Content that is only whitespace gives a component no children.
    const hasOnlySlots =
      content.items.some(isSlot) && content.items.every((item) => isSlot(item) || item.kind === "comment");
    this.#around.push(name.toLowerCase());
    const end = this.#content(content, hasOnlySlots ? this.#point("block") : start);
    this.#around.pop();
    return endTag ? this.#point(kind, this.#point(inside, end)) : end;
  }

  #region({ node, content }: Region, at: Point): Point {
    if (node.kind !== "fragment") {
      this.#apart((start) => this.#content(content, start));
      return at;
    }
    // It is printed in its place, and also alone.
    const end = this.#content(content, link(this.#point("inline"), this.#point("join", at)));
    this.#point("inline", end);
    return end;
  }

  #code({ body }: CodeItem, at: Point): Point {
    if (!body) return this.#point("inline", at);
    if (!body.isInFunction) return this.#body(body, at);
    this.#apart((start) => this.#body(body, start));
    return at;
  }

  #body({ parts }: Body, start: Point): Point {
    let at = start;
    for (const part of parts) {
      if (part.kind === "snippet") at = this.#snippet(part, at);
      else at = this.#gap(part.after, this.#item(part.item, this.#gap(part.before, at)));
    }
    return at;
  }

  /** Its bodies are taken to run in any order, any number of times. */
  #snippet({ start, end, holes, effects }: Snippet, at: Point): Point {
    const hasCalls = effects.has("call") || holes.some(({ kind }) => kind === "head");
    const writes = effects.has("write") || (hasCalls && this.#setting.hasWriters);
    const isForm = effects.has("form");
    // Only a form that is all of its statement is sure to be written.
    const isSure = isForm && holes.length === 2 && holes[0]?.start === start && holes[1]?.end === end - 1;
    const isBoundary = isSure && !this.#setting.isStrict && !this.#around.includes("form");
    const hub = this.#point(isBoundary ? "block" : writes || isForm ? "inline" : "join", at);
    if (isForm) this.#around.push("form");
    if (effects.has("return")) this.#point("inline", hub);
    for (const outer of this.#hubs) {
      if (effects.has("jump") || (hasCalls && outer.kind === "inline")) link(hub, outer);
    }
    this.#hubs.push(hub);
    for (const hole of holes) {
      if (hole.kind === "head") this.#snippet(hole.value, this.#point("inline"));
      else if (hole.kind === "markup") this.#apart((start) => this.#item(hole.item, start));
      else if (hole.kind === "body" && hole.isInFunction) this.#apart((start) => this.#body(hole, start));
      else if (hole.kind === "body") link(this.#body(hole, hub), hub);
    }
    this.#hubs.pop();
    if (isForm) this.#around.pop();
    return hub;
  }
}

/** The gaps and joins that can be reached from something inline. */
function reach(points: readonly Point[], direction: "next" | "previous", stopsAtSpace: boolean): Set<Point> {
  const reached = new Set<Point>();
  const queue = points.filter(({ kind }) => kind === "inline");
  for (const point of queue) {
    for (const other of point[direction]) {
      if (reached.has(other) || other.kind === "inline" || other.kind === "block") continue;
      reached.add(other);
      if (!(stopsAtSpace && other.gap?.prints)) queue.push(other);
    }
  }
  return reached;
}

/** Of two spaces in a row only the first is needed, so both can never go. */
export function findNeeds(content: Content, setting: Setting): void {
  const { points } = new Graph(content, setting);
  const afterInline = reach(points, "next", true);
  const beforeInline = reach(points, "previous", false);
  for (const point of points) {
    if (point.gap && !(afterInline.has(point) && beforeInline.has(point))) point.gap.need = "any";
  }
}
