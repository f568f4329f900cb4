type HasText<T> = "toString" extends keyof T ? true : typeof Symbol.toPrimitive extends keyof T ? true : false;

/** The members of a type that would print as `[object Object]`. A type with no keys, such as `{}`, could be anything. */
type Unprintable<T, Depth extends unknown[] = []> = Depth["length"] extends 4
  ? never
  : 0 extends 1 & T
    ? never
    : T extends PromiseLike<infer Item> | readonly (infer Item)[]
      ? Unprintable<Item, [...Depth, T]>
      : // biome-ignore lint/complexity/noBannedTypes: any function, however it is called
        T extends Error | RegExp | Function
        ? never
        : T extends object
          ? [keyof T] extends [never]
            ? never
            : string extends keyof T
              ? T
              : HasText<T> extends true
                ? never
                : T
          : never;

/** `check` compares this with "text". That is an error only where the type surely holds such an object. */
export type Printed<T> = 0 extends 1 & T ? "text" : [Unprintable<T>] extends [never] ? "text" : "object";
