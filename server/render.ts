import type { IncomingMessage, ServerResponse } from "node:http";
import { distinct } from "@/platform/values/collections";
import { saveTrace } from "@/platform/logging/developer";
import { reportFault } from "@/platform/logging/log";
import { findCartMarks, withCart } from "./cache/cart-spans";
import type { SaveToCache } from "./cache/pages";
import { acceptedEncoding, encode, type Encoding, isCompressible } from "./encodings";
import { withTraceId } from "./next/faults";
import type { Exchange } from "./exchange";

export type Render = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** These stream, so Next compresses them as they come. */
const STREAMED = /^\/(admin\/api|api|feeds|sitemap[\w.-]*|web\/(content|attachment))([/?]|$)/;
const PAGE = /^text\/(html|x-component)/;
const WORTH_COMPRESSING_BYTES = 500;

function contentType(response: ServerResponse): string {
  return String(response.getHeader("content-type"));
}

function addVaryHeader(response: ServerResponse): void {
  const names = String(response.getHeader("vary") ?? "").split(/, */);
  if (isCompressible(contentType(response))) names.push("Accept-Encoding");
  if (PAGE.test(contentType(response))) names.push("Cookie");
  response.setHeader("vary", distinct(names.filter(Boolean)).join(", "));
}

function compress(response: ServerResponse, body: Buffer, encoding: Encoding): Buffer {
  const isWorthIt = isCompressible(contentType(response)) && body.length >= WORTH_COMPRESSING_BYTES;
  if (!isWorthIt || encoding === "identity") return body;
  response.setHeader("content-encoding", encoding);
  return encode(body, encoding, "once");
}

/** Has Next render into a buffer, so that the response can be cached or compressed in one piece. */
export function renderBuffered(
  { request, response, context }: Exchange,
  render: Render,
  saveToCache?: SaveToCache,
  cartLines = 0,
): Promise<void> {
  if (STREAMED.test(context.url ?? "")) return render(request, response);
  const started = performance.now();
  const encoding = acceptedEncoding(request.headers["accept-encoding"]);
  // Otherwise Next would compress the body before we see it.
  request.headers["accept-encoding"] = "identity";
  response.bodyFilter = {
    isWanted() {
      const type = contentType(response);
      const mayBeCached = saveToCache !== undefined && !type.includes("stream");
      return request.method !== "HEAD" && (PAGE.test(type) || mayBeCached);
    },
    apply(body) {
      saveTrace(context, request.method ?? "", performance.now() - started).catch(reportFault);
      addVaryHeader(response);
      const cached = saveToCache?.(body);
      if (cached) return cached;
      const languages = context.shared?.languages;
      const own = languages ? withCart(body, findCartMarks(body, languages), cartLines).body : body;
      return compress(response, withTraceId(own, context), encoding);
    },
  };
  return render(request, response);
}
