import { Reporter, SourceFile } from "@razorts/diagnostics";
import { type ViewKind, viewKindOf } from "@razorts/parser";
import { ComponentTags } from "./component-tags.ts";
import { Draft } from "./draft/draft.ts";
import { Names } from "./draft/names.ts";
import type { Placeholders } from "./draft/outputs.ts";
import type { CompileViewOptions } from "./types.ts";

/** The state of one compilation, handed from stage to stage. */
export interface Unit extends Placeholders {
  options: CompileViewOptions;
  source: SourceFile;
  reporter: Reporter;
  name: string;
  rootName: string;
  kind: ViewKind;
  isText: boolean;
  isViewImports: boolean;
  /** Whether the markup in client-side templates and conditional comments is followed. */
  followsEmbedded: boolean;
  components: ComponentTags;
  names: Names;
  draft: Draft;
}

function nameFromFile(file: string): string {
  const path = file.replaceAll("\\", "/").replace(/\.tshtml$/i, "");
  return /(?:^|\/)views\/(.+)$/i.exec(path)?.[1] ?? path.replace(/^(?:\.\/|(?:\/|[a-z]:\/|\.\.\/).*\/|\/)/i, "");
}

export function createUnit(text: string, options: CompileViewOptions): Unit {
  const source = new SourceFile(options.file ?? "View.tshtml", text);
  const kind = viewKindOf(source.file);
  const name = options.name ?? nameFromFile(source.file);
  return {
    options,
    source,
    reporter: new Reporter(source),
    name,
    rootName: options.rootName ?? "Views",
    kind,
    isText: kind === "text",
    isViewImports: /(^|[\\/])_ViewImports\.tshtml$/i.test(source.file),
    followsEmbedded: true,
    components: new ComponentTags(name, text, options.folder, options.viewImports),
    names: new Names([text, ...(options.viewImports ?? []).map((file) => file.text)]),
    draft: new Draft(source),
    outputs: new Map(),
    blocks: new Map(),
    fragments: new Map(),
    standIns: new Set(),
    separable: [],
    mergedTags: [],
    componentCalls: new Map(),
    propSpreads: new Set(),
  };
}
