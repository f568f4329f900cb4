import { removeLineMark } from "../fixers/markup.ts";
import { error, type Problem, warning } from "../problem.ts";
import { removing, writing } from "../quick-fix.ts";
import type { Span } from "../source-file.ts";

/** RZ6xxx: helpers and tag helpers. */
export const formProblems = {
  notAPath: (): Problem =>
    error(
      "RZ6001",
      "A field must be a chain of properties and indexes, with no calls or operators.",
      'Write a path such as `m => m.Lines[i].Qty` or `asp-for="Lines[i].Qty"`. For a computed value, use the helper without `For`.',
    ),
  unknownTagAttribute: (name: string, suggestion: string | undefined, attribute: Span): Problem =>
    error(
      "RZ6002",
      `\`${name}\` is not a tag helper's attribute.`,
      suggestion
        ? `Did you mean \`${suggestion}\`?`
        : "Remove it. Fields take `asp-for`, and links and forms take `asp-action`, `asp-controller` and `asp-route-*`.",
      suggestion ? writing(suggestion) : removing(attribute),
    ),
  misplacedTagAttribute(name: string, elements: readonly string[], attribute: Span): Problem {
    const list = elements.map((element) => `\`<${element}>\``).join(", ");
    return error(
      "RZ6003",
      `\`${name}\` does nothing on this element.`,
      `Use it on ${list}, or remove it.`,
      removing(attribute),
    );
  },
  tagAttributeOnComponent: (name: string, attribute: Span): Problem =>
    error(
      "RZ6003",
      `\`${name}\` does nothing on a component's tag.`,
      "Write it on the element inside the component, and give it its value through a prop.",
      removing(attribute),
    ),
  conflictingTagAttributes: (name: string, other: string, attribute: Span): Problem =>
    error(
      "RZ6004",
      `\`${name}\` cannot stand in one tag with \`${other}\`.`,
      "Remove one of them.",
      removing(attribute),
    ),
  badTagValue: (name: string, wanted: string): Problem =>
    error("RZ6005", `This is not a value that \`${name}\` can take here.`, `Give it ${wanted}.`),
  missingTagEnd: (element: string): Problem =>
    error(
      "RZ6006",
      `This \`<${element}>\` gets content from its tag helper, but its end tag is not in the same block.`,
      `Write \`</${element}>\` in the block that has the start tag, before the end of any element around it.`,
    ),
  missingTagAttribute: (name: string, needed: string): Problem =>
    error("RZ6007", `With \`${name}\`, this tag also needs \`${needed}\`.`, `Add \`${needed}\`.`),
  replacedContent: (content: Span): Problem =>
    warning(
      "RZ6008",
      "The field's value replaces the content of this `<textarea>`.",
      "Leave the element empty. Put a first value in the model, or a hint in `placeholder`.",
      removing(content),
    ),
  tagHelperInTextLine: (): Problem =>
    warning(
      "RZ6009",
      "A line that starts with `@:` is text, so its `asp-*` attribute is printed as it stands.",
      "Remove the `@:`, or use `<text>...</text>`.",
      removeLineMark,
    ),
  versionWithoutUrl: (attribute: Span): Problem =>
    error(
      "RZ6020",
      "`asp-append-version` adds to a `src` or `href`, and this tag has neither.",
      "Add one, or remove it.",
      removing(attribute),
    ),
};
