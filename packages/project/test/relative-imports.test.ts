import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { tempFolder } from "../../../test/support/files.ts";
import { build } from "../src/build/build.ts";

const CASES = [
  ["src/generated", "../../src/format.js", "../../format.js"],
  ["src/generated", "../../src/lib/../lib/a.js?raw", "../../lib/a.js?raw"],
  ["src/generated", "../../src/generated/Home/a.js", "./a.js"],
  ["src/generated", "../../srcs/a.js", "../../../srcs/a.js"],
  ["src/generated", "./a.js", "../../../Views/Home/a.js"],
  ["generated", "../../models.js", "../../models.js"],
];

for (const [out, written, expected] of CASES) {
  test(`from ${out}, ${written} takes the shortest way`, async () => {
    const project = tempFolder({ "Views/Home/Index.tshtml": `@import { a } from "${written}"\n@a` });
    assert.equal((await build({ views: join(project, "Views"), out: join(project, out) })).diagnostics, []);
    assert.match(readFileSync(join(project, out, "Home/Index.view.ts"), "utf8"), `import { a } from "${expected}";`);
  });
}

test.run();
