"use client";

import { useRouter } from "next/navigation";
import { createContext, type ReactNode, use, useEffect, useEffectEvent, useRef, useState } from "react";
import type { Pulse } from "@/modules/office/conversations/inbox";

const EVERY_MS = 3000;

const PulseContext = createContext<Pulse>({ counts: {}, stamp: "" });

/**
 * Polls every few seconds for what needs attention, while the tab is visible. Polling works through any proxy and on
 * any node.
 */
export function PulseProvider({ initial, children }: { initial: Pulse; children: ReactNode }): ReactNode {
  const [latest, setLatest] = useState({ since: initial, pulse: initial });
  useEffect(() => {
    async function ask(): Promise<void> {
      const response = document.hidden ? null : await fetch("/admin/api/pulse");
      if (response?.ok) setLatest({ since: initial, pulse: (await response.json()) as Pulse });
    }
    // The next poll tries again.
    const timer = setInterval(() => void ask().catch(() => {}), EVERY_MS);
    return () => clearInterval(timer);
  }, [initial]);
  return <PulseContext value={latest.since === initial ? latest.pulse : initial}>{children}</PulseContext>;
}

export function usePulse(): Pulse {
  return use(PulseContext);
}

/** Refreshes the page when something new arrives. With `onSeen`, also marks it as read. */
export function KeepCurrent({ onSeen }: { onSeen?: () => Promise<unknown> }): ReactNode {
  const { stamp, counts } = usePulse();
  const router = useRouter();
  const shown = useRef(stamp);
  const see = useEffectEvent(() => void (counts["/admin/inbox"] && onSeen?.().catch(() => {})));
  useEffect(() => {
    if (shown.current !== stamp) router.refresh();
    shown.current = stamp;
    see();
  }, [stamp, router]);
  return null;
}
