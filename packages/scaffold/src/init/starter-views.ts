import { rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { isComponent, viewKindOf } from "@razorts/codegen";
import { readViews, type Template } from "@razorts/project";
import { displayPath, errorCode, isFolder, makeFolder } from "@razorts/project/files";
import type { InitStep } from "./step.ts";

const FIRST_VIEW = "Home/Index";
const LAYOUT = "Shared/_Layout";
const COMPONENT = "Components/Heading";
const VIEW_START = "_ViewStart";

const STARTERS: Record<string, string> = {
  [VIEW_START]: `@{
  Layout = "_Layout";
}
`,
  [LAYOUT]: `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>@ViewData["Title"]</title>
  </head>
  <body>
    <main>
      @RenderBody()
    </main>
    @RenderSection("Scripts", false)
  </body>
</html>
`,
  [COMPONENT]: `@props { children, ...rest }: { children: Markup } & Attributes
<h1 @rest>@children</h1>
`,
  [FIRST_VIEW]: `@model { name: string } | undefined
@{
  ViewData["Title"] = "Home";
}
<Heading>Hello, @(Model?.name ?? "world")!</Heading>
`,
};

/** Writes the starters that are missing, but leaves existing pages as they render. Says whether our first view is there. */
export function addStarterViews(views: string, cwd: string, onStep: (step: InitStep) => void): boolean {
  const templates = isFolder(views) ? readViews({ views, cwd }).templates : [];
  const named = (name: string) => templates.find((template) => template.name.toLowerCase() === name.toLowerCase());
  const theirs = templates.filter(({ name, text }) => STARTERS[name] !== text);
  const theirPages = theirs.filter(
    ({ name, text }) => !isComponent(text) && !/(^|\/)_[^/]*$/.test(name) && viewKindOf(name) === "html",
  );

  function add(name: string, text: string): InitStep {
    const existing = named(name) ?? (name === LAYOUT ? named("_Layout") : undefined);
    const path = join(views, `${spellingIn(templates, name)}.tshtml`);
    const what = existing?.shownAs ?? displayPath(cwd, path);
    const skipped = (reason: string): InitStep => ({ verb: "Skipped", what: `${what}: ${reason}` });
    if (existing) return skipped("it exists");
    if (name === VIEW_START && theirPages.length > 0) return skipped("it would give your existing pages a layout");
    if ((name === FIRST_VIEW || name === COMPONENT) && theirPages.length > 0) return skipped("you have pages already");
    return createFile(path, text) ? { verb: "Created", what } : skipped("it exists");
  }

  for (const [name, text] of Object.entries(STARTERS)) onStep(add(name, text));
  return theirPages.length === 0;
}

/** Keeps to `shared/` where the project spells it so. */
function spellingIn(templates: readonly Template[], name: string): string {
  const folder = name.slice(0, name.lastIndexOf("/") + 1);
  const neighbour = templates.find((template) => template.name.toLowerCase().startsWith(folder.toLowerCase()));
  return (neighbour?.name.slice(0, folder.length) ?? folder) + name.slice(folder.length);
}

/** False if something has that name, even a broken link. */
function createFile(path: string, text: string): boolean {
  makeFolder(dirname(path));
  try {
    writeFileSync(path, text, { flag: "wx" });
    return true;
  } catch (error) {
    if (errorCode(error) === "EEXIST") return false;
    rmSync(path, { force: true });
    throw error;
  }
}
