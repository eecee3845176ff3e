"use client";

import { MessageCircle } from "lucide-react";
import { lazy, type ReactNode, Suspense, useSyncExternalStore } from "react";
import type { ChatWords } from "../words";

const ChatPanel = lazy(() => import("./chat-panel"));

const OPEN = "discuss open";
const CHANGED = "discuss toggled";

function subscribe(onChange: () => void): () => void {
  addEventListener(CHANGED, onChange);
  return () => removeEventListener(CHANGED, onChange);
}

/** Kept for the tab, so that an open chat follows the visitor from page to page. */
function setOpen(isOpen: boolean): void {
  sessionStorage.setItem(OPEN, String(isOpen));
  dispatchEvent(new Event(CHANGED));
}

/** Only this button comes with a page, and only once scripts run. The chat is fetched when it is pressed. */
export function Launcher({ words }: { words: ChatWords }): ReactNode {
  const state = useSyncExternalStore(
    subscribe,
    () => sessionStorage.getItem(OPEN) ?? "",
    () => null,
  );
  if (state === null) return null;
  const button = (
    <button
      // The panel that had the focus has just gone.
      ref={(element) =>
        void (
          state === "false" &&
          document.activeElement === document.body &&
          element?.focus({ preventScroll: true })
        )
      }
      onClick={() => setOpen(true)}
      className="fixed end-4 bottom-4 z-30 flex min-h-12 min-w-12 items-center justify-center gap-2 rounded-full bg-brand text-sm font-medium text-on-brand shadow-lg ring-2 ring-canvas hover:bg-brand-strong sm:px-5"
    >
      <MessageCircle aria-hidden className="size-5" />
      <span className="max-sm:sr-only">{words.open}</span>
    </button>
  );
  return state === "true" ? (
    <Suspense fallback={button}>
      <ChatPanel words={words} onClose={() => setOpen(false)} />
    </Suspense>
  ) : (
    button
  );
}
