// One table both matches URLs and makes them, so the two cannot disagree.
import { RenderError } from "../core/base/errors.ts";
import type { RouteValues } from "../core/pages/host.ts";
import { matchSegment, type Parameter, parametersOf, parseTemplate, type Segment } from "./route-template.ts";
import { areEqual, isBlank, pathText, queryText, urlText, type ValueMap, valueMap } from "./route-values.ts";

/** A pattern must match the whole value. One given as a string ignores case. */
export type RouteConstraint = string | RegExp | ((value: string) => boolean);

export interface Route {
  readonly name?: string | undefined;
  /** Such as `{controller}/{action}/{id?}`, `posts/{year:int}/{slug=latest}` or `files/{*path}`. */
  readonly template: string;
  /** A parameter whose default is null, undefined or `""` is optional. */
  readonly defaults?: RouteValues | undefined;
  readonly constraints?: Readonly<Record<string, RouteConstraint>> | undefined;
}

const DEFAULT_ROUTES: readonly Route[] = [
  { name: "Default", template: "{controller}/{action}/{id?}", defaults: { controller: "Home", action: "Index" } },
];

type Test = (value: string) => boolean;

function toTest(constraint: RouteConstraint): Test {
  if (typeof constraint === "function") return constraint;
  const [source, flags] = typeof constraint === "string" ? [constraint, "i"] : [constraint.source, constraint.flags];
  const whole = new RegExp(`^(?:${source})$`, flags.replace(/[gmy]/g, ""));
  return (value) => whole.test(value);
}

function soleParameter(segment: Segment): Parameter | undefined {
  const [first] = segment;
  return segment.length === 1 && typeof first === "object" ? first : undefined;
}

/** A slash in a controller's name follows its area, as in `Admin/Users`. Escaped, it would lead nowhere. */
function keepsSlashes({ name, isCatchAll }: Parameter): boolean {
  return isCatchAll || name.toLowerCase() === "controller";
}

class CompiledRoute {
  readonly route: Route;
  readonly #segments: readonly Segment[];
  /** In lower case and in order. */
  readonly #parameters: readonly string[];
  readonly #defaults: ValueMap;
  readonly #tests: [key: string, test: Test][] = [];

  constructor(route: Route) {
    this.route = route;
    this.#segments = parseTemplate(route.template);
    this.#defaults = valueMap(route.defaults);
    const parameters = parametersOf(this.#segments);
    this.#parameters = parameters.map(({ name }) => name.toLowerCase());
    for (const { name, fallback, isOptional, pattern } of parameters) {
      const key = name.toLowerCase();
      if ((fallback !== undefined || isOptional) && !this.#defaults.has(key)) this.#defaults.set(key, [name, fallback]);
      if (pattern) this.#tests.push([key, toTest(pattern)]);
    }
    for (const [name, constraint] of Object.entries(route.constraints ?? {})) {
      this.#tests.push([name.toLowerCase(), toTest(constraint)]);
    }
  }

  serves(area: unknown): boolean {
    return this.#parameters.includes("area") || areEqual(this.#defaults.get("area")?.[1], area);
  }

  /** The parameters over the defaults. An optional parameter that is absent has no key. */
  match(texts: readonly string[]): RouteValues | undefined {
    const values = new Map(this.#defaults);
    let used = 0;
    for (const segment of this.#segments) {
      const sole = soleParameter(segment);
      if (used === texts.length) {
        if (!sole || !values.has(sole.name.toLowerCase())) return undefined;
        continue;
      }
      const taken = texts.slice(used, sole?.isCatchAll ? undefined : used + 1);
      const found = matchSegment(segment, taken.join("/"));
      if (!found) return undefined;
      for (const entry of found) values.set(entry[0].toLowerCase(), entry);
      used += taken.length;
    }
    if (used < texts.length || !this.#passes(values)) return undefined;
    return Object.fromEntries([...values.values()].filter(([, value]) => !isBlank(value)));
  }

  generate(given: ValueMap, ambient: ValueMap): string | undefined {
    const values = this.#withParameters(given, ambient);
    if (!values || !this.#passes(values)) return undefined;
    for (const [key, [, fixed]] of this.#defaults) {
      const value = given.get(key);
      if (value && !this.#parameters.includes(key) && !areEqual(value[1], fixed)) return undefined;
    }
    const path = this.#path(values);
    const isExtra = (key: string): boolean =>
      !this.#parameters.includes(key) && !this.#defaults.has(key) && !this.#tests.some(([tested]) => tested === key);
    const extras = [...given].filter(([key]) => isExtra(key)).map(([, entry]) => entry);
    return path === undefined ? undefined : path + queryText(extras);
  }

  /**
   * On `/Teas/Edit/5`, `Url.Action("Edit")` keeps the 5. `Url.Action("Index")` drops it: the request's values fill
   * parameters from the left only until a given value differs from them.
   */
  #withParameters(given: ValueMap, ambient: ValueMap): ValueMap | undefined {
    const values = new Map(given);
    let followsRequest = true;
    for (const key of this.#parameters) {
      const [own, current] = [given.get(key), ambient.get(key)];
      if (own && current && !areEqual(own[1], current[1])) followsRequest = false;
      const chosen = own ?? (followsRequest ? current : undefined);
      const entry = isBlank(chosen?.[1]) ? this.#defaults.get(key) : chosen;
      if (!entry) return undefined;
      values.set(key, entry);
    }
    return values;
  }

  #passes(values: ValueMap): boolean {
    return this.#tests.every(([key, test]) => {
      const value = values.get(key)?.[1];
      return isBlank(value) || test(urlText(value));
    });
  }

  #path(values: ValueMap): string | undefined {
    const valueIn = (source: ValueMap, { name }: Parameter): unknown => source.get(name.toLowerCase())?.[1];
    const lastNeeded = this.#segments.findLastIndex((segment) => {
      const sole = soleParameter(segment);
      return !sole || !areEqual(valueIn(values, sole), valueIn(this.#defaults, sole));
    });
    const texts: string[] = [];
    for (const segment of this.#segments.slice(0, lastNeeded + 1)) {
      const pieces = segment.map((piece) =>
        typeof piece === "string" ? encodeURI(piece) : pathText(valueIn(values, piece), keepsSlashes(piece)),
      );
      const text = pieces.join("");
      // A browser would resolve a segment of dots away, however it were escaped.
      if (pieces.includes("") || text === "." || text === "..") return undefined;
      texts.push(text);
    }
    return `/${texts.join("/")}`;
  }
}

function decodedSegments(path: string): string[] | undefined {
  const inner = path.replace(/^\/|\/$/g, "");
  try {
    return inner === "" ? [] : inner.split("/").map(decodeURIComponent);
  } catch {
    return undefined;
  }
}

export class RouteTable {
  readonly #routes: readonly CompiledRoute[];
  readonly #named = new Map<string, CompiledRoute>();
  readonly #hasAreas: boolean;

