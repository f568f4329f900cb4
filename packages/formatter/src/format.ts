import { findError } from "./errors.ts";
import { Unformattable } from "./layout.ts";
import { findChanges } from "./meaning.ts";
import { printTemplate } from "./print/markup.ts";
import { type Style, toText } from "./print/printer.ts";
import { type ReadOptions, readTemplate, type Template } from "./read/template.ts";

const MOST_ATTEMPTS = 12;
const MOST_PASSES = 5;

function tryToRead(text: string, options: ReadOptions): Template | undefined {
  try {
    return readTemplate(text, options);
  } catch (error) {
    if (error instanceof Unformattable) return undefined;
    throw error;
  }
}

/** Prints the template and reads the result. An item that came to mean something else is left as it was written. */
async function formatOnce(template: Template, options: ReadOptions, style: Style): Promise<Template> {
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    const text = toText(style, await printTemplate({ ...template, ...style, isIndented: false }));
    const formatted = text === template.text ? undefined : tryToRead(text, options);
    if (!formatted) break;
    const changes = findChanges(template, formatted);
    if (changes.length === 0) return formatted;
    const culprits = changes.map((change) => {
      let place = change;
      while (place && template.frozen.has(place.item)) place = place.outer;
      return place?.item;
    });
    if (culprits.every((item) => !item)) break;
    for (const item of culprits) if (item) template.frozen.add(item);
  }
  return template;
}

/**
 * Line breaks that one pass adds count as the author's in the next, so it goes on until nothing changes. That is why
 * a second run has nothing to do. `text` has no errors, and its lines end in `\n`.
 */
export async function format(text: string, options: ReadOptions, style: Style): Promise<string> {
  let template = tryToRead(text, options);
  for (let pass = 0; template && pass < MOST_PASSES; pass++) {
    const next = await formatOnce(template, options, style);
    if (next === template) return pass > 0 && findError(next.text, options.file) ? text : next.text;
    template = next;
  }
  return text;
}
