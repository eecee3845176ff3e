"use client";

import { useEffect, useEffectEvent, useState } from "react";

const RETRY_MS = 3000;

export type Answered<Value> =
  { value: Value; error?: undefined } | { value?: undefined; error: { code: string; message?: string } };

/** Calls a JSON route, by POST if there is a body. An error has no message if the shop could not be reached. */
export async function askRoute<Value>(address: string, body?: object): Promise<Answered<Value>> {
  const sent = body && { method: "POST", body: body instanceof FormData ? body : JSON.stringify(body) };
  try {
    const response = await fetch(address, {
      ...sent,
      headers: { "content-language": document.documentElement.lang },
    });
    const answer: unknown = await response.json();
    return response.ok ? { value: answer as Value } : (answer as Answered<Value>);
  } catch {
    return { error: { code: "UNREACHABLE" } };
  }
}

/**
 * Calls `look` on each signal from the route's `liveStream`, one call at a time, and retries if `look` returns false.
 * Returns false for as long as `look` keeps failing.
 */
export function useLive(address: string | null, look: () => Promise<boolean>): boolean {
  const [isConnected, setConnected] = useState(true);
  const lookNow = useEffectEvent(look);
  useEffect(() => {
    if (!address) return;
    let source = null as EventSource | null;
    let isLooking = false;
    let isDue = false;
    let isOver = false;
    async function catchUp(): Promise<void> {
      isDue = true;
      if (isLooking) return;
      for (isLooking = true; isDue && !isOver;) {
        isDue = false;
        const isCurrent = await lookNow();
        setConnected(isCurrent);
        if (isCurrent) continue;
        isDue = true;
        await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
      }
      isLooking = false;
    }
    function connect(): void {
      // A browser reconnects by itself, except after an error status, as from a proxy during a restart.
      if (source && source.readyState !== EventSource.CLOSED) return;
      source = new EventSource(address ?? "");
      source.onmessage = source.onerror = () => void catchUp();
    }
    connect();
    const timer = setInterval(connect, RETRY_MS);
    const listening = new AbortController();
    for (const event of ["online", "visibilitychange"])
      addEventListener(event, () => void catchUp(), { signal: listening.signal });
    return () => {
      isOver = true;
      clearInterval(timer);
      listening.abort();
      source?.close();
    };
  }, [address]);
  return isConnected;
}
