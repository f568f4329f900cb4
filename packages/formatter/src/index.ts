// `razorts/prettier`. Prettier loads the plugin and lends it its printers, so razorts does not depend on Prettier.
import { type Diagnostic, SourceFile } from "@razorts/diagnostics";
import { viewKindOf } from "@razorts/parser";
import type { Doc, Options, Parser, ParserOptions, Plugin, Printer, SupportLanguage } from "prettier";
import { findError } from "./errors.ts";
import { preformattedComponents, savedLineEnding } from "./files.ts";
import { format } from "./format.ts";
import { DEFAULT_STYLE, type Style, verbatim } from "./print/printer.ts";

/** The only node that Prettier sees. */
interface Root {
  type: "template";
  text: string;
  file: string;
  formatsScripts: boolean;
}

type TextToDoc = (text: string, options: Options) => Promise<Doc>;

/** In the form that Prettier and its editor plugins read. */
function toSyntaxError(text: string, { code, message, fix, line, column, end, file }: Diagnostic): SyntaxError {
  const loc = { start: { line, column }, end: new SourceFile(file, text).positionAt(end) };
  return Object.assign(new SyntaxError(`${code}: ${`${message} ${fix}`.trim()} (${line}:${column})`), { loc });
}

function parse(text: string, options: ParserOptions): Root {
  const file = options.filepath?.replaceAll("\\", "/") ?? "template.tshtml";
  const error = findError(text, file);
  if (error) throw toSyntaxError(text, error);
  const formatsScripts = options.embeddedLanguageFormatting !== "off";
  // Only `embed` can reach Prettier's printers, and a template's own TypeScript is no embedded language.
  options.embeddedLanguageFormatting = "auto";
  if (viewKindOf(file) === "text") options.endOfLine = savedLineEnding(file, text) ?? options.endOfLine;
  return { type: "template", text, file, formatsScripts };
}

/** Other plugins may replace the TypeScript parser, and would remove an import that seems unused. */
function withoutReplacements(plugins: Options["plugins"] = []): Options["plugins"] {
  const readsTypeScript = plugins.filter((plugin) => (plugin as Plugin).parsers?.typescript);
  return plugins.filter((plugin) => !readsTypeScript.includes(plugin, 1));
}

function styleOf({ formatsScripts }: Root, options: Options, textToDoc: TextToDoc): Style {
  const { printWidth, tabWidth, useTabs, bracketSameLine, singleAttributePerLine } = { ...DEFAULT_STYLE, ...options };
  const plugins = withoutReplacements(options.plugins);
  const docs = new Map<string, Promise<Doc | undefined>>();
  const toDoc: Style["toDoc"] = (code, own) => {
    const key = `${own.parser} ${own.singleQuote} ${code}`;
    // As in TSX, a generic arrow needs its comma. What a tagged template holds is a string, and so must not change.
    const filepath = /ts|typescript/.test(`${own.parser}`) ? "view.tsx" : undefined;
    const all: Options = { ...own, plugins, filepath, embeddedLanguageFormatting: "off" };
    if (!docs.has(key))
      docs.set(
        key,
        textToDoc(code, all).catch(() => undefined),
      );
    return docs.get(key) as Promise<Doc | undefined>;
  };
  return { printWidth, tabWidth, useTabs, bracketSameLine, singleAttributePerLine, formatsScripts, toDoc };
}

const parser: Parser<Root> = { astFormat: "tshtml", parse, locStart: () => 0, locEnd: ({ text }) => text.length };

const printer: Printer<Root> = {
  getVisitorKeys: () => [],
  print: ({ node }) => verbatim(node.text),
  embed:
    ({ node }, options) =>
    async (textToDoc) => {
      const { text, file } = node as Root;
      const isStrict = options.htmlWhitespaceSensitivity === "strict";
      const reading = { file, isStrict, isPreformatted: preformattedComponents(file) };
      return [verbatim(await format(text, reading, styleOf(node, options, textToDoc)))];
    },
};

export const languages: SupportLanguage[] = [
  { name: "razorts", parsers: ["tshtml"], extensions: [".tshtml"], vscodeLanguageIds: ["tshtml"] },
];
export const parsers: Record<string, Parser> = { tshtml: parser };
export const printers: Record<string, Printer> = { tshtml: printer };

const plugin: Plugin = { languages, parsers, printers };
export default plugin;
