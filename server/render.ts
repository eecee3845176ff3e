import type { IncomingMessage, ServerResponse } from "node:http";
import { keepOutOfCache } from "@/platform/cache/tags";
import { distinct } from "@/platform/values/collections";
import { saveTrace } from "@/platform/logging/developer";
import { log, reportFault } from "@/platform/logging/log";
import { requestContext, type RequestContext } from "@/platform/http/request-context";
import { isPublicPage } from "./cache/key";
import type { Keeper } from "./cache/pages";
import { acceptedEncoding, encode, isCompressible } from "./encodings";
import { holdResponse } from "./hold-response";
import { withLateScripts } from "./late-scripts";
import type { Exchange } from "./request";

export type Render = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** How instrumentation.ts, which Next bundles by itself, reaches the server without waiting for an import. */
export interface FaultHook {
  caselotRenderFault?(error: unknown, method: string): void;
}

/** These stream, so Next compresses them as they come. */
const STREAMED = /^\/(admin\/api|api|feeds|sitemap[\w.-]*|web\/(content|attachment))([/?]|$)/;
const PAGE = /^text\/(html|x-component)/;
const WORTH_COMPRESSING_BYTES = 500;

(globalThis as FaultHook).caselotRenderFault = (error, method) => {
  const context = requestContext();
  const { digest } = error as { digest?: string };
  keepOutOfCache();
  if (context && digest) (context.digests ??= []).push(digest);
  log("http").error({ err: error, method }, "fault");
};

/** An error page shows its fault's digest, and the trace id is what an operator can look up. */
function withTraceId(body: Buffer, { digests, traceId }: RequestContext): Buffer {
  if (!digests) return body;
  const text = body
    .toString("latin1")
    .replace(/(?<=digest\\?":\\?")[\w@]+/g, (digest) => (digests.includes(digest) ? traceId : digest));
  return Buffer.from(text, "latin1");
}

/** Has Next make the response, which is then kept or compressed in one piece. */
export function renderWhole(
  { request, response, context }: Exchange,
  render: Render,
  keep?: Keeper,
): Promise<void> {
  if (STREAMED.test(context.url ?? "")) return render(request, response);
  const started = performance.now();
  const encoding = acceptedEncoding(request.headers["accept-encoding"]);
  const type = (): string => String(response.getHeader("content-type"));
  request.headers["accept-encoding"] = "identity";
  holdResponse(
    response,
    () =>
      request.method !== "HEAD" && (PAGE.test(type()) || (keep !== undefined && !type().includes("stream"))),
    (rendered) => {
      const isLate = type().startsWith("text/html") && isPublicPage(context.url ?? "");
      const body = isLate ? withLateScripts(rendered) : rendered;
      saveTrace(context, request.method ?? "", performance.now() - started).catch(reportFault);
      const isText = isCompressible(type());
      const varies = [
        ...String(response.getHeader("vary") ?? "").split(/, */),
        isText && "Accept-Encoding",
        PAGE.test(type()) && "Cookie",
      ];
      response.setHeader("vary", distinct(varies.filter(Boolean)).join(", "));
      const kept = keep?.(body);
      if (kept) return kept;
      const whole = withTraceId(body, context);
      if (!isText || encoding === "identity" || whole.length < WORTH_COMPRESSING_BYTES) return whole;
      response.setHeader("content-encoding", encoding);
      return encode(whole, encoding, "once");
    },
  );
  return render(request, response);
}
