import { dirname, posix } from "node:path";
import { compileView, createViewFolder, SCOPE_CLASSES, SCOPE_NAMES } from "@razorts/codegen";
import { about, projectProblems, SourceFile } from "@razorts/diagnostics";
import { findPrettier, formatFile, formatMarkup } from "@razorts/formatter/project";
import { gatherViews, type ProjectViews, readViews, type Settings, viewImportsOf } from "@razorts/project";
import { asUsageFailure, displayPath, findingsOf, isFolder, realPath, UsageFailure } from "@razorts/project/files";
import { askChecker } from "../model/ask-checker.ts";
import { importSpecifier, type ModelType, readModelType } from "../model/model-type.ts";
import { completed, isObject, membersOf, type Shape } from "../model/shape.ts";
import { type Destination, findDestination, writeView } from "./destination.ts";
import { fieldsOf, type ModelFields, type Skipped } from "./fields.ts";
import type { Kind } from "./kinds.ts";
import { literal } from "./text.ts";
import { type ViewModel, viewText } from "./view-markup.ts";

export interface ScaffoldOptions {
  model?: string | undefined;
  partial?: boolean | undefined;
  layout?: string | undefined;
  force?: boolean | undefined;
}

export interface Scaffolded {
  destination: Destination;
  skipped: Skipped[];
  /** The view would link to a record or post one, but cannot say which. */
  lacksId: boolean;
}

interface Request {
  kind: Kind;
  settings: Settings;
  views: ProjectViews;
  destination: Destination;
}

/** The names in every view's scope, and the globals that scaffolded views use. */
const TAKEN_NAMES = [...SCOPE_NAMES.keys(), ...SCOPE_CLASSES, "Partial", "Map", "Date"];

/** The folder is made along with its first view. */
function viewsOrNone(settings: Settings): ProjectViews {
  const { views, cwd } = settings;
  return isFolder(views) ? readViews(settings) : gatherViews(views, displayPath(cwd, views), [], []);
}

async function readFields(model: ModelType, { kind, views, settings }: Request): Promise<ModelFields> {
  const fieldsIn = (shape: Shape): ModelFields => {
    const alternatives = membersOf(shape);
    if (alternatives.every(isObject) && alternatives.some(({ properties }) => properties.size > 0)) {
      return fieldsOf(alternatives, model.noun, kind === "Create" || kind === "Edit");
    }
    throw new UsageFailure(about(model.shownAs, projectProblems.modelHasNoProperties(model.name)));
  };
  const read = model.shape.kind === "unread" ? undefined : fieldsIn(model.shape);
  if (read && !read.skipped.some(({ needsChecker }) => needsChecker)) return read;
  try {
    return fieldsIn(completed(model.shape, await askChecker(model, views, settings)));
  } catch (error) {
    const findings = findingsOf(error);
    if (read) return read;
    const hasNoTypeScript = findings[0]?.diagnostic.code === "RZ5001";
    throw new UsageFailure(
      ...(hasNoTypeScript ? [about(model.shownAs, projectProblems.modelNeedsChecker(model.name))] : findings),
    );
  }
}

/** An `import()` type stands in where the name is taken, perhaps by `_ViewImports`. */
function referTo(model: ModelType, { views, settings, destination }: Request): Pick<ViewModel, "imports" | "type"> {
  const from = literal(importSpecifier(realPath(dirname(destination.path)), model.path, settings.importExtension));
  const isDefault = model.name === "default";
  const type = isDefault ? model.noun : model.name;
  const [name = ""] = type.split(".");
  const inherited = viewImportsOf(views, destination.name).flatMap(({ text }) => text.split(/[^\p{ID_Continue}$]+/u));
  if ([...TAKEN_NAMES, ...inherited].includes(name)) return { imports: [], type: `import(${from}).${model.name}` };
  return { imports: [`@import type ${isDefault ? name : `{ ${name} }`} from ${from}`], type };
}

async function readModel(argument: string, request: Request): Promise<ViewModel> {
  const model = asUsageFailure(() => readModelType(argument, request.settings.cwd));
  const none = { id: undefined, fields: [], skipped: [] };
  const fields = request.kind === "Empty" ? none : await readFields(model, request);
  return { ...fields, ...referTo(model, request), noun: model.noun };
}

/** The compiler says whether the layout can be found from the new view. */
function requireCompiles(text: string, { views, destination: { name, shownAs } }: Request): void {
  const others = views.moduleNames.filter((other) => other.toLowerCase() !== name.toLowerCase());
  const folder = createViewFolder([...others, name]);
  const { diagnostics } = compileView(text, { file: `${views.rootName}/${name}.tshtml`, folder });
  const source = new SourceFile(shownAs, text);
  const findings = diagnostics.map((each) => ({
    diagnostic: { ...each, severity: "error" as const, file: shownAs },
    source,
  }));
  if (findings.length > 0) throw new UsageFailure(...findings);
}

/** A project's Prettier that fails, perhaps over its config, is no reason to write nothing. */
async function formatted(text: string, file: string): Promise<string> {
  const own = await findPrettier(file)
    .then((prettier) => prettier && formatFile(prettier, text, file))
    .catch(() => undefined);
  return own ?? formatMarkup(text, file);
}

/** Writes one view. Throws a Failure, and has then changed nothing. */
export async function scaffold(
  kind: Kind,
  name: string,
  options: ScaffoldOptions,
  settings: Settings,
): Promise<Scaffolded> {
  const views = viewsOrNone(settings);
  const destination = findDestination(name, views, settings, options.force === true);
  const request = { kind, settings, views, destination };
  if (options.model === undefined && kind !== "Empty") {
    throw new UsageFailure(about(destination.shownAs, projectProblems.modelNeeded()));
  }
  const model = options.model === undefined ? undefined : await readModel(options.model, request);
  const { partial: isPartial = false, layout } = options;
  const text = viewText({ kind, name: posix.basename(destination.name), model, isPartial, layout });
  requireCompiles(text, request);
  writeView(destination, await formatted(text, destination.path));
  return { destination, skipped: model?.skipped ?? [], lacksId: kind !== "Create" && kind !== "Empty" && !model?.id };
}
