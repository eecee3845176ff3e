import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { config } from "@/platform/config";
import { describeProblem } from "@/platform/i18n";
import { newTraceId, reportFault } from "@/platform/log";
import type { Problem } from "@/platform/refusal";
import { withRequestContext, type RequestContext } from "@/platform/request-context";

/** No route takes more. Each sets its own, lower, limit. */
const MAX_BODY_MEGABYTES = 25;

type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** Each trusted proxy appends the address that it heard from. Anything before those is the client's own claim. */
export function findClientAddress(peer: string, forwardedFor: string, trustedProxies: number): string {
  const hops = [...forwardedFor.split(",").map((hop) => hop.trim()), peer].filter(Boolean);
  return hops[Math.max(0, hops.length - 1 - trustedProxies)] ?? peer;
}

/** Lets a page choose its status, and turns Next's 308 into the 301 that crawlers and old links expect. */
function settleStatus(request: IncomingMessage, response: ServerResponse, context: RequestContext): void {
  const writeHead = response.writeHead.bind(response) as (
    status: number,
    ...rest: unknown[]
  ) => ServerResponse;
  const isRead = request.method === "GET" || request.method === "HEAD";
  response.writeHead = (status: number, ...rest: unknown[]) => {
    // A webhook that is posted to an address with nothing behind it must not pass for delivered.
    const isStray = context.status === 404 && !request.headers["next-action"];
    if (!(isRead || isStray) || ![200, 307, 308].includes(status)) return writeHead(status, ...rest);
    return writeHead(context.status ?? (status === 308 ? 301 : status), ...rest);
  };
}

/** Next answers a broken escape in a path with a 500. */
function isDecodable(url: string): boolean {
  try {
    return !decodeURIComponent(url.split("?")[0] ?? "").includes("\0");
  } catch {
    return false;
  }
}

function refuseEarly(response: ServerResponse, status: number, problem: Problem): void {
  response.writeHead(status, { "content-type": "application/json", connection: "close" });
  response.end(
    JSON.stringify({ error: { code: problem.code, message: describeProblem(problem), ...problem.params } }),
  );
}

/** What every request goes through before Next sees it. */
export function requestListener(handle: Handler): RequestListener {
  return (request, response) => {
    const forwardedFor = String(request.headers["x-forwarded-for"] ?? "");
    const context: RequestContext = {
      traceId: newTraceId(),
      url: request.url,
      host: request.headers.host?.slice(0, 260),
      clientAddress: findClientAddress(
        request.socket.remoteAddress ?? "",
        forwardedFor,
        config().trustedProxies,
      ),
    };
    response.setHeader("X-Trace-Id", context.traceId);
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setHeader("X-Frame-Options", "SAMEORIGIN");
    response.setHeader("Referrer-Policy", "strict-origin-when-cross-origin");
    if (Number(request.headers["content-length"]) > MAX_BODY_MEGABYTES * 2 ** 20) {
      return refuseEarly(response, 413, { code: "TOO_BIG", params: { megabytes: MAX_BODY_MEGABYTES } });
    }
    if (!isDecodable(request.url ?? "")) return refuseEarly(response, 400, { code: "INVALID_URL" });
    settleStatus(request, response, context);
    withRequestContext(context, () =>
      handle(request, response).catch((error: unknown) => {
        const reference = reportFault(error);
        if (response.headersSent) response.destroy();
        else refuseEarly(response, 500, { code: "FAULT", params: { reference } });
      }),
    ).catch(reportFault);
  };
}
