import type { ActionContext } from "../controllers/context.ts";
import type { ActionResult, CustomResult, ViewResult } from "../controllers/results.ts";
import { headerUrl } from "../controllers/urls.ts";
import { isResponse, type Reply, refusalReply, replyOf, wholeReply } from "../http/reply.ts";

function isCustom(result: object): result is CustomResult {
  return typeof (result as Partial<CustomResult>).execute === "function";
}

function redirect(url: string, { exchange }: ActionContext): Reply {
  // After a 302, browsers repeat any method but POST at the new URL.
  const status = ["GET", "HEAD", "POST"].includes(exchange.input.original.method) ? 302 : 303;
  return { status, headers: new Headers({ Location: headerUrl(url) }), body: null };
}

function withCharset(type: string): string {
  return /^text\/[^;]*$/i.test(type) ? `${type}; charset=utf-8` : type;
}

export async function execute(
  result: ActionResult,
  context: ActionContext,
  render: (result: ViewResult) => Promise<Reply>,
): Promise<Reply> {
  if (isResponse(result)) return replyOf(result);
  if (typeof result === "object" && result !== null) {
    if (isCustom(result)) return execute(await result.execute(context), context, render);
    switch (result.kind) {
      case "view":
      case "partialView":
        return render(result);
      case "content":
        return wholeReply(200, withCharset(result.contentType), result.content);
      case "json":
        return wholeReply(200, "application/json; charset=utf-8", JSON.stringify(result.data) ?? "null");
      case "notFound":
        return refusalReply(404, result.message);
      case "redirect":
        return redirect(context.Url.Content(result.url), context);
      case "redirectToAction": {
        const url = context.Url.Action(result.action, result.controller, result.values);
        if (url !== null) return redirect(url, context);
        throw new Error(
          `No route leads to the action ${result.action} of ${result.controller ?? context.target.name}.`,
        );
      }
      default:
        result satisfies never;
    }
  }
  const { action } = context.RouteData.Values;
  throw new TypeError(
    `${action === undefined ? "statusPage" : `The action ${context.target.name}/${action}`} returned ${result === null ? "null" : typeof result}. Return a result, such as this.View() or this.Json(data), or a Response.`,
  );
}
