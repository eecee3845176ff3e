"use client";

import { ArrowLeft } from "lucide-react";
import type { ReactNode } from "react";
import type { ThreadMessage } from "@/kit";
import { Button, ButtonLink, classes, Link, Notice } from "@/kit/client";
import { channelHref, SCREEN } from "../places";
import type { ChannelNews } from "../routes";
import type { Words } from "../words";
import { ChannelList } from "./channel-list";
import { Composer, type ComposerProps } from "./composer";
import { Post } from "./post";
import { useChannel } from "./use-channel";

const SAME_BREATH_MS = 5 * 60_000;

export interface WorkspaceProps {
  first: ChannelNews;
  open?: Omit<ComposerProps, "words"> & { title: string; detail: string; tools: ReactNode };
  words: Words;
  /** Stands in for a channel while none is open. */
  children: ReactNode;
}

function isFollowUp(message: ThreadMessage, previous?: ThreadMessage): boolean {
  return (
    previous?.kind === message.kind &&
    previous.authorName === message.authorName &&
    Date.parse(message.createdAt) - Date.parse(previous.createdAt) < SAME_BREATH_MS
  );
}

/** On a phone it shows the list or the channel, and on a wider screen both. */
export function Workspace({ first, open, words, children }: WorkspaceProps): ReactNode {
  const { messages, isConnected, showOlder, ...overview } = useChannel(open?.channelId, first);
  const held = overview.channels.find((one) => one.id === open?.channelId)?.held ?? 0;
  const isListed = overview.channels.some((one) => one.id === open?.channelId);
  return (
    <div className="-mb-24 grid h-[calc(100dvh-10.5rem)] min-h-96 grid-rows-[minmax(0,1fr)] overflow-hidden rounded-card border border-line bg-surface md:grid-cols-[15rem_minmax(0,1fr)]">
      <div className={classes("overflow-y-auto border-line p-2 md:border-e", open && "max-md:hidden")}>
        <ChannelList {...overview} openId={open?.channelId} words={words} />
      </div>
      {open ? (
        <section aria-label={open.title} className="flex min-w-0 flex-col">
          <div className="flex min-h-14 flex-wrap items-center gap-2 border-b border-line px-3 py-1.5 md:px-4">
            <Link
              href={SCREEN}
              aria-label={words.channels}
              className="-ms-2 grid size-control place-items-center md:hidden"
            >
              <ArrowLeft aria-hidden className="size-4" />
            </Link>
            <div className="min-w-24 flex-1">
              <h2 className="truncate font-semibold">{open.title}</h2>
              <p className="truncate text-xs text-muted">{open.detail}</p>
            </div>
            {held > 0 && (
              <ButtonLink href={`${channelHref(open.channelId)}&edit=mail`} size="small">
                {words.toModerate}: {held}
              </ButtonLink>
            )}
            {isListed && open.tools}
          </div>
          {!isConnected && (
            <Notice tone="caution" className="m-3">
              {words.reconnecting}
            </Notice>
          )}
          {/* Reversed, so that it stays at its end as it grows, unless the reader has scrolled up. */}
          <div
            role="log"
            tabIndex={0}
            aria-label={open.title}
            className="flex flex-1 flex-col-reverse overflow-y-auto px-4 pb-4 -outline-offset-2"
          >
            <div>
              {showOlder && (
                <Button tone="quiet" size="small" className="mt-3 w-full" onClick={() => void showOlder()}>
                  {words.older}
                </Button>
              )}
              {messages.length === 0 && <p className="text-sm text-muted">{words.noMessages}</p>}
              {messages.map((message, index) => (
                <Post
                  key={message.id}
                  message={message}
                  words={words}
                  isFollowUp={isFollowUp(message, messages[index - 1])}
                />
              ))}
            </div>
          </div>
          {isListed ? (
            <Composer {...open} words={words} />
          ) : (
            <p className="border-t border-line p-4 text-sm text-muted">{words.chatEnded}</p>
          )}
        </section>
      ) : (
        <div className="grid place-items-center max-md:hidden">{children}</div>
      )}
    </div>
  );
}
