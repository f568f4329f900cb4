// The application's own pages for the requests that it refuses.
import { ActionContext, type ControllerContext } from "../controllers/context.ts";
import { attach, Controller } from "../controllers/controller.ts";
import type { Exchange } from "../controllers/exchange.ts";
import type { ActionResult } from "../controllers/results.ts";
import { dropBodyHeaders, mergeHeaders } from "../http/headers.ts";
import type { Reply } from "../http/reply.ts";
import type { Invoker } from "./invoker.ts";

export interface StatusContext extends ControllerContext {
  /** A plain controller, for its `ViewBag` and to make results with. */
  readonly Controller: Controller;
  /** The text that would be sent with no page. */
  readonly message: string;
}

/** Undefined leaves the refusal as it is. */
export type StatusPage = (
  status: number,
  context: StatusContext,
) => ActionResult | undefined | Promise<ActionResult | undefined>;

/** The page in place of a refusal, with the refusal's status and headers. Undefined if there is none. */
export async function statusReply(
  statusPage: StatusPage,
  refusal: Reply,
  exchange: Exchange,
  invoker: Invoker,
): Promise<Reply | undefined> {
  const { response } = exchange;
  const status = response.status ?? refusal.status;
  if (refusal.refusal === undefined || status < 400 || status > 499) return undefined;
  // No route values, so that the page's links and child actions mean the same wherever the refusal came from.
  const context = new ActionContext(exchange, { name: "Shared", type: Controller }, {});
  const controller = new Controller();
  attach(controller, context);
  exchange.input.dropRefused();
  const dropped = dropBodyHeaders(response.headers);
  response.status = undefined;
  const result = await statusPage(status, Object.assign(context, { Controller: controller, message: refusal.refusal }));
  if (result == null) {
    response.status ??= status;
    mergeHeaders(response.headers, dropped);
    return undefined;
  }
  const page = await invoker.execute(result, controller, context);
  const headers = new Headers(refusal.headers);
  dropBodyHeaders(headers);
  mergeHeaders(headers, page.headers);
  return { status: page.status === 200 ? status : page.status, headers, body: page.body };
}
