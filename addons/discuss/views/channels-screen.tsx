import { Bot, MessagesSquare } from "lucide-react";
import type { ReactNode } from "react";
import { can, languageName, parseId, Prisma } from "@/kit";
import {
  ActionButton,
  type AdminScreenProps,
  ButtonLink,
  EmptyState,
  Link,
  PageHeader,
  Panel,
} from "@/kit/admin";
import { CONTROL } from "@/kit/client";
import type { AddonViewProps } from "@/kit/shop";
import { type Channel, findChannels, mayManage, readableBy, readersOfChannel, staffUser } from "../access";
import { findChats } from "../chat-store";
import { nameFor } from "../overview";
import { BOT_SCREEN, channelHref, SCREEN } from "../places";
import { searchMessages } from "../posts";
import { allColleagues } from "../presence";
import { newsFor } from "../routes";
import { wordsOf } from "../words";
import { Drawers } from "./drawers";
import { Post } from "./post";
import { Workspace } from "./workspace";

async function Results({ t, visit, search }: AddonViewProps & { search: string }): Promise<ReactNode> {
  const found = await searchMessages(visit.actor, search);
  return (
    <Panel
      title={t("admin.results")}
      aside={
        <Link href={SCREEN} className="link text-sm">
          {t("admin.channels")}
        </Link>
      }
    >
      {found.length === 0 && <p className="text-sm text-muted">{t("admin.noResults")}</p>}
      {found.map((message) => (
        <div key={message.id} className="border-t border-line py-3 *:last:mt-1">
          <Link href={channelHref(message.threadId)} className="link text-xs">
            {message.channel}
          </Link>
          <Post message={message} words={wordsOf(t, "admin")} />
        </div>
      ))}
    </Panel>
  );
}

function Tools({ t, visit, act, channel }: AdminScreenProps & { channel: Channel }): ReactNode {
  const leave = t("admin.leave");
  const end = t("admin.endChat");
  return (
    <>
      {mayManage(staffUser(visit.actor), channel) && (
        <ButtonLink href={`${channelHref(channel.id)}&edit=channel`} size="small" tone="secondary">
          {t("admin.edit")}
        </ButtonLink>
      )}
      {channel.kind === "invite" && (
        <ActionButton
          size="small"
          label={leave}
          action={act("leaveChannel", channel.id)}
          confirm={{
            title: `${leave}: #${channel.name}`,
            text: t(channel.memberIds.length > 1 ? "admin.leaveText" : "admin.deleteText"),
          }}
          thenGoTo={SCREEN}
        />
      )}
      {channel.kind === "chat" && (
        <ActionButton size="small" label={end} action={act("endChat", channel.id)} thenGoTo={SCREEN} />
      )}
    </>
  );
}

export async function ChannelsScreen(props: AdminScreenProps): Promise<ReactNode> {
  const { t, visit, query } = props;
  const user = staffUser(visit.actor);
  // The URL may still name a channel that has just been left or deleted.
  const [channel] = await findChannels(
    Prisma.sql`c.id = ${parseId(query.channel) ?? 0} AND ${readableBy(user)}`,
  );
  const people = await allColleagues();
  const readers = channel ? await readersOfChannel(channel.id) : [];
  const [chat] = channel?.kind === "chat" ? await findChats(Prisma.sql`id = ${channel.id}`) : [];
  const names = readers.map(({ name }) => name);
  const open = channel && {
    channelId: channel.id,
    title: nameFor(channel, user, people),
    takesFiles: !chat,
    names: chat ? [] : names.filter((name) => name !== user.name),
    detail: chat
      ? [languageName(chat.language, visit.language), chat.email].filter(Boolean).join(" · ")
      : channel.topic || names.join(", "),
    tools: <Tools {...props} channel={channel} />,
  };
  return (
    <>
      <PageHeader
        title={t("title")}
        actions={
          <>
            <form role="search" action={SCREEN}>
              <input
                type="search"
                name="q"
                defaultValue={query.q}
                aria-label={t("admin.search")}
                placeholder={t("admin.search")}
                className={`${CONTROL} max-sm:w-44`}
              />
            </form>
            {can(visit.actor, "content") && (
              <ButtonLink href={BOT_SCREEN} tone="secondary">
                <Bot aria-hidden className="size-4" />{" "}
                <span className="max-sm:sr-only">{t("admin.botTitle")}</span>
              </ButtonLink>
            )}
          </>
        }
      />
      {query.q?.trim() ? (
        <Results {...props} search={query.q} />
      ) : (
        <Workspace
          key={channel?.id}
          first={await newsFor(visit.actor, { channel: channel && String(channel.id) })}
          open={open}
          words={wordsOf(t, "admin")}
        >
          <EmptyState icon={MessagesSquare} title={t("admin.pickTitle")} text={t("admin.pickText")} />
        </Workspace>
      )}
      <Drawers {...props} channel={channel} people={people} />
    </>
  );
}
