import { error, type Problem, warning } from "../problem.ts";

export function notAPath(): Problem {
  return error(
    "RZ6001",
    "A field must be a chain of properties and indexes, with no calls or operators.",
    'Write a path such as `m => m.Lines[i].Qty` or `asp-for="Lines[i].Qty"`. For a computed value, use the helper without `For`.',
  );
}

export function unknownTagAttribute(name: string, suggestion: string | undefined): Problem {
  return error(
    "RZ6002",
    `\`${name}\` is not a tag helper's attribute.`,
    suggestion
      ? `Did you mean \`${suggestion}\`?`
      : "Remove it. Fields take `asp-for`, and links and forms take `asp-action`, `asp-controller` and `asp-route-*`.",
  );
}

export function misplacedTagAttribute(name: string, elements: readonly string[]): Problem {
  const list = elements.map((element) => `\`<${element}>\``).join(", ");
  return error("RZ6003", `\`${name}\` does nothing on this element.`, `Use it on ${list}, or remove it.`);
}

export function conflictingTagAttributes(name: string, other: string): Problem {
  return error("RZ6004", `\`${name}\` cannot stand in one tag with \`${other}\`.`, "Remove one of them.");
}

export function badTagValue(name: string, wanted: string): Problem {
  return error("RZ6005", `This is not a value that \`${name}\` can take here.`, `Give it ${wanted}.`);
}

export function missingTagEnd(element: string): Problem {
  return error(
    "RZ6006",
    `This \`<${element}>\` gets content from its tag helper, but its end tag is not in the same block.`,
    `Write \`</${element}>\` in the block that has the start tag.`,
  );
}

export function missingTagAttribute(name: string, needed: string): Problem {
  return error("RZ6007", `With \`${name}\`, this tag also needs \`${needed}\`.`, `Add \`${needed}\`.`);
}

export function replacedContent(): Problem {
  return warning(
    "RZ6008",
    "The field's value replaces the content of this `<textarea>`.",
    "Leave the element empty. Put a first value in the model, or a hint in `placeholder`.",
  );
}

export function tagHelperInTextLine(): Problem {
  return warning(
    "RZ6009",
    "A line that starts with `@:` is text, so its `asp-*` attribute is printed as it stands.",
    "Remove the `@:`, or use `<text>...</text>`.",
  );
}
