// Loose types for any imported template. Add "razorts/tshtml" to `types` in tsconfig.json.
declare module "*.tshtml" {
  // biome-ignore lint/suspicious/noExplicitAny: the model is unknown here, and any must fit
  const view: import("razorts/runtime").View<any>;
  export const render: (typeof view)["render"];
  export default view;
}
