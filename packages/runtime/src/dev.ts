// What `razorts dev` does to a running program from outside, so that a build carries none of it. Not a public entry.
export { type RenderWatcher, watchRenders } from "./dev/renders.ts";
export { replaceView, retireView, usesList } from "./dev/swap.ts";
