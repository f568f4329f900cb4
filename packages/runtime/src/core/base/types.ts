export type Optional<Type> = Type | null | undefined;

// biome-ignore lint/suspicious/noExplicitAny: what a template has not typed is as free as Razor's `dynamic`
export type Untyped = any;
