import { projectProblems } from "@razorts/diagnostics";
import { toFailure } from "@razorts/project/files";

/** One thing that `init` did or left alone, as it tells the user. */
export interface InitStep {
  verb: "Created" | "Added" | "Skipped";
  what: string;
}

/** Turns an error of the file system into a Failure about `file`. */
export function writing<T>(file: string, write: () => T): T {
  try {
    return write();
  } catch (error) {
    throw toFailure(error, file, projectProblems.cannotInitialise);
  }
}
