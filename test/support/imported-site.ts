// A site whose views are imported as .tshtml files, for each tool that can do so.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import type { Files } from "./files.ts";
import { consumerProject } from "./package.ts";

export const TOOLS = { vite: process.env.TESTED_VITE ?? "node_modules/vite", tsx: "node_modules/tsx" };

const SITE = {
  "lib/shout.ts": 'import { mark } from "./mark";\nexport const shout = (text: string): string => text + mark;',
  "lib/mark.ts": 'export const mark: string = "!";',
  "common/_Linked.tshtml": '@import { mark } from "../lib/mark.js"\nlinked@(mark)',
  "Views/_ViewImports.tshtml": '@import { shout } from "../lib/shout.js"',
  "Views/_ViewStart.tshtml": '@{ Layout = "_Layout"; }',
  "Views/Shared/_Layout.tshtml": "<main>@RenderBody()</main>",
  "Views/Shared/_Row.tshtml": Buffer.from("\uFEFF<Slanted>é @Model</Slanted>", "utf16le"),
  "Views/Components/Slanted.tshtml": "@props { children }\n<i>@children</i>\n",
  "Views/Home/Index.tshtml": '@model { name: string }\n@shout(Model.name)<partial name="_row" model="1" />',
  "Views/Home/Computed.tshtml": "@Html.Partial(Model, 2)",
  "src/mail/Welcome.tshtml": '@{ Layout = "_Frame"; }<partial name="parts/_Sign" />',
  "src/mail/parts/_Sign.tshtml": "sign",
  "src/mail/Shared/_Frame.tshtml": "[@RenderBody()]",
  "src/page.js": `
    import Index, { render } from "../Views/Home/Index.tshtml";
    import Computed from "../Views/Home/Computed.tshtml";
    import Row from "../Views/Shared/_Row.tshtml";
    import Linked from "../Views/Shared/_Linked.tshtml";
    import Sign from "./mail/parts/_Sign.tshtml";
    import Welcome from "./mail/Welcome.tshtml";
    const definition = (view) => view[Symbol.for("razorts.definition")];
    const isReached = (from, view) => definition(from).finder.lookUp("/" + view.name, "") === definition(view);
    export const result = [
      render({ name: "<Ann>" }), Computed.render("_Row"), Computed.render("_Linked"), Welcome.render(),
      isReached(Index, Row), isReached(Computed, Linked), isReached(Welcome, Sign),
    ];`,
  "main.js": 'import { result } from "./src/page.js";\nconsole.log(JSON.stringify(result));',
};

/** What src/page.js exports. Each `true` says that a view is one module, imported or reached by name. */
export const RESULT = [
  "<main>&lt;Ann&gt;!<i>é 1</i></main>",
  "<main><i>é 2</i></main>",
  "<main>linked!</main>",
  "[sign]",
  true,
  true,
  true,
];

export function importedSite(files: Files = {}) {
  const project = consumerProject({ ...SITE, ...files }, TOOLS);
  symlinkSync("../../common/_Linked.tshtml", join(project.folder, "Views/Shared/_Linked.tshtml"));
  return project;
}
