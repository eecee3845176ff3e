import { useEffect, useState } from "react";
import { askRoute, useLive } from "@/kit/client";
import { API } from "../places";
import type { ChatView } from "../visitor";

const TOKEN = "discuss token";

export interface VisitorsChat {
  view: ChatView | null;
  isConnected: boolean;
  /** Null if it went through, or else what to tell the visitor. */
  send(text: string): Promise<string | null>;
  startOver(): void;
  failure: string | null;
}

/** Resumes this tab's chat, or starts one. */
export function useChat(unreachable: string): VisitorsChat {
  const [token, setToken] = useState(() => sessionStorage.getItem(TOKEN));
  const [view, setView] = useState<ChatView | null>(null);
  const [failure, setFailure] = useState<string | null>(null);
  // Responses can arrive out of order. A chat only grows, so a shorter one is out of date.
  const show = (next: ChatView): void =>
    setView((shown) => ((shown?.messages.at(-1)?.id ?? 0) > (next.messages.at(-1)?.id ?? 0) ? shown : next));

  function startOver(): void {
    sessionStorage.removeItem(TOKEN);
    setToken(null);
    setView(null);
  }

  useEffect(() => {
    if (token) return;
    void askRoute<{ token: string }>(`${API}/chat`, {}).then(({ value, error }) => {
      setFailure(error ? (error.message ?? unreachable) : null);
      if (value) sessionStorage.setItem(TOKEN, value.token);
      if (value) setToken(value.token);
    });
  }, [token, unreachable]);

  const isConnected = useLive(token && `${API}/chat/live?token=${token}`, async () => {
    const { value, error } = await askRoute<ChatView>(`${API}/chat?token=${token}`);
    if (value) show(value);
    if (error?.code === "NOT_FOUND") startOver();
    return !error || error.code === "NOT_FOUND";
  });

  async function send(said: string): Promise<string | null> {
    const { value, error } = await askRoute<ChatView>(`${API}/chat/messages?token=${token}`, { text: said });
    if (value) show(value);
    return error ? (error.message ?? unreachable) : null;
  }

  return { view, isConnected, send, startOver, failure };
}
