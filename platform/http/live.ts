import { db } from "../db/client";
import { refuse } from "../errors/refusal";
import { singleton } from "../runtime/singleton";
import { serverStopping } from "../runtime/stopping";

export const LIVE_CHANNEL = "caselot_live";

/** For each process. */
const MAX_STREAMS = 5000;
const MAX_STREAMS_OF_TOPIC = 20;

/** A stream ends after this long. The browser reconnects, and its permission is checked again. */
const STREAM_MS = 50_000;

const live = singleton("live", () => ({ listeners: new Map<string, Set<() => void>>(), streams: 0 }));

/** Tells whoever listens to these topics, on any node, to look again. It is sent when the transaction commits. */
export async function signal(topics: string[]): Promise<void> {
  await db().$executeRaw`SELECT pg_notify(${LIVE_CHANNEL}, topic) FROM unnest(${topics}::text[]) topic`;
}

/** With no topic everyone is told, since signals may have been missed. */
export function deliverSignal(topic: string | null): void {
  for (const listeners of topic === null ? live.listeners.values() : [live.listeners.get(topic) ?? []])
    for (const listener of listeners) listener();
}

/**
 * Server-sent events that carry nothing but "look again": once at the start, and at each signal. What there is to
 * see is then fetched under the usual checks, which is also how a browser catches up after a lost connection.
 */
export function liveStream(topic: string): Response {
  const isFull =
    live.streams >= MAX_STREAMS || (live.listeners.get(topic)?.size ?? 0) >= MAX_STREAMS_OF_TOPIC;
  if (isFull || serverStopping.aborted) refuse("RATE_LIMITED", undefined, { seconds: 10, minutes: 1 });
  let leave = (): void => {};
  const stream = new ReadableStream<Uint8Array>({
    start(controller) {
      const send = (): void => {
        // Signals carry no data, so a second one is pointless while the first is unread.
        if (Number(controller.desiredSize) > 0) controller.enqueue(Buffer.from("retry: 1000\ndata: 1\n\n"));
      };
      const end = (): void => {
        leave();
        controller.close();
      };
      const listeners = live.listeners.get(topic) ?? new Set<() => void>();
      const timer = setTimeout(end, STREAM_MS);
      live.listeners.set(topic, listeners.add(send));
      live.streams++;
      serverStopping.addEventListener("abort", end);
      leave = () => {
        clearTimeout(timer);
        serverStopping.removeEventListener("abort", end);
        if (listeners.delete(send)) live.streams--;
        if (listeners.size === 0 && live.listeners.get(topic) === listeners) live.listeners.delete(topic);
      };
      send();
    },
    cancel: () => leave(),
  });
  const headers = {
    "content-type": "text/event-stream",
    "cache-control": "no-store, no-transform",
    "x-accel-buffering": "no",
  };
  return new Response(stream, { headers });
}
