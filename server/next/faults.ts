import { keepOutOfCache } from "@/platform/cache/tags";
import { requestContext, type RequestContext } from "@/platform/http/request-context";
import { log } from "@/platform/logging/log";

/** Next bundles instrumentation.ts apart from the server, so it reaches us through this global. */
export interface FaultHook {
  caselotRenderFault?(error: unknown, method: string): void;
}

/** Logs each error that Next meets while rendering, and notes its digest, which is Next's id for the error. */
export function listenForRenderFaults(): void {
  (globalThis as FaultHook).caselotRenderFault = (error, method) => {
    const context = requestContext();
    const { digest } = error as { digest?: string };
    keepOutOfCache();
    if (context && digest) (context.digests ??= []).push(digest);
    log("http").error({ err: error, method }, "fault");
  };
}

/**
 * Next tells an error page nothing but the digest. This replaces it with the trace id, which an operator can look up
 * in the log. It relies on React writing `"digest":"…"` into the page.
 */
export function withTraceId(body: Buffer, { digests, traceId }: RequestContext): Buffer {
  if (!digests) return body;
  const text = body
    .toString("latin1")
    .replace(/(?<=digest\\?":\\?")[\w@]+/g, (digest) => (digests.includes(digest) ? traceId : digest));
  return Buffer.from(text, "latin1");
}
