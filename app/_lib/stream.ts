import { Readable } from "node:stream";

/** Streams text as it is produced, no faster than the client reads it. */
export function streamText(
  parts: Iterable<string> | AsyncIterable<string | Uint8Array>,
  headers: Record<string, string>,
): Response {
  const bytes = Readable.from(parts, { objectMode: false });
  return new Response(Readable.toWeb(bytes) as ReadableStream, { headers });
}
