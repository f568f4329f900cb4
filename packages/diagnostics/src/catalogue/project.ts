import { error, type Problem, warning } from "../problem.ts";

export function noViewsFolder(): Problem {
  return error(
    "RZ4001",
    "There is no views folder here.",
    'Create it, or name yours on the command line or in package.json: `"razorts": { "views": "src/Views" }`.',
  );
}

export function noTemplates(): Problem {
  return warning(
    "RZ4002",
    "This folder holds no views.",
    "A view is a file whose name ends in `.tshtml`. Rename any `.cshtml` files, or name another folder.",
  );
}

export function unreadable(reason: string): Problem {
  return error("RZ4003", `This cannot be read: ${reason}.`, "Check the path, its permissions and any link in it.");
}

const SAVE_AS_UTF8 = "Save the file as UTF-8. UTF-16 also works if it starts with a byte-order mark.";

export function invalidUtf8(byte: number): Problem {
  const hex = byte.toString(16).toUpperCase().padStart(2, "0");
  return error(
    "RZ4004",
    `The file's encoding is not UTF-8: the byte 0x${hex} is not valid here. It may be a code page such as Windows-1252.`,
    SAVE_AS_UTF8,
  );
}

export function invalidUtf16(): Problem {
  return error(
    "RZ4005",
    "The byte-order mark gives the file's encoding as UTF-16, but there is only half a character here.",
    SAVE_AS_UTF8,
  );
}

export function unsupportedEncoding(): Problem {
  return error("RZ4006", "The file's encoding seems to be UTF-32, or UTF-16 without a byte-order mark.", SAVE_AS_UTF8);
}

export function fileTooLarge(bytes: number, limitInMegabytes: number): Problem {
  return error(
    "RZ4007",
    `This file has ${bytes} bytes, and the limit for a template is ${limitInMegabytes} MB.`,
    "Split it into partials, or pass the bulk of it in as the model.",
  );
}

export function sameViewName(otherFile: string): Problem {
  return error(
    "RZ4008",
    `This file has the same name as ${otherFile}, since view names ignore case.`,
    "Rename or remove one of the two.",
  );
}

export function unusableFileName(): Problem {
  return error(
    "RZ4009",
    "A backslash in a file name separates folders, and here it leaves one that is empty, `.` or `..`.",
    "Rename the file.",
  );
}

export function nameNeedsEscaping(): Problem {
  return warning(
    "RZ4010",
    "Imports must escape `#`, `%` and `?` in this name. Node follows such imports; `tsc` and most bundlers do not.",
    "Rename the view, or build with `--emit js` and run the output with Node.",
  );
}

export function invalidJson(found: string | undefined): Problem {
  return error(
    "RZ4011",
    `This is not valid JSON: ${found === undefined ? "it ends too early" : `${JSON.stringify(found)} cannot come here`}.`,
    "JSON needs double quotes round keys and strings, and allows no comments or trailing commas.",
  );
}

export function invalidSetting(name: string, value: unknown, expected: string): Problem {
  const shown = typeof value === "string" || typeof value === "object" ? JSON.stringify(value) : String(value);
  return error("RZ4012", `The setting \`${name}\` cannot be \`${shown}\`.`, `Make it ${expected}.`);
}

export function unknownSetting(name: string, known: readonly string[]): Problem {
  return warning("RZ4013", `razorts has no setting \`${name}\`.`, `The settings are \`${known.join("`, `")}\`.`);
}

export function outputIsTaken(): Problem {
  return error(
    "RZ4014",
    "The build needs this path, but razorts did not write what is there. Nothing was changed.",
    "Give the generated files a folder of their own with `--out`, or move this out of the way.",
  );
}

export function unwritable(reason: string): Problem {
  return error(
    "RZ4015",
    `The output cannot be written: ${reason}.`,
    "Mend that, or choose another folder with `--out`, and build again.",
  );
}

export function outputIsCommonJs(): Problem {
  return warning(
    "RZ4016",
    'The generated files are ES modules, but `"type": "commonjs"` in package.json makes Node refuse them.',
    'Put a package.json with `{ "type": "module" }` in a folder that holds only the output.',
  );
}

