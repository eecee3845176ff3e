import { Hash, Lock, MessageCircle, Plus, Users } from "lucide-react";
import type { ReactNode } from "react";
import { classes, Link } from "@/kit/client";
import type { Overview } from "../overview";
import { channelHref, SCREEN } from "../places";
import type { Words } from "../words";

const ICONS = { public: Hash, invite: Lock, role: Lock, direct: Users, chat: MessageCircle };

export function ChannelList({
  channels,
  online,
  openId,
  words,
}: Overview & { openId?: number; words: Words }): ReactNode {
  const groups = [
    { title: words.visitors, kinds: ["chat"] },
    {
      title: words.channels,
      kinds: ["public", "invite", "role"],
      add: { label: words.newChannel, edit: "new" },
    },
    { title: words.direct, kinds: ["direct"], add: { label: words.newDirect, edit: "direct" } },
  ];
  return (
    <nav aria-label={words.channels} className="space-y-3 text-sm">
      {groups.map(({ title, kinds, add }) => {
        const own = channels.filter(({ kind }) => kinds.includes(kind));
        return (
          (add || own.length > 0) && (
            <div key={title}>
              <div className="flex min-h-9 items-center justify-between ps-2.5">
                <h2 className="text-xs font-semibold text-muted">{title}</h2>
                {add && (
                  <Link
                    href={`${openId ? `${channelHref(openId)}&` : `${SCREEN}?`}edit=${add.edit}`}
                    aria-label={add.label}
                    title={add.label}
                    className="grid size-control place-items-center rounded-control text-muted hover:bg-sunken"
                  >
                    <Plus aria-hidden className="size-4" />
                  </Link>
                )}
              </div>
              {own.map(({ id: channelId, kind, name, unread, held, isWaiting, isOnline }) => {
                const Icon = ICONS[kind];
                const count = (channelId === openId ? 0 : unread) + held;
                return (
                  <Link
                    key={channelId}
                    href={channelHref(channelId)}
                    aria-current={channelId === openId ? "page" : undefined}
                    className={classes(
                      "flex min-h-control items-center gap-2 rounded-control px-2.5",
                      channelId === openId ? "bg-brand-soft" : "hover:bg-sunken",
                      count > 0 && "font-semibold",
                    )}
                  >
                    {isOnline === undefined ? (
                      <Icon aria-hidden className="size-4 shrink-0 text-muted" />
                    ) : (
                      <span
                        role="img"
                        aria-label={isOnline ? words.online : words.away}
                        className={classes(
                          "mx-[3px] size-2.5 shrink-0 rounded-full",
                          isOnline ? "bg-brand" : "border border-edge",
                        )}
                      />
                    )}
                    <span className="me-auto truncate">{name}</span>
                    {isWaiting && <span className="text-xs text-caution">{words.waiting}</span>}
                    {count > 0 && (
                      <span className="rounded-full bg-brand px-1.5 text-xs leading-5 text-on-brand tabular-nums">
                        {count > 99 ? "99+" : count}
                      </span>
                    )}
                  </Link>
                );
              })}
            </div>
          )
        );
      })}
      {online.length > 0 && (
        <p className="px-2.5 text-xs text-muted">
          {words.online}: {online.join(", ")}
        </p>
      )}
    </nav>
  );
}
