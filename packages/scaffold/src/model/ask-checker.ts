// Makes the user's own tsc spell out a type, in the message of an error. TypeScript 7 has no other way to ask.
import { basename, parse } from "node:path";
import { findTsProject, readTscOutput, type TscContext, withTsc } from "@razorts/checker";
import { about, projectProblems } from "@razorts/diagnostics";
import type { ProjectViews, Settings } from "@razorts/project";
import { displayPath, Failure } from "@razorts/project/files";
import { importSpecifier, type ModelType } from "./model-type.ts";
import { Modules, parseModule } from "./modules.ts";
import type { Shape } from "./shape.ts";
import { TypeReader } from "./type-reader.ts";

const OPTIONS = {
  noErrorTruncation: true,
  strictNullChecks: true,
  skipLibCheck: true,
  noEmit: true,
  noCheck: false,
  composite: false,
  incremental: false,
  tsBuildInfoFile: null,
  emitDeclarationOnly: false,
  outFile: null,
};

/** `Plain` expands every type name. `{} extends Record<T, 0>` holds for a branded string, but not for a literal. */
const probe = (type: string): string => `
type Plain<T, Depth extends 0[]> = 0 extends 1 & T ? unknown
  : T extends null | undefined ? T
  : T extends boolean ? boolean
  : T extends string ? ({} extends Record<T, 0> ? string : \`\${T}\`)
  : T extends number ? ({} extends Record<T, 0> ? number : \`\${T}\` extends \`\${infer N extends number}\` ? N : number)
  : T extends bigint ? bigint
  : T extends Date ? Date
  : Depth["length"] extends 5 ? unknown
  : T extends readonly (infer Item)[] ? (number extends T["length"] ? Plain<Item, [...Depth, 0]>[] : unknown)
  : T extends Function | RegExp | { readonly size: number; has: Function } | { then: Function } | { slice: Function } ? unknown
  : T extends object ? { [Key in keyof T as Key extends symbol ? never : Key]: Plain<T[Key], [...Depth, 0]> }
  : unknown;
declare const model: [Plain<${type}, []>];
export const shown: never = model;
`;

const ANSWER = /^Type '\[(.*)\]' is not assignable to type 'never'\.$/m;

async function printType(context: TscContext, model: ModelType): Promise<string> {
  const { folder, base, files } = await findTsProject(context);
  const { tempFiles } = context;
  const source = tempFiles.claim(folder, ".mts");
  tempFiles.write(source, probe(`import(${JSON.stringify(importSpecifier(folder, model.path, "js"))}).${model.name}`));
  const compilerOptions = { ...base.compilerOptions, ...OPTIONS, rootDir: parse(folder).root };
  const ambient = files.filter((file) => /\.d\.[cm]?ts$/.test(file));
  const config = tempFiles.writeConfig(folder, { ...base, compilerOptions, files: [source, ...ambient], include: [] });

  const { stdout, stderr } = await context.typescript.run(["-p", basename(config)], folder);
  const { errors } = readTscOutput(stdout, folder);
  const answer = errors.map(({ path, message }) => path === source && ANSWER.exec(message)?.[1]).find(Boolean);
  // A type that could not be resolved is `any`, and the cause is among the other errors.
  if (answer && answer !== "unknown" && answer !== "any") return answer;
  const cause = errors.find(({ message }) => !ANSWER.test(message));
  const place =
    cause?.path && cause.path !== source ? `${displayPath(context.settings.cwd, cause.path)}:${cause.line}: ` : "";
  const reason = cause ? place + cause.message : stderr.trim() || "It is `any` or `unknown`.";
  throw new Failure(about(model.shownAs, projectProblems.modelNotExpanded(model.name, reason)));
}

/** Throws a Failure if there is no TypeScript, or if it cannot tell. */
export async function askChecker(model: ModelType, views: ProjectViews, settings: Settings): Promise<Shape> {
  const printed = await withTsc(settings, views, (context) => printType(context, model));
  const module = parseModule("printed.ts", `type Model = ${printed}`, model.shownAs);
  const modules = new Modules(settings.cwd);
  return new TypeReader(modules).declared(modules.local(module, "Model", "type"));
}