export function noSuchView(name: string, tried: readonly string[], similar: readonly string[]): Problem {
  return error(
    "RZ4017",
    `The view "${name}" was not found. Tried: ${tried.join(", ")}.`,
    similar.length > 0
      ? `Did you mean ${similar.join(" or ")}?`
      : "Give the view's path in the views folder, such as Home/Index.",
  );
}

export function renderFailed(cause: string, hasModel: boolean): Problem {
  const modelHint = hasModel ? "" : " If the view needs a model, pass one with `--model file.json`.";
  return error("RZ4018", cause, `This happened while rendering: check the view and its data.${modelHint}`);
}

export function importNotFound(specifier: string): Problem {
  return error(
    "RZ4019",
    `The import "${specifier}" was not found.`,
    "A path is relative to the file that imports it, and a package must be installed.",
  );
}

export function renderNeverEnds(): Problem {
  return error(
    "RZ4020",
    "The view is waiting for a promise that nothing can settle.",
    "Make sure that every promise that it awaits or writes is resolved or rejected.",
  );
}

export function invalidImportedCode(cause: string): Problem {
  return error("RZ4021", `This imported file does not compile: ${cause}`, "Mend its TypeScript.");
}

export function watchLimitReached(code: string): Problem {
  return warning(
    "RZ4022",
    `The system cannot watch any more files (${code}), so some changes will take seconds to be noticed.`,
    "Close other watchers, or raise the limit: on Linux, `fs.inotify.max_user_watches` or `max_user_instances`.",
  );
}

export function unusablePackageJson(): Problem {
  return error(
    "RZ4023",
    "Scripts cannot be added here, since this file or its `scripts` is not an object. Nothing was changed.",
    'Write it as `{ "scripts": { } }`, and run `razorts init` again.',
  );
}

export function cannotInitialise(reason: string): Problem {
  return error("RZ4024", `This cannot be written: ${reason}.`, "Mend that, and run `razorts init` again to finish.");
}

export function badViewName(name: string, reason: string): Problem {
  return error(
    "RZ4025",
    `"${name}" cannot be the new view's name: ${reason}.`,
    "Give a path inside the views folder, such as Albums/Edit.",
  );
}

export function viewExists(): Problem {
  return error("RZ4026", "This view exists already. Nothing was changed.", "Choose another name, or pass `--force`.");
}

export function cannotScaffold(reason: string): Problem {
  return error("RZ4027", `The view cannot be written: ${reason}.`, "Mend that, and run the command again.");
}

export function modelNeeded(): Problem {
  return error(
    "RZ4028",
    "The view needs a model: a type that a TypeScript file exports.",
    "Name the file and the type, as in `--model src/album.ts#Album`.",
  );
}

export function noSuchModel(name: string, types: readonly string[]): Problem {
  return error(
    "RZ4029",
    name === "" ? "`--model` does not say which type of this file it means." : `This file exports no type \`${name}\`.`,
    types.length > 0
      ? `End \`--model\` with \`#${types.join("` or `#")}\`.`
      : "Export the type, and name it after `#`.",
  );
}

export function modelIsValue(name: string): Problem {
  return error(
    "RZ4030",
    `\`${name}\` is a value, and a model is a type.`,
    `Export its type too. For a zod schema: \`export type ${name} = z.infer<typeof ${name}>;\``,
  );
}

export function modelIsGeneric(name: string): Problem {
  return error(
    "RZ4031",
    `\`${name}\` needs type arguments.`,
    `Export an alias that gives them, such as \`export type Row = ${name}<Album>;\`, and name that.`,
  );
}

export function modelHasNoProperties(name: string): Problem {
  return error(
    "RZ4032",
    `\`${name}\` is not an object with properties.`,
    "Name the type of one record, also for a List.",
  );
}

export function modelNeedsChecker(name: string): Problem {
  return error(
    "RZ4033",
    `Only TypeScript can expand \`${name}\`, and it is not installed.`,
    "Run `npm install --save-dev typescript`, or write the type as an interface.",
  );
}

export function modelNotExpanded(name: string, reason: string): Problem {
  return error(
    "RZ4034",
    `TypeScript cannot say what \`${name}\` holds. ${reason}`,
    "Mend that, or write the type as an interface.",
  );
}
