import { log, newTraceId } from "@/platform/logging/log";
import { withoutSecrets } from "@/platform/logging/log-secrets";
import { telemetry } from "@/platform/logging/telemetry";
import type { Exchange } from "./exchange";

const AREAS =
  /^\/(api\/v1\/(admin\/)?[a-zA-Z]{1,20}|admin|api|blog|login|my|payment|shop\/(cart|category|checkout)|shop|web|website|_next|healthz)(?=[/?]|$)/;

/** A name that many addresses share, since a metric cannot have a value for each. */
function routeOf(url: string, status: number): string {
  const area = status === 404 || status === 401 ? undefined : AREAS.exec(url)?.[0];
  return area ? `${area}/*` : "/*";
}

export function areRequestsObserved(): boolean {
  return telemetry.trace !== null || log("http").isLevelEnabled("debug");
}

/** Gives a request its trace id, and logs or traces it if anyone has asked for that. */
export function observeRequest({ request, response, context }: Exchange, start: () => void): void {
  if (!areRequestsObserved()) {
    context.traceId = newTraceId();
    return start();
  }
  const started = performance.now();
  const method = request.method ?? "GET";
  // A query can hold a token or what someone searched for.
  const path = withoutSecrets((request.url ?? "").replace(/\?.*/s, ""));
  const run = async (traceId: string): Promise<void> => {
    context.traceId = traceId;
    const closed = new Promise((resolve) => response.once("close", resolve));
    start();
    await closed;
    const ms = Math.round(performance.now() - started);
    const queries = context.queries?.count;
    const cache = response.getHeader("x-cache");
    log("http").debug({ traceId, ms, queries, cache }, "%s %s %d", method, path, response.statusCode);
  };
  if (!telemetry.trace) return void run(newTraceId());
  const attributes = { "http.request.method": method, "url.path": path };
  void telemetry.trace(
    { kind: "request", name: method, attributes, carrier: request.headers },
    async (span) => {
      await run(span.traceId);
      const route = routeOf(context.url ?? "", response.statusCode);
      span.describe(
        { "http.route": route, "http.response.status_code": response.statusCode },
        `${method} ${route}`,
      );
    },
  );
}
