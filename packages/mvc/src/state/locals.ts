/** Augment this to give `locals` its type. Until then any key holds anything. */
// biome-ignore lint/suspicious/noEmptyInterface: users add to it
export interface Locals {}

// biome-ignore lint/suspicious/noExplicitAny: `app.fetch` must still fit hosts that pass a second argument of their own
export type LocalValues = keyof Locals extends never ? any : Locals;
