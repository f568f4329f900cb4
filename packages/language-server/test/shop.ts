// A project for tests. razorts is not installed in it, and it has never been built.
export const SHOP = {
  "package.json": '{ "type": "module" }',
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      strict: true,
      module: "nodenext",
      lib: ["es2023"],
      noUnusedLocals: true,
      verbatimModuleSyntax: true,
    },
    include: ["src"],
  }),
  "src/models.ts": `export interface Product {
  /** What the label says. */
  title: string;
  price: number;
}
export interface Shop {
  name: string;
  products: Product[];
  owner?: { email: string };
}
export interface Clock {
  now(): Date;
}
export function money(amount: number, currency: string): string {
  return amount + currency;
}
`,
  "src/main.ts": 'import { render } from "../generated/Home/Note.view.js";\nrender({ note: "Hello" });\n',
  "Views/_ViewImports.tshtml": '@import type { Clock, Product, Shop } from "../src/models.js"\n@inject Clock clock\n',
  "Views/_ViewStart.tshtml": '@{ Layout = "_Layout"; }\n',
  "Views/Home/Index.tshtml": "@model Shop\n<h1>@Model.name</h1>\n<p>@Model.products[0]?.title, @clock.now()</p>\n",
  "Views/Home/Note.tshtml": "@model { note: string }\n<p>@Model.note</p>\n@section Footer { <i>End</i> }\n",
  "Views/Admin/_Menu.tshtml": "<nav>@clock.now()</nav>\n",
  "Views/Shared/_Layout.tshtml": '@RenderBody()\n@RenderSection("Footer", false)\n@RenderSection("Scripts", false)\n',
  "Views/Shared/_Wide.tshtml": '@model { wide: true }\n@RenderBody()\n@RenderSection("Side")\n',
  "Views/Shared/_Product.tshtml": "@model Product\n<li>@Model.title</li>\n",
};

export const INDEX = "Views/Home/Index.tshtml";
