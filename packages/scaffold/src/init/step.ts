/** One thing that `init` did or left alone, as it tells the user. */
export interface InitStep {
  verb: "Created" | "Added" | "Skipped";
  what: string;
}
