import type { RouteTable } from "@razorts/runtime/routing";
import { type WatchClient, watchSignal } from "@razorts/runtime/serving";
import { RequestInput } from "../binding/input.ts";
import type { Limits } from "../binding/limits.ts";
import { AntiForgery } from "../state/anti-forgery.ts";
import type { LocalValues } from "../state/locals.ts";
import { TempDataState } from "../state/temp-data.ts";
import type { ControllerContext } from "./context.ts";

export interface AppSettings {
  readonly routes: RouteTable;
  /** Empty, or from `/` with none at the end, and percent-encoded. */
  readonly basePath: string;
  readonly limits: Limits;
  /** The zone that views show times in, and so the one that `bind` reads them in. */
  readonly timeZoneOf?: (context: ControllerContext) => string | undefined;
}

/** One request and its response: all that an action shares with its child actions. */
export class Exchange {
  readonly settings: AppSettings;
  readonly input: RequestInput;
  readonly locals: LocalValues;
  readonly response: ControllerContext["Response"] = { status: undefined, headers: new Headers() };
  tempData: TempDataState = new TempDataState({});
  antiForgery: AntiForgery = new AntiForgery(undefined);
  childActionCount = 0;
  hasEnded = false;
  readonly #disposers: (() => unknown)[] = [];
  #watchers: Set<() => void> | undefined;

  constructor(request: Request, settings: AppSettings, locals?: LocalValues) {
    // A copy, since a host may pass one object with every request, as workerd does its `env`.
    this.locals = { ...locals };
    this.settings = settings;
    this.input = new RequestInput(request, settings.limits);
  }

  /** Stops the renders of the action and its child actions when the client leaves or the request ends. */
  readonly watchClient: WatchClient = (leave) => {
    const { signal } = this.input.original;
    if (!this.#watchers) {
      this.#watchers = new Set();
      this.onEnd(watchSignal(signal, () => this.#stopWatchers()));
    }
    if (signal.aborted || this.hasEnded) leave();
    else this.#watchers.add(leave);
    return () => this.#watchers?.delete(leave);
  };

  #stopWatchers(): void {
    for (const leave of this.#watchers ?? []) leave();
  }

  onEnd(dispose: () => unknown): void {
    this.#disposers.push(dispose);
  }

  /** Disposes in reverse order, so that a controller goes before the scope that made it. One failure stops no other. */
  async end(report: (error: unknown) => unknown): Promise<void> {
    if (this.hasEnded) return;
    this.hasEnded = true;
    this.#stopWatchers();
    for (let dispose = this.#disposers.pop(); dispose; dispose = this.#disposers.pop()) {
      try {
        await dispose();
      } catch (error) {
        await report(error);
      }
    }
  }
}
