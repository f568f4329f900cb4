import type { NamedRenderOptions } from "../core/define-views.ts";
import type { Bag } from "../core/pages/view-data.ts";
import type { Lifetime } from "./lifetime.ts";

/** A class, since a getter in an object literal would make every request's options slow to build and read. */
class RequestOptions {
  readonly #lifetime: Lifetime;

  constructor(lifetime: Lifetime) {
    this.#lifetime = lifetime;
  }

  get signal(): AbortSignal {
    return this.#lifetime.signal;
  }
}

function copyOptions(from: NamedRenderOptions, to: NamedRenderOptions): void {
  for (const key of Object.keys(from)) {
    const value = (from as Bag)[key];
    if (value !== undefined && key !== "signal") (to as Bag)[key] = value;
  }
}

/** Not a copy, since either may be a container that makes its services on demand. */
function eitherService(first: object, second: object): object {
  return new Proxy({}, { get: (_, name: string) => (first as Bag)[name] ?? (second as Bag)[name] });
}

/** A call's options over the defaults. ViewData and services are merged by key. */
export function requestOptions(
  lifetime: Lifetime,
  defaults: NamedRenderOptions | undefined,
  locals: object | undefined,
  given: NamedRenderOptions | undefined,
): NamedRenderOptions {
  const options: NamedRenderOptions = new RequestOptions(lifetime);
  if (defaults) copyOptions(defaults, options);
  if (given) copyOptions(given, options);
  options.viewData = options.viewData ? { ...defaults?.viewData, ...locals, ...given?.viewData } : locals;
  if (defaults?.services && given?.services) options.services = eitherService(given.services, defaults.services);
  return options;
}
