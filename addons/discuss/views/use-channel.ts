import { useRouter } from "next/navigation";
import { useRef, useState } from "react";
import type { ThreadMessage } from "@/kit";
import { askRoute, useLive } from "@/kit/client";
import type { Overview } from "../overview";
import { API, SCREEN } from "../places";
import type { ChannelNews } from "../routes";

export interface OpenChannel extends Overview {
  messages: ThreadMessage[];
  isConnected: boolean;
  /** Absent at the start of the channel. */
  showOlder?(): Promise<void>;
}

/** The list of channels and one channel's messages, kept current. It asks only for what came after its last. */
export function useChannel(channelId: number | undefined, first: ChannelNews): OpenChannel {
  const router = useRouter();
  const [overview, setOverview] = useState<Overview>(first);
  const [messages, setMessages] = useState(first.messages ?? []);
  const [hasOlder, setHasOlder] = useState(first.hasMore);
  const last = useRef(first.messages?.at(-1)?.id ?? 0);
  const ask = (window: string): Promise<ChannelNews | undefined> =>
    askRoute<ChannelNews>(`${API}/news?channel=${channelId ?? ""}&${window}`).then(({ value }) => value);

  const isConnected = useLive(`${API}/live`, async () => {
    for (let news = await ask(`after=${last.current}`); news; news = await ask(`after=${last.current}`)) {
      const fresh = news.messages;
      setOverview(news);
      if (!fresh) router.replace(SCREEN);
      if (fresh?.length) setMessages((shown) => [...shown, ...fresh]);
      last.current = fresh?.at(-1)?.id ?? last.current;
      if (news.hasMore) continue;
      if (!document.hidden && news.channels.some((one) => one.id === channelId && one.unread > 0))
        await askRoute(`${API}/channels/${channelId}/read`, { upTo: last.current });
      return true;
    }
    return false;
  });

  async function showOlder(): Promise<void> {
    const news = await ask(`before=${messages[0]?.id}`);
    if (!news?.messages) return;
    const older = news.messages;
    setMessages((shown) => [...older.filter((one) => one.id < (shown[0]?.id ?? 0)), ...shown]);
    setHasOlder(news.hasMore);
  }

  return { ...overview, messages, isConnected, showOlder: hasOlder ? showOlder : undefined };
}
