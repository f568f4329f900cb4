// Finds what a name means in the user's files, through relative imports and re-exports.
import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { projectProblems, within } from "@razorts/diagnostics";
import { displayPath, Failure, readText } from "@razorts/project/files";
import { type ModuleExportName, type Node, parseSync, type Statement } from "oxc-parser";

/** A type and a value may share a name, as a schema and its type often do. */
export type Meaning = "type" | "value";

/** `name` is `*` for a whole module. With no `source` it is a name in the same file. */
interface Link {
  name: string;
  source?: string | undefined;
}

export interface Module {
  path: string;
  declared: Record<Meaning, Map<string, Node[]>>;
  imports: Map<string, Link>;
  exports: Map<string, Link>;
  starExports: string[];
}

/** An interface or an enum may have several declarations. A whole module has none. */
export interface Found {
  module: Module;
  declarations: Node[];
}

/** `"elsewhere"` is for a name that leads to a package, a path alias or a namespace. */
export type Lookup = Found | "elsewhere" | undefined;

const MEANINGS: Partial<Record<Node["type"], Meaning[]>> = {
  TSInterfaceDeclaration: ["type"],
  TSTypeAliasDeclaration: ["type"],
  TSEnumDeclaration: ["type", "value"],
  ClassDeclaration: ["type", "value"],
  TSModuleDeclaration: ["type"],
  VariableDeclarator: ["value"],
};

function nameOf(node: ModuleExportName): string {
  return node.type === "Literal" ? node.value : node.name;
}

/** Gives the names that it declared. */
function declare(module: Module, node: Node, anonymous?: string): string[] {
  if (node.type === "VariableDeclaration") return node.declarations.flatMap((each) => declare(module, each));
  const name = "id" in node && node.id?.type === "Identifier" ? node.id.name : anonymous;
  if (name === undefined) return [];
  for (const meaning of MEANINGS[node.type] ?? []) {
    module.declared[meaning].set(name, [...(module.declared[meaning].get(name) ?? []), node]);
  }
  return [name];
}

function addStatement(module: Module, node: Statement): void {
  const { imports, exports } = module;
  if (node.type === "ImportDeclaration") {
    for (const each of node.specifiers) {
      const whole = each.type === "ImportDefaultSpecifier" ? "default" : "*";
      const name = each.type === "ImportSpecifier" ? nameOf(each.imported) : whole;
      imports.set(each.local.name, { name, source: node.source.value });
    }
  } else if (node.type === "ExportNamedDeclaration") {
    for (const name of node.declaration ? declare(module, node.declaration) : []) exports.set(name, { name });
    for (const { exported, local } of node.specifiers) {
      exports.set(nameOf(exported), { name: nameOf(local), source: node.source?.value });
    }
  } else if (node.type === "ExportDefaultDeclaration") {
    const { declaration } = node;
    const [name] = declaration.type === "Identifier" ? [declaration.name] : declare(module, declaration, "default");
    if (name) exports.set("default", { name });
  } else if (node.type === "ExportAllDeclaration") {
    if (node.exported) exports.set(nameOf(node.exported), { name: "*", source: node.source.value });
    else module.starExports.push(node.source.value);
  } else declare(module, node);
}

/** Throws a Failure at the first syntax error. */
export function parseModule(path: string, text: string, shownAs: string): Module {
  const { program, errors } = parseSync(path, text, { sourceType: "module", preserveParens: false });
  const error = errors.find(({ severity }) => severity === "Error");
  if (error) {
    throw new Failure(
      within(shownAs, text, projectProblems.invalidImportedCode(error.message), error.labels[0]?.start ?? 0),
    );
  }
  const declared = { type: new Map(), value: new Map() };
  const module: Module = { path, declared, imports: new Map(), exports: new Map(), starExports: [] };
  for (const statement of program.body) addStatement(module, statement);
  return module;
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function sourceFileOf(path: string): string | undefined {
  const [, stem, flavour] = /^(.*)\.([cm]?)[jt]sx?$/s.exec(path) ?? [];
  const stems = stem === undefined ? [path, `${path}/index`] : [stem];
  const endings = flavour ? [`.${flavour}ts`, `.d.${flavour}ts`] : [".ts", ".tsx", ".d.ts"];
  return stems.flatMap((each) => endings.map((ending) => each + ending)).find(isFile);
}

export class Modules {
  readonly #cwd: string;
  readonly #byPath = new Map<string, Module>();

  constructor(cwd: string) {
    this.#cwd = cwd;
  }

  read(path: string): Module {
    const shownAs = displayPath(this.#cwd, path);
    const module = this.#byPath.get(path) ?? parseModule(path, readText(path, shownAs), shownAs);
    this.#byPath.set(path, module);
    return module;
  }

  imported(from: Module, source: string): Module | undefined {
    const path = /^\.\.?(\/|$)/.test(source) ? sourceFileOf(resolve(dirname(from.path), source)) : undefined;
    return path === undefined ? undefined : this.read(path);
  }

  /** What the name means inside the module. Undefined for a global. */
  local(module: Module, name: string, meaning: Meaning, seen: Set<unknown> = new Set()): Lookup {
    const declarations = module.declared[meaning].get(name);
    if (declarations) return { module, declarations };
    const link = module.imports.get(name);
    return link && (this.#follow(module, link, meaning, seen) ?? "elsewhere");
  }

  exported(module: Module, name: string, meaning: Meaning, seen: Set<unknown> = new Set()): Lookup {
    // Files may re-export each other.
    const visit = JSON.stringify([module.path, name]);
    if (seen.has(visit)) return undefined;
    seen.add(visit);
    const link = module.exports.get(name);
    if (link) return this.#follow(module, link, meaning, seen);
    let best: Lookup;
    for (const source of name === "default" ? [] : module.starExports) {
      const found = this.#follow(module, { name, source }, meaning, seen);
      if (typeof found === "object") return found;
      best ??= found;
    }
    return best;
  }

  #follow(module: Module, { name, source }: Link, meaning: Meaning, seen: Set<unknown>): Lookup {
    if (source === undefined) return this.local(module, name, meaning, seen);
    const target = this.imported(module, source);
    if (!target) return "elsewhere";
    return name === "*" ? { module: target, declarations: [] } : this.exported(target, name, meaning, seen);
  }
}
