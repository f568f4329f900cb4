// Loaded with --import, ahead of the command that is measured.
import { writeSync } from "node:fs";

process.on("exit", () => writeSync(1, `peak ${process.resourceUsage().maxRSS}\n`));
