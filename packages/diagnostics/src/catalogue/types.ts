import { addSection } from "../fixers/markup.ts";
import { error, type Problem, warning } from "../problem.ts";

/** RZ5xxx: type checking. */
export const typeProblems = {
  noTypeScript: (): Problem =>
    error(
      "RZ5001",
      "Checking types needs TypeScript, and this project does not have it.",
      "Add it with: npm install --save-dev typescript",
    ),
  typeScriptTooOld: (version: string): Problem =>
    error(
      "RZ5002",
      `Checking types needs TypeScript 5.9 or later, and this project has ${version}.`,
      "Update it with: npm install --save-dev typescript@latest",
    ),
  typeScriptFailed: (output: string): Problem =>
    error(
      "RZ5003",
      `TypeScript stopped before it had checked the views:\n${output}`,
      'See whether "npx tsc --noEmit" runs. If it does not, install TypeScript again.',
    ),
  typesNotChecked: (): Problem =>
    error(
      "RZ5004",
      "The types in the views were not checked. TypeScript checks none while a file's syntax or a setting is wrong.",
      "Mend the errors above, then check again.",
    ),
  runtimeTypesNotFound: (): Problem =>
    error(
      "RZ5005",
      'TypeScript cannot find "razorts/runtime" from the output folder, so the views cannot be checked.',
      "Add razorts to this project with npm install, and keep the output folder inside the project.",
    ),
  runtimeIsNotRequirable: (): Problem =>
    warning(
      "RZ5006",
      'With this "module" setting, TypeScript does not let CommonJS import razorts, so tsc will refuse the generated files.',
      'Set "module" to "nodenext" or "node20", or build with --emit js.',
    ),
  /** `role` is "layout" or "_ViewStart". */
  modelDoesNotFit(role: string, file: string, reason: string): Problem {
    const orOther = role === "layout" ? ", or give this view another Layout" : "";
    return error(
      "RZ5007",
      `This view's model does not fit the @model of its ${role}, ${file}.\n${reason}`,
      `A ${role} gets the model of the page. Change one of the two types${orOther}.`,
    );
  },
  missingSection: (name: string, layoutFile: string): Problem =>
    error(
      "RZ5008",
      `This view does not define the section "${name}", which its layout ${layoutFile} requires.`,
      `Add @section ${name} { }, or make it optional in the layout: RenderSection("${name}", false).`,
      addSection(name),
    ),
  embedsOpenView: (file: string, construct: string): Problem =>
    error(
      "RZ5009",
      `${file} ends inside ${construct}, so it cannot be placed in another view.`,
      "Close that before the end of the file.",
    ),
  layoutNotFoundForPage: (name: string, chooserFile: string, tried: readonly string[]): Problem =>
    error(
      "RZ5010",
      `The layout "${name}", which ${chooserFile} assigns, was not found for this view. Tried: ${tried.join(", ")}.`,
      "Add the layout in one of those places, or give this view another Layout.",
    ),
  cannotWriteForCheck: (reason: string): Problem =>
    error(
      "RZ5011",
      `Checking types needs temporary files here, and they cannot be written: ${reason}.`,
      "Make the folder writable, then check again.",
    ),
  sectionInPartial: (name: string, callerFile: string): Problem =>
    warning(
      "RZ5012",
      `The section "${name}" is never shown: ${callerFile} uses this view as a partial, and it has no layout of its own.`,
      "Define the section in the page, or write its content here without `@section`.",
    ),
  printsAsObject: (): Problem =>
    warning(
      "RZ5013",
      "This value is an object with no text of its own, so it prints as [object Object].",
      "Write one of its properties, or JSON.stringify(value).",
    ),
  browserGlobal: (name: string, fix: string): Problem =>
    error(
      "RZ5014",
      `Nothing declares \`${name}\`. TypeScript takes it for the browser's, which a server does not have.`,
      fix,
    ),
  /** For an editor, which may have only the view open. It keeps the code of the error in `_ViewImports`. */
  brokenViewImports: ({ code, message }: Problem, place: string, name: string | undefined): Problem =>
    error(
      code,
      `${name ? `\`${name}\` is not checked` : "This view is not fully checked"}, because of an error at ${place}: ${message}`,
      "Mend that line.",
    ),
  stackNeverRendered: (name: string, rendered: readonly string[]): Problem =>
    warning(
      "RZ5015",
      `No view renders the stack "${name}", so this goes at the end of the output.`,
      `Add @RenderStack("${name}") to the layout${rendered.length > 0 ? `, or push to one of these: ${rendered.join(", ")}` : ""}.`,
    ),
};