  /** A malformed template, or a name given twice, is a TypeError. */
  constructor(routes: readonly Route[] = DEFAULT_ROUTES) {
    this.#routes = routes.map((route) => new CompiledRoute(route));
    this.#hasAreas = this.#routes.some((route) => !route.serves(""));
    for (const compiled of this.#routes) {
      const name = compiled.route.name?.toLowerCase();
      if (name === undefined) continue;
      if (this.#named.has(name)) throw new TypeError(`Two routes are named "${compiled.route.name}".`);
      this.#named.set(name, compiled);
    }
  }

  /** The values of each route that fits, in order. The path is still percent-encoded, and has no base path or query. */
  match(path: string): RouteValues[] {
    const texts = decodedSegments(path);
    return this.#routes.map((route) => texts && route.match(texts)).filter((values) => values !== undefined);
  }

  /** The path and query from the named route, or else the first that fits. `ambient` is the request's own values. */
  generate(values: RouteValues, ambient?: RouteValues, routeName?: string): string | undefined {
    const [given, current] = [valueMap(values), valueMap(ambient)];
    if (routeName !== undefined) return this.#byName(routeName).generate(given, current);
    const area = (given.get("area") ?? current.get("area"))?.[1];
    for (const route of this.#routes) {
      const url = !this.#hasAreas || route.serves(area) ? route.generate(given, current) : undefined;
      if (url !== undefined) return url;
    }
    return undefined;
  }

  #byName(name: string): CompiledRoute {
    const route = this.#named.get(name.toLowerCase());
    if (route) return route;
    const names = [...this.#named.values()].map((each) => each.route.name).join(", ");
    throw new RenderError(
      `No route is named "${name}". ${names ? `The names are: ${names}.` : "No route has a name."}`,
    );
  }
}

/** The values for an action's URL. `action` and `controller` beat `values`, which beat the request's own two. */
export function actionValues(
  action: string | null | undefined,
  controller: string | null | undefined,
  values: RouteValues | null | undefined,
  ambient: RouteValues | undefined,
): RouteValues {
  const current = valueMap(ambient);
  const merged = valueMap(
    { action: current.get("action")?.[1], controller: current.get("controller")?.[1] },
    values,
    action == null ? null : { action },
    controller == null ? null : { controller },
  );
  return Object.fromEntries(merged.values());
}

/** Whether a browser sent to this URL stays on the site. */
export function isLocalUrl(url: unknown): boolean {
  return typeof url === "string" && /^~?\/(?![/\\])\P{Cc}*$/u.test(url);
}
