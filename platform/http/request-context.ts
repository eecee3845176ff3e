import { AsyncLocalStorage } from "node:async_hooks";
import type { SharedRender } from "../cache/audience";
import { singleton } from "../runtime/singleton";

/** Opened by the HTTP server for each request. It survives Next's rendering. */
export interface RequestContext {
  traceId: string;
  clientAddress: string;
  /** The path and query that were asked for, less any language prefix. */
  url?: string;
  /** The language that the prefix named. */
  language?: string;
  host?: string;
  /** Set by a page that renders normally but must not answer 200. */
  status?: number;
  /** Whether `remembered()` may answer from memory. False for requests that may change the settings. */
  remembers?: boolean;
  /** The cache's clock when the request began. */
  readAt?: number;
  /** Set while a cacheable response is rendered: the tags that it read, and whether it may be cached. */
  reads?: { tags: Set<string>; isShared: boolean; isSpoiled: boolean };
  shared?: SharedRender;
  queries?: { count: number; first: { sql: string; ms: number }[] };
  /** Next's own names for the faults in this render. */
  digests?: string[];
  /** Set for an administrator in developer mode, with the records that the page is about. */
  developer?: { userId: number; facts: Record<string, string | number | undefined> };
}

const storage = singleton("request", () => new AsyncLocalStorage<RequestContext>());

export function withRequestContext<T>(context: RequestContext, work: () => T): T {
  return storage.run(context, work);
}

export function requestContext(): RequestContext | undefined {
  return storage.getStore();
}

export function clientAddress(): string {
  return requestContext()?.clientAddress ?? "local";
}

/** Where to come back to after signing in. Next does not tell a page its own address. */
export function requestedPath(): string | undefined {
  return requestContext()?.url?.replace(/[?&]_rsc(=[^&]*)?$/, "");
}

/** For a page that renders in full but must not answer 200. */
export function answerWithStatus(status: number): void {
  const context = requestContext();
  if (context) context.status = status;
}
