import { TOKEN_FIELD } from "@razorts/runtime/forms";
import type { Exchange } from "../controllers/exchange.ts";
import type { Reply } from "../http/reply.ts";
import { AntiForgery } from "../state/anti-forgery.ts";
import { SignedCookie } from "../state/signed-cookie.ts";
import { Signer } from "../state/signer.ts";
import { TempDataState, type TempDataStore } from "../state/temp-data.ts";
import { cookieStore } from "../state/temp-data-cookie.ts";
import type { AppOptions } from "./options.ts";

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

  /** Reads the request's cookies into the exchange. The function that it gives writes them to the reply. */
  async load(exchange: Exchange): Promise<(reply: Reply) => Promise<void>> {
    const request = exchange.input.original;
    const owner = String((await this.#userId?.(request)) ?? "");
    exchange.antiForgery = new AntiForgery(await this.#keyCookie.read(request, owner));
    exchange.tempData = new TempDataState((await this.#store.load(request)) ?? {});
    return (reply) => this.#save(exchange, reply, owner);
  }

  async #save({ input, antiForgery, tempData }: Exchange, { status, headers }: Reply, owner: string): Promise<void> {
    const isRedirect = status >= 300 && status < 400 && headers.has("Location");
    // No one sees the page of a HEAD request, so it uses nothing up.
    const entries = tempData.close(isRedirect || input.original.method === "HEAD");
    const key = antiForgery.close();
    if (entries) await this.#store.save(entries, input.original, headers);
    if (key) await this.#keyCookie.write(key, input.original, headers, owner);
    if (entries || tempData.loadedCount > 0 || antiForgery.wasIssued) headers.set("Cache-Control", "no-store");
    if (antiForgery.wasIssued && !headers.has("X-Frame-Options")) headers.set("X-Frame-Options", "SAMEORIGIN");
  }
}
