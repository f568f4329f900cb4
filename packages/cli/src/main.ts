import { Failure, UsageFailure } from "@razorts/project/files";
import { version } from "@razorts/project/version";
import { KINDS, type Kind } from "@razorts/scaffold/kinds";
import { Argument, Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { splitDevArguments } from "./dev-arguments.ts";
import { printFindings } from "./terminal/print-findings.ts";
import { ExitCode, type Terminal } from "./terminal/terminal.ts";

const FOOTER = `
Examples:
  razorts init
  razorts dev server.ts
  razorts build --watch
  razorts build src/Views --out src/generated --emit js
  razorts render Home/Index --model model.json
  razorts scaffold Edit Albums/Edit --model src/album.ts#Album

Set other defaults in package.json:
  "razorts": { "views": "src/Views", "out": "src/generated", "emit": "js" }

Exit codes: 0 success, 1 errors in views, 2 wrong usage.`;

/** Runs the command line, given without `node` and the script, and returns the exit code. */
export async function main(args: readonly string[], terminal: Terminal): Promise<number> {
  let exitCode: number = ExitCode.success;
  const dev = args[0] === "dev" ? splitDevArguments(args.slice(1)) : undefined;
  const program = new Command("razorts")
    .description("Compiles Razor views (.tshtml) to typed TypeScript render functions.")
    .version(version)
    .addHelpText("afterAll", FOOTER)
    .showHelpAfterError("Run it with --help to see the usage.")
    .configureOutput({
      writeOut: (text) => terminal.stdout.write(text),
      writeErr: (text) => terminal.stderr.write(text),
    })
    .exitOverride();

  program
    .command("build")
    .description("compile every view to a module that you can import")
    .argument("[views]", 'the folder of templates (default: "views" or "Views")', nonEmpty)
    .option("--out <dir>", 'the folder for the generated modules (default: "generated")', nonEmpty)
    .addOption(language("--emit <language>", "ts for TypeScript (the default), js for JavaScript with declarations"))
    .addOption(language("--import-extension <ext>", "how TypeScript modules import each other; js by default"))
    .option("--check", "check the types first, and write nothing if that fails")
    .option("--watch", "build again whenever a view changes, until Ctrl-C")
    .action(async (views, { watch, ...options }, command: Command) => {
      refuseTsImportsInJs(command);
      const run = watch
        ? (await import("./commands/watch.ts")).watchCommand
        : (await import("./commands/build.ts")).buildCommand;
      exitCode = await run({ ...options, views }, terminal);
    });

  program
    .command("dev")
    .description("run your server, swap in each saved view and reload the browser, until Ctrl-C")
    .usage("[options] [Node's flags] <entry> [arguments]")
    .argument("<entry>", "the file that starts your server, in JavaScript or TypeScript", nonEmpty)
    .option("--views <dir>", 'the folder of templates (default: "views" or "Views")', nonEmpty)
    .option("--out <dir>", 'the folder for the generated modules (default: "generated")', nonEmpty)
    .addOption(language("--emit <language>", "ts for TypeScript (the default), js for JavaScript with declarations"))
    .addOption(language("--import-extension <ext>", "how TypeScript modules import each other; js by default"))
    .option("--no-check", "do not check the types in the background")
    .action(async (entry, options, command: Command) => {
      const { nodeFlags = [], args = [] } = dev ?? {};
      refuseTsImportsInJs(command);
      if (nodeFlags.some((flag) => flag.startsWith("--watch"))) {
        command.error("error: leave out --watch, since razorts dev restarts the server itself");
      }
      const { devCommand } = await import("./commands/dev.ts");
      exitCode = await devCommand({ entry, nodeFlags, args }, options, terminal);
    });

  program
    .command("check")
    .description("check the types in every view with your TypeScript, without a build")
    .argument("[views]", 'the folder of templates (default: "views" or "Views")', nonEmpty)
    .action(async (views) => {
      const { checkCommand } = await import("./commands/check.ts");
      exitCode = await checkCommand({ views }, terminal);
    });

  program
    .command("render")
    .description("print one view's output, without a build")
    .argument("<name>", "the view's path in the views folder, such as Home/Index", nonEmpty)
    .option("--views <dir>", 'the folder of templates (default: "views" or "Views")', nonEmpty)
    .option("--model <file.json>", "a JSON file with the view's model", nonEmpty)
    .action(async (name, options) => {
      const { renderCommand } = await import("./commands/render.ts");
      exitCode = await renderCommand(name, options, terminal);
    });

  program
    .command("init")
    .description("add a views folder, a layout and scripts to this project; it overwrites nothing")
    .action(async () => {
      const { initCommand } = await import("./commands/init.ts");
      exitCode = await initCommand(terminal);
    });

  program
    .command("scaffold")
    .description("write a form, a table or another view for a TypeScript type")
    .addArgument(new Argument("<kind>", "what to write").choices(KINDS).argParser(kindOfView))
    .argument("<name>", "the new view's path in the views folder, such as Albums/Edit", nonEmpty)
    .option("--model <file.ts#Type>", "the type of one record; only Empty needs none", nonEmpty)
    .option("--views <dir>", 'the folder of templates (default: "views" or "Views")', nonEmpty)
    .addOption(new Option("--partial", "leave out the title and the heading").conflicts("layout"))
    .option("--layout <name>", "the view's layout, in place of the one from _ViewStart", nonEmpty)
    .option("--force", "replace the view if it exists")
    .action(async (kind, name, options) => {
      const { scaffoldCommand } = await import("./commands/scaffold.ts");
      exitCode = await scaffoldCommand(kind, name, options, terminal);
    });

  try {
    await program.parseAsync(dev ? ["dev", ...dev.own] : args, { from: "user" });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? ExitCode.success : ExitCode.wrongUsage;
    if (!(error instanceof Failure)) throw error;
    await printFindings(error.findings, terminal);
    return error instanceof UsageFailure ? ExitCode.wrongUsage : ExitCode.failure;
  }
}

function language(flags: string, description: string): Option {
  return new Option(flags, description).choices(["ts", "js"]);
}

function refuseTsImportsInJs(command: Command): void {
  const { emit, importExtension } = command.opts();
  if (emit === "js" && importExtension === "ts") {
    command.error("error: --import-extension ts cannot go with --emit js, which writes no .ts modules");
  }
}

function kindOfView(value: string): Kind {
  const kind = KINDS.find((each) => each.toLowerCase() === value.toLowerCase());
  if (!kind) throw new InvalidArgumentError(`Allowed choices are ${KINDS.join(", ")}.`);
  return kind;
}

/** An unset shell variable should not silently mean the default. */
function nonEmpty(value: string): string {
  if (value === "") throw new InvalidArgumentError("It cannot be empty.");
  return value;
}
