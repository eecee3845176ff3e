"use client";

import { X } from "lucide-react";
import { type ReactNode, useState, useTransition } from "react";
import { Button, classes, CONTROL, Notice } from "@/kit/client";
import type { ChatWords } from "../words";
import { useChat } from "./use-chat";

const BUBBLES = {
  visitor: "self-end bg-brand text-on-brand",
  bot: "self-start bg-sunken",
  staff: "self-start bg-brand-soft",
};

export default function ChatPanel({ words, onClose }: { words: ChatWords; onClose(): void }): ReactNode {
  const { view, isConnected, send, startOver, failure } = useChat(words.unreachable);
  const [typed, setTyped] = useState("");
  const [error, setError] = useState<string | null>(null);
  const [isSending, startSending] = useTransition();
  const answer = (said: string): void =>
    startSending(async () => {
      const problem = await send(said);
      setError(problem);
      if (!problem) setTyped("");
    });
  const trouble = failure ?? error ?? (!isConnected && words.unreachable);
  return (
    <section
      role="dialog"
      aria-label={words.title}
      onKeyDown={({ key }) => key === "Escape" && onClose()}
      className="fixed inset-x-2 bottom-2 z-40 flex h-[min(32rem,85dvh)] flex-col overflow-hidden rounded-card border border-line bg-surface shadow-2xl sm:start-auto sm:end-4 sm:bottom-4 sm:w-96"
    >
      <div className="flex items-center justify-between bg-brand ps-4 text-on-brand">
        <h2 className="font-semibold">{words.title}</h2>
        <button
          aria-label={words.close}
          onClick={onClose}
          className="grid size-12 place-items-center -outline-offset-4 outline-on-brand"
        >
          <X aria-hidden className="size-5" />
        </button>
      </div>
      {/* Reversed, so that it stays at its end as it grows. */}
      <div
        tabIndex={0}
        role="log"
        aria-label={words.title}
        className="flex flex-1 flex-col-reverse overflow-y-auto p-4 text-sm -outline-offset-2"
      >
        <div className="flex flex-col gap-2">
          {view?.messages.map(({ id: key, from, name, text: said }) => (
            <p
              key={key}
              dir="auto"
              className={classes(
                "max-w-[85%] rounded-card px-3.5 py-2 wrap-anywhere whitespace-pre-wrap",
                BUBBLES[from],
              )}
            >
              {name && <span className="block text-xs font-semibold">{name}</span>}
              {said}
            </p>
          ))}
          {(view?.state === "waiting" || view?.state === "closed") && (
            <p className="py-1 text-center text-muted">
              {view.state === "waiting" ? words.waiting : words.ended}
            </p>
          )}
        </div>
      </div>
      <div className="space-y-2 border-t border-line p-3 empty:hidden">
        {trouble && <Notice tone="danger">{trouble}</Notice>}
        {view?.choices.map((label, index) => (
          <Button
            key={`${view.messages.length} ${label}`}
            autoFocus={index === 0}
            tone="secondary"
            className="w-full"
            disabled={isSending}
            onClick={() => answer(label)}
          >
            {label}
          </Button>
        ))}
        {(view?.wants === "text" || view?.wants === "email") && (
          <form
            className="flex gap-2"
            onSubmit={(event) => {
              event.preventDefault();
              if (typed.trim() && !isSending) answer(typed);
            }}
          >
            <input
              autoFocus
              aria-label={words[view.wants]}
              placeholder={words[view.wants]}
              inputMode={view.wants}
              autoComplete={view.wants === "email" ? "email" : "off"}
              maxLength={2000}
              readOnly={isSending}
              value={typed}
              onChange={({ target }) => setTyped(target.value)}
              className={CONTROL}
            />
            <Button aria-disabled={isSending} className="shrink-0">
              {words.send}
            </Button>
          </form>
        )}
        {view?.state === "closed" && (
          <Button tone="secondary" className="w-full" onClick={startOver}>
            {words.again}
          </Button>
        )}
      </div>
    </section>
  );
}
