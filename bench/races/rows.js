import { modelsByWorkload } from "../forum/models.js";
import { buildViews, generatedFolder } from "../harness/build-views.js";

export const title = "the composed forum page with ten and a hundred times its posts";

const FACTORS = [1, 10, 100];

export async function run({ rounds }) {
  buildViews(new URL("../forum/templates/razorts", import.meta.url), "forum");
  const view = (await import(new URL("composed.view.js", generatedFolder("forum")))).default;
  const [model] = modelsByWorkload().page;
  const models = FACTORS.map((factor) => ({ ...model, posts: Array(factor).fill(model.posts).flat() }));
  const methods = { renderBytes: view.renderBytes, render: (large) => Buffer.from(view.render(large)) };
  const rows = {};
  for (const [name, render] of Object.entries(methods)) {
    const best = models.map(() => Infinity);
    for (let round = 0; round < rounds; round++) {
      for (const [column, large] of models.entries()) {
        const start = performance.now();
        render(large);
        best[column] = Math.min(best[column], ((performance.now() - start) * 1000) / large.posts.length);
      }
    }
    rows[name] = best;
  }
  return [{ caption: "Microseconds a post", columns: models.map(({ posts }) => `${posts.length} posts`), rows }];
}
