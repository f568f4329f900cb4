/** One thing that `init` did or left alone, as it tells the user. */
export interface Step {
  verb: "Created" | "Added" | "Skipped";
  what: string;
}
