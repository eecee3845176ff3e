import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { config } from "@/platform/runtime/config";
import { describeProblem } from "@/platform/language/i18n";
import { reportFault } from "@/platform/logging/log";
import type { Problem } from "@/platform/errors/refusal";
import { type RequestContext, withRequestContext } from "@/platform/http/request-context";
import { observeRequest } from "./observe";

/** No route takes more. Most set their own, lower, limit, but the sign-in library has none. */
function maxBodyMegabytes(url: string): number {
  return url.startsWith("/api/auth/") ? 1 : 25;
}

export interface Exchange {
  request: IncomingMessage;
  response: ServerResponse;
  context: RequestContext;
}

type Handler = (exchange: Exchange) => Promise<void>;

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

/** A body that declares no length is counted as it arrives. */
function limitStream(request: IncomingMessage, maxBytes: number, onExcess: () => void): void {
  const push = request.push.bind(request);
  let size = 0;
  request.push = (chunk: Buffer | null) => {
    const wasWithin = size <= maxBytes;
    size += chunk?.length ?? 0;
    if (wasWithin && size > maxBytes) onExcess();
    return size <= maxBytes && push(chunk);
  };
}

/** False if the request has been refused. */
function admit({ request, response }: Exchange): boolean {
  const megabytes = maxBodyMegabytes(request.url ?? "");
  const refuseSize = (): void => {
    if (response.headersSent) request.destroy();
    else refuseEarly(response, 413, { code: "TOO_BIG", params: { megabytes } });
  };
  if (Number(request.headers["content-length"]) > megabytes * 2 ** 20) refuseSize();
  else if (!isDecodable(request.url ?? "")) refuseEarly(response, 400, { code: "INVALID_URL" });
  else if (request.headers["transfer-encoding"]) limitStream(request, megabytes * 2 ** 20, refuseSize);
  return !response.headersSent;
}

function securityHeaders(): [string, string][] {
  return Object.entries({
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "SAMEORIGIN",
    "Referrer-Policy": "strict-origin-when-cross-origin",
    "Content-Security-Policy": "frame-ancestors 'self'; base-uri 'self'; object-src 'none'",
    "Permissions-Policy": "camera=(), microphone=(), geolocation=()",
    ...(config().origin.startsWith("https:") && { "Strict-Transport-Security": "max-age=15552000" }),
  });
}

/** What every request goes through before it is routed. */
export function requestListener(handle: Handler): RequestListener {
  const standing = securityHeaders();
  return (request, response) => {
    const forwardedFor = String(request.headers["x-forwarded-for"] ?? "");
    const context: RequestContext = {
      traceId: "",
      url: request.url,
      host: request.headers.host?.slice(0, 260),
      clientAddress: findClientAddress(
        request.socket.remoteAddress ?? "",
        forwardedFor,
        config().trustedProxies,
      ),
      queries: { count: 0, first: [] },
    };
    const exchange = { request, response, context };
    const fail = (error: unknown): void => {
      const reference = reportFault(error);
      if (response.headersSent) response.destroy();
      else refuseEarly(response, 500, { code: "FAULT", params: { reference } });
    };
    observeRequest(exchange, () => {
      response.setHeader("X-Trace-Id", context.traceId);
      for (const [name, value] of standing) response.setHeader(name, value);
      settleStatus(request, response, context);
      if (admit(exchange)) withRequestContext(context, () => void handle(exchange).catch(fail));
    });
  };
}
