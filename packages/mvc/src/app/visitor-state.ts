import { TOKEN_FIELD } from "@razorts/runtime/forms";
import type { Exchange } from "../controllers/exchange.ts";
import type { Reply } from "../http/reply.ts";
import { AntiForgery } from "../state/anti-forgery.ts";
import { SignedCookie } from "../state/signed-cookie.ts";
import { Signer } from "../state/signer.ts";
import { TempDataState, type TempDataStore } from "../state/temp-data.ts";
import { cookieStore } from "../state/temp-data-cookie.ts";
import type { AppOptions } from "./options.ts";

/** Writes the cookies to the reply. */
export type SaveState = (reply: Reply, isStatusPage: boolean) => Promise<void>;

/** Carries TempData and the anti-forgery key from a request into its exchange, and from there into the reply. */
export class VisitorState {
  readonly #store: TempDataStore;
  readonly #keyCookie: SignedCookie;
  readonly #userId: AppOptions["userId"];

  constructor({ secret, cookies, tempDataStore, userId }: AppOptions, basePath: string) {
    const settings = { ...cookies, signer: new Signer(secret), basePath };
    this.#store = tempDataStore ?? cookieStore(settings);
    this.#keyCookie = new SignedCookie(TOKEN_FIELD, settings);
    this.#userId = userId;
  }

  /** Reads the request's cookies into the exchange. */
  async load(exchange: Exchange): Promise<SaveState> {
    const request = exchange.input.original;
    const owner = String((await this.#userId?.(request, exchange.locals)) ?? "");
    exchange.antiForgery = new AntiForgery(await this.#keyCookie.read(request, owner));
    exchange.tempData = new TempDataState((await this.#store.load(request, exchange.locals)) ?? {});
    return (reply, isStatusPage) => this.#save(exchange, reply, owner, isStatusPage);
  }

  async #save(exchange: Exchange, reply: Reply, owner: string, isStatusPage: boolean): Promise<void> {
    const { input, antiForgery, tempData, locals } = exchange;
    const { status, headers } = reply;
    const isRedirect = status >= 300 && status < 400 && headers.has("Location");
    // No one sees the page of a HEAD request, or the 404 page of a missing icon, so they use nothing up.
    const entries = tempData.close(isRedirect || isStatusPage || input.original.method === "HEAD");
    const key = antiForgery.close();
    if (entries) await this.#store.save(entries, input.original, headers, locals);
    if (key) await this.#keyCookie.write(key, input.original, headers, owner);
    if (entries || tempData.loadedCount > 0 || antiForgery.wasIssued) headers.set("Cache-Control", "no-store");
    reply.hasDefaultFraming = antiForgery.wasIssued && !headers.has("X-Frame-Options");
    if (reply.hasDefaultFraming) headers.set("X-Frame-Options", "SAMEORIGIN");
  }
}
