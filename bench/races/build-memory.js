import { createProject, RAZORTS } from "../builds/project.js";

export const title = "the peak resident memory of a whole build, at 1,000 and at 10,000 views";

export const onlyWhenNamed = true;

const PRINT_PEAK = new URL("../builds/print-peak-memory.js", import.meta.url).href;

export function run() {
  const rows = {};
  for (const count of [1000, 10_000]) {
    const project = createProject(count);
    for (const emit of ["ts", "js"]) {
      const start = performance.now();
      const output = project.node("--import", PRINT_PEAK, RAZORTS, "build", "--emit", emit, "--out", emit);
      const kilobytes = Number(/^peak (\d+)$/m.exec(output)[1]);
      rows[`${count.toLocaleString("en")} views, --emit ${emit}`] = [
        kilobytes / 1024,
        (performance.now() - start) / 1000,
      ];
    }
    project.remove(".");
  }
  return [{ caption: "One build", columns: ["megabytes", "seconds"], rows }];
}
