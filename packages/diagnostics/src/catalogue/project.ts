import { error, type Problem, warning } from "../problem.ts";

const SAVE_AS_UTF8 = "Save the file as UTF-8. UTF-16 also works if it starts with a byte-order mark.";

/** RZ4xxx: files, folders and settings. */
export const projectProblems = {
  noViewsFolder: (): Problem =>
    error(
      "RZ4001",
      "There is no views folder here.",
      'Create it, or name yours on the command line or in package.json: `"razorts": { "views": "src/Views" }`.',
    ),
  noTemplates: (): Problem =>
    warning(
      "RZ4002",
      "This folder holds no views.",
      "A view is a file whose name ends in `.tshtml`. Rename any `.cshtml` files, or name another folder.",
    ),
  unreadable: (reason: string): Problem =>
    error("RZ4003", `This cannot be read: ${reason}.`, "Check the path, its permissions and any link in it."),
  invalidUtf8(byte: number): Problem {
    const hex = byte.toString(16).toUpperCase().padStart(2, "0");
    return error(
      "RZ4004",
      `The file's encoding is not UTF-8: the byte 0x${hex} is not valid here. It may be a code page such as Windows-1252.`,
      SAVE_AS_UTF8,
    );
  },
  invalidUtf16: (): Problem =>
    error(
      "RZ4005",
      "The byte-order mark gives the file's encoding as UTF-16, but there is only half a character here.",
      SAVE_AS_UTF8,
    ),
  unsupportedEncoding: (): Problem =>
    error("RZ4006", "The file's encoding seems to be UTF-32, or UTF-16 without a byte-order mark.", SAVE_AS_UTF8),
  fileTooLarge: (bytes: number, limitInMegabytes: number): Problem =>
    error(
      "RZ4007",
      `This file has ${bytes} bytes, and the limit for a template is ${limitInMegabytes} MB.`,
      "Split it into partials, or pass the bulk of it in as the model.",
    ),
  sameViewName: (otherFile: string): Problem =>
    error(
      "RZ4008",
      `This file has the same name as ${otherFile}, since view names ignore case.`,
      "Rename or remove one of the two.",
    ),
  unusableFileName: (): Problem =>
    error(
      "RZ4009",
      "A backslash in a file name separates folders, and here it leaves one that is empty, `.` or `..`.",
      "Rename the file.",
    ),
  nameNeedsEscaping: (): Problem =>
    warning(
      "RZ4010",
      "Imports must escape `#`, `%` and `?` in this name. Node follows such imports; `tsc` and most bundlers do not.",
      "Rename the view, or build with `--emit js` and run the output with Node.",
    ),
  invalidJson: (found: string | undefined): Problem =>
    error(
      "RZ4011",
      `This is not valid JSON: ${found === undefined ? "it ends too early" : `${JSON.stringify(found)} cannot come here`}.`,
      "JSON needs double quotes round keys and strings, and allows no comments or trailing commas.",
    ),
  invalidSetting(name: string, value: unknown, expected: string): Problem {
    const shown = typeof value === "string" || typeof value === "object" ? JSON.stringify(value) : String(value);
    return error("RZ4012", `The setting \`${name}\` cannot be \`${shown}\`.`, `Make it ${expected}.`);
  },
  unknownSetting: (name: string, known: readonly string[]): Problem =>
    warning("RZ4013", `razorts has no setting \`${name}\`.`, `The settings are \`${known.join("`, `")}\`.`),
  outputIsTaken: (): Problem =>
    error(
      "RZ4014",
      "The build needs this path, but razorts did not write what is there. Nothing was changed.",
      "Give the generated files a folder of their own with `--out`, or move this out of the way.",
    ),
  unwritable: (reason: string): Problem =>
    error(
      "RZ4015",
      `The output cannot be written: ${reason}.`,
      "Mend that, or choose another folder with `--out`, and build again.",
    ),
  outputIsCommonJs: (): Problem =>
    warning(
      "RZ4016",
      'The generated files are ES modules, but `"type": "commonjs"` in package.json makes Node refuse them.',
      'Put a package.json with `{ "type": "module" }` in a folder that holds only the output.',
    ),
  noSuchView: (name: string, tried: readonly string[], similar: readonly string[]): Problem =>
    error(
      "RZ4017",
      `The view "${name}" was not found. Tried: ${tried.join(", ")}.`,
      similar.length > 0
        ? `Did you mean ${similar.join(" or ")}?`
        : "Give the view's path in the views folder, such as Home/Index.",
    ),
  renderFailed(cause: string, hasModel: boolean): Problem {
    const modelHint = hasModel ? "" : " If the view needs a model, pass one with `--model file.json`.";
    return error("RZ4018", cause, `This happened while rendering: check the view and its data.${modelHint}`);
  },
  importNotFound: (specifier: string): Problem =>
    error(
      "RZ4019",
      `The import "${specifier}" was not found.`,
      "A path is relative to the file that imports it, and a package must be installed.",
    ),
  renderNeverEnds: (): Problem =>
    error(
      "RZ4020",
      "The view is waiting for a promise that nothing can settle.",
      "Make sure that every promise that it awaits or writes is resolved or rejected.",
    ),
  invalidImportedCode: (cause: string): Problem =>
    error("RZ4021", `This imported file does not compile: ${cause}`, "Mend its TypeScript."),
  watchLimitReached: (code: string): Problem =>
    warning(
      "RZ4022",
      `The system cannot watch any more files (${code}), so some changes will take seconds to be noticed.`,
      "Close other watchers, or raise the limit: on Linux, `fs.inotify.max_user_watches` or `max_user_instances`.",
    ),
  unusablePackageJson: (): Problem =>
    error(
      "RZ4023",
      "Scripts cannot be added here, since this file or its `scripts` is not an object. Nothing was changed.",
      'Write it as `{ "scripts": { } }`, and run `razorts init` again.',
    ),
  cannotInitialise: (reason: string): Problem =>
    error("RZ4024", `This cannot be written: ${reason}.`, "Mend that, and run `razorts init` again to finish."),
  badViewName: (name: string, reason: string): Problem =>
    error(
      "RZ4025",
      `"${name}" cannot be the new view's name: ${reason}.`,
      "Give a path inside the views folder, such as Albums/Edit.",
    ),
  viewExists: (): Problem =>
    error("RZ4026", "This view exists already. Nothing was changed.", "Choose another name, or pass `--force`."),
  cannotScaffold: (reason: string): Problem =>
    error("RZ4027", `The view cannot be written: ${reason}.`, "Mend that, and run the command again."),
  modelNeeded: (): Problem =>
    error(
      "RZ4028",
      "The view needs a model: a type that a TypeScript file exports.",
      "Name the file and the type, as in `--model src/album.ts#Album`.",
    ),
  noSuchModel: (name: string, types: readonly string[]): Problem =>
    error(
      "RZ4029",
      name === ""
        ? "`--model` does not say which type of this file it means."
        : `This file exports no type \`${name}\`.`,
      types.length > 0
        ? `End \`--model\` with \`#${types.join("` or `#")}\`.`
        : "Export the type, and name it after `#`.",
    ),
  modelIsValue: (name: string): Problem =>
    error(
      "RZ4030",
      `\`${name}\` is a value, and a model is a type.`,
      `Export its type too. For a zod schema: \`export type ${name} = z.infer<typeof ${name}>;\``,
    ),
  modelIsGeneric: (name: string): Problem =>
    error(
      "RZ4031",
      `\`${name}\` needs type arguments.`,
      `Export an alias that gives them, such as \`export type Row = ${name}<Album>;\`, and name that.`,
    ),
  modelHasNoProperties: (name: string): Problem =>
    error("RZ4032", `\`${name}\` is not an object with properties.`, "Name the type of one record, also for a List."),
  modelNeedsChecker: (name: string): Problem =>
    error(
      "RZ4033",
      `Only TypeScript can expand \`${name}\`, and it is not installed.`,
      "Run `npm install --save-dev typescript`, or write the type as an interface.",
    ),
  modelNotExpanded: (name: string, reason: string): Problem =>
    error(
      "RZ4034",
      `TypeScript cannot say what \`${name}\` holds. ${reason}`,
      "Mend that, or write the type as an interface.",
    ),
  noEntry: (): Problem =>
    error(
      "RZ4040",
      "There is no such file to run.",
      "Name the file that starts your server: `razorts dev src/server.ts`.",
    ),
};
