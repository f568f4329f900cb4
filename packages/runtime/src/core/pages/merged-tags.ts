// A start tag with an attribute object in it is collected whole, so that its attributes can be merged.
import { mergeAttributes, tagNameEnd } from "../encoders/merge-attributes.ts";
import { collect } from "../writers/cursor.ts";
import { beginContent, isAtContentStart } from "../writers/first-newline.ts";
import { isWaiting } from "../writers/outcome.ts";
import { StringWriter } from "../writers/string-writer.ts";
import { beginConstruct } from "../writers/unfinished.ts";
import type { Writer } from "../writers/writer.ts";
import { renderOf } from "./render.ts";

class TagWriter extends StringWriter {
  readonly outer: Writer;

  constructor(outer: Writer) {
    super(outer.page, undefined);
    this.outer = outer;
  }
}

/** Gives the output that is current until `endTag`. */
export function beginTag(out: Writer): Writer {
  const tag = new TagWriter(out);
  renderOf(out).out = tag;
  return tag;
}

export function merged(html: string, { page }: Writer): string {
  return mergeAttributes(html, tagNameEnd(html), page.view.facts.xml !== undefined);
}

/** Writes the tag, and gives the output that was current before it. */
export function endTag(tag: Writer, finish: (html: string, tag: Writer) => string = merged): Writer {
  const { outer } = tag as TagWriter;
  renderOf(outer).out = outer;
  // What the tag has opened, a script or a `<pre>`, goes on in the outer writer.
  if (tag.unfinished) beginConstruct(outer);
  if (isWaiting(tag)) outer.defer(collect(tag), (late, html) => late.raw(finish(html as string, tag)));
  else outer.raw(finish(tag.allText(), tag));
  if (isAtContentStart(tag)) beginContent(outer);
  return outer;
}

/** Where the tag that is being written to `out` will end up. */
export function outputOfTag(out: Writer): Writer {
  return out instanceof TagWriter ? out.outer : out;
}
