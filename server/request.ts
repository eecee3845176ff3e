import type { IncomingMessage, RequestListener, ServerOptions, ServerResponse } from "node:http";
import { config } from "@/platform/runtime/config";
import { describeProblem } from "@/platform/language/i18n";
import { reportFault } from "@/platform/logging/log";
import type { Problem } from "@/platform/errors/refusal";
import { type RequestContext, withRequestContext } from "@/platform/http/request-context";
import type { Exchange } from "./exchange";
import { LimitedRequest } from "./limited-request";
import { FilteredResponse } from "./next/response";
import { finalStatus } from "./next/status";
import { observeRequest } from "./observe";

/** The limit for any request body. Most routes set a lower one. next-auth sets none, so its routes get theirs here. */
function maxBodyMegabytes(url: string): number {
  return url.startsWith("/api/auth/") ? 1 : 25;
}

/** The options of `createServer` that `requestListener` needs. */
export const MESSAGE_CLASSES: ServerOptions = {
  IncomingMessage: LimitedRequest,
  ServerResponse: FilteredResponse as typeof ServerResponse,
};

type Handler = (exchange: Exchange) => Promise<void>;

/** Each trusted proxy appends the address that it heard from. Anything before those is the client's own claim. */
export function findClientAddress(peer: string, forwardedFor: string, trustedProxies: number): string {
  const hops = [...forwardedFor.split(",").map((hop) => hop.trim()), peer].filter(Boolean);
  return hops[Math.max(0, hops.length - 1 - trustedProxies)] ?? peer;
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

/** Refuses a malformed address or a body that is too big. False if the request has been refused. */
function admit({ request, response }: Exchange): boolean {
  const megabytes = maxBodyMegabytes(request.url ?? "");
  const maxBytes = megabytes * 2 ** 20;
  const refuseSize = (): void => {
    if (response.headersSent) request.destroy();
    else refuseEarly(response, 413, { code: "TOO_BIG", params: { megabytes } });
  };
  if (Number(request.headers["content-length"]) > maxBytes) refuseSize();
  else if (!isDecodable(request.url ?? "")) refuseEarly(response, 400, { code: "INVALID_URL" });
  else if (request.headers["transfer-encoding"]) request.bodyLimit = { maxBytes, onExcess: refuseSize };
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

function newContext(request: IncomingMessage): RequestContext {
  const peer = request.socket.remoteAddress ?? "";
  const forwardedFor = String(request.headers["x-forwarded-for"] ?? "");
  return {
    traceId: "",
    url: request.url,
    host: request.headers.host?.slice(0, 260),
    clientAddress: findClientAddress(peer, forwardedFor, config().trustedProxies),
    queries: { count: 0, first: [] },
  };
}

function answerFault(response: ServerResponse, error: unknown): void {
  const reference = reportFault(error);
  if (response.headersSent) response.destroy();
  else refuseEarly(response, 500, { code: "FAULT", params: { reference } });
}

/** What every request goes through before it is routed. The server must be made with `MESSAGE_CLASSES`. */
export function requestListener(handle: Handler): RequestListener {
  const commonHeaders = securityHeaders();
  return (request, response) => {
    const context = newContext(request);
    const exchange = { request, response, context } as Exchange;
    const fail = (error: unknown): void => answerFault(response, error);
    observeRequest(exchange, () => {
      response.setHeader("X-Trace-Id", context.traceId);
      for (const [name, value] of commonHeaders) response.setHeader(name, value);
      exchange.response.statusFilter = (status) => finalStatus(status, request, context);
      if (admit(exchange)) withRequestContext(context, () => void handle(exchange).catch(fail));
    });
  };
}
