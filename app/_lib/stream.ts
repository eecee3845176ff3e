import { Readable } from "node:stream";

/** Sends text as it is made, at the pace of the client. */
export function streamText(
  parts: Iterable<string> | AsyncIterable<string | Uint8Array>,
  headers: Record<string, string>,
): Response {
  const bytes = Readable.from(parts, { objectMode: false });
  return new Response(Readable.toWeb(bytes) as ReadableStream, { headers });
}
