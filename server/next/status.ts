import type { IncomingMessage } from "node:http";
import type { RequestContext } from "@/platform/http/request-context";

/** What Next answers for a page that rendered, for `redirect()` and for `permanentRedirect()`. */
const REPLACEABLE = [200, 307, 308];

/**
 * The status to send in place of Next's. Next lets a page set none but through `notFound()`, which shows nothing
 * without scripts, so pages call `answerWithStatus`. Its 308 becomes the 301 that crawlers and old links expect.
 */
export function finalStatus(status: number, request: IncomingMessage, context: RequestContext): number {
  const isRead = request.method === "GET" || request.method === "HEAD";
  // A webhook that is posted to a missing page must get its 404, or its sender would count it as delivered.
  const isPostToMissingPage = context.status === 404 && !request.headers["next-action"];
  if (!(isRead || isPostToMissingPage) || !REPLACEABLE.includes(status)) return status;
  return context.status ?? (status === 308 ? 301 : status);
}
