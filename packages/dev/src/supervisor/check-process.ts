// One type check, in a process of its own, so that it never holds up a rebuild.
import { checkViews } from "@razorts/checker";
import type { Diagnostic } from "@razorts/diagnostics";
import type { Settings } from "@razorts/project";
import { findingsOf } from "@razorts/project/files";

export interface CheckAnswer {
  /** False when there is no TypeScript to check with. */
  ran: boolean;
  findings: { diagnostic: Diagnostic; text: string | undefined }[];
}

// Leaving removes the check's files and ends its tsc.
process.on("disconnect", () => process.exit());
process.once("message", async (settings: Settings) => {
  const { ran, findings } = await checkViews(settings).then(
    ({ findings }) => ({ ran: true, findings }),
    (error) => ({ ran: false, findings: findingsOf(error) }),
  );
  const plain = findings.map(({ diagnostic, source }) => ({ diagnostic, text: source?.text }));
  process.send?.({ ran, findings: plain } satisfies CheckAnswer);
});
