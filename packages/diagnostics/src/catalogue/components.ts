import { removeLineMark, renameElement, selfClose } from "../fixers/markup.ts";
import { addPattern, bracesAsExpression } from "../fixers/props.ts";
import { error, type Problem, warning } from "../problem.ts";
import { removing } from "../quick-fix.ts";
import type { Span } from "../source-file.ts";

/** RZ7xxx: components. */
export const componentProblems = {
  unknownTag: (name: string, nearest: string | undefined): Problem =>
    warning(
      "RZ7001",
      `No component named \`${name}\` can be reached from this view, so the tag is printed as it stands.`,
      `${nearest ? `Did you mean \`${nearest}\`? ` : ""}A component is a view with \`@props\`, in this folder or in a Components or Shared folder beside or above it. Bring in a package's with \`@import component\`. Write an HTML element in lower case, and one whose name is a variable as \`<@name>\`.`,
      ...(nearest ? [renameElement(nearest)] : []),
      renameElement(name.toLowerCase()),
    ),
  unclosedTag: (name: string, startTag: Span): Problem =>
    error(
      "RZ7002",
      `\`<${name}>\` is a component, and is never closed.`,
      `Add \`</${name}>\` in the same block, or end the tag with \`/>\`.`,
      selfClose(startTag),
    ),
  strayEndTag: (name: string): Problem =>
    error(
      "RZ7003",
      `\`</${name}>\` closes no component in this block.`,
      "Put both tags in the same block, or remove this one.",
      removing(),
    ),
  straySlot: (): Problem =>
    error(
      "RZ7004",
      "`@slot` must stand directly inside a component's tags.",
      'Move it there. For a slot that is not always given, pass markup as a prop: `footer="@(isShown ? <b>...</b> : undefined)"`.',
    ),
  jumpOutOfContent: (keyword: string): Problem =>
    error(
      "RZ7005",
      `\`${keyword}\` cannot leave a component's content, which is rendered before the component runs.`,
      "Move it before the tag, or put `@if` around the part to skip.",
    ),
  codeInTag: (): Problem =>
    error(
      "RZ7006",
      "A component's tag takes attributes and attribute objects, but no statements, computed names or text that stands for attributes.",
      'Give the prop a value that depends on the test, as in `disabled="@isLocked"`, or spread an object: `@({ [name]: value })`.',
    ),
  givenTwice: (name: string, attribute: Span | undefined): Problem =>
    error(
      "RZ7007",
      `The prop \`${name}\` is given twice.`,
      "Remove one. The content between the tags is the prop `children`.",
      ...(attribute ? [removing(attribute)] : []),
    ),
  secondProps: (): Problem =>
    error(
      "RZ7008",
      "A component has one `@props`, and no `@model`: its props are its model.",
      "Keep one `@props` line.",
      removing(),
    ),
  notForComponents: (what: string): Problem =>
    error(
      "RZ7009",
      `A component has no layout, so it cannot use ${what}.`,
      "Put the frame in another component, and hand scripts to the page with `@push`.",
    ),
  tagInTextLine: (name: string): Problem =>
    warning(
      "RZ7010",
      `A line after \`@:\` has no tags, so \`<${name}>\` is printed as it stands.`,
      "Remove the `@:`.",
      removeLineMark,
    ),
  typeAsPattern: (): Problem =>
    error(
      "RZ7011",
      "`@props` starts with a pattern, but this looks like a type.",
      "Name the props first, and give their type after a colon: `@props { title, count }: { title: string; count?: number }`.",
      addPattern,
    ),
  readAfterAwait: (name: string): Problem =>
    warning(
      "RZ7012",
      `This content awaits while the view goes on, so \`${name}\` may have changed by the time it is read here.`,
      "Copy it to a `const` before the tag, or await before the tag.",
    ),
  childrenAsCode: (element: string): Problem =>
    warning(
      "RZ7013",
      `Children are HTML, so in a \`<${element}>\` they are written as one value, and not as code.`,
      `Let the caller write the whole \`<${element}>\` among the children, or take the data as a prop.`,
    ),
  jsxValue: (name: string): Problem =>
    warning(
      "RZ7014",
      `Braces hold no code here, so the prop \`${name}\` gets this as text.`,
      `Write \`${name}="@(value)"\`, or put the text in quotes.`,
      bracesAsExpression,
    ),
};
