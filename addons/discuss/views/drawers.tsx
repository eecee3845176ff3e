import type { ReactNode } from "react";
import { can, distinct } from "@/kit";
import {
  ActionButton,
  type AdminScreenProps,
  Badge,
  ButtonLink,
  Drawer,
  type DrawerField,
  Panel,
  SpecDrawer,
} from "@/kit/admin";
import { type Channel, mayManage, staffUser } from "../access";
import { CHANNEL_KINDS, STAFF_ROLES } from "../channels";
import { moderationOf, VERDICTS } from "../moderation";
import { channelHref, SCREEN } from "../places";
import type { Colleague } from "../presence";

type Props = AdminScreenProps & { channel?: Channel; people: Colleague[] };

function ChannelDrawer({
  t,
  visit,
  act,
  channel,
  people,
  closeHref,
}: Props & { closeHref: string }): ReactNode {
  const user = staffUser(visit.actor);
  const {
    name = "",
    topic = "",
    kind = "public",
    roles = [],
    memberIds = [],
    alias,
    isModerated = true,
  } = channel ?? {};
  const labelled = (path: string): Pick<DrawerField, "path" | "label" | "hint"> => ({
    path,
    label: t(`admin.fields.${path}`),
    hint: t.has(`admin.hints.${path}`) ? t(`admin.hints.${path}`) : undefined,
  });
  return (
    <SpecDrawer
      title={channel ? `#${name}` : t("admin.newChannel")}
      fields={[
        { ...labelled("name"), kind: "text" },
        { ...labelled("topic"), kind: "text" },
        {
          ...labelled("kind"),
          kind: "select",
          choices: CHANNEL_KINDS.map((value) => ({ value, label: t(`admin.kinds.${value}`) })),
        },
        {
          ...labelled("memberIds"),
          kind: "several",
          prompt: t("admin.addPerson"),
          choices: peopleChoices(people),
          when: { path: "kind", is: ["invite"] },
        },
        {
          ...labelled("roles"),
          kind: "several",
          prompt: t("admin.addRole"),
          choices: STAFF_ROLES.map((value) => ({ value, label: t(`admin.roles.${value}`) })),
          when: { path: "kind", is: ["role"] },
        },
        ...(can(visit.actor, "settings")
          ? ([
              { ...labelled("alias"), kind: "text" },
              { ...labelled("isModerated"), kind: "toggle" },
            ] as const)
          : []),
      ]}
      initial={{
        name,
        topic,
        kind,
        roles: roles.length > 0 ? roles : [user.role],
        memberIds: distinct([user.id, ...memberIds]),
        ...(can(visit.actor, "settings") && { alias: alias ?? "", isModerated }),
      }}
      version={channel?.version}
      save={act("saveChannel", channel?.id ?? null)}
      done={t("admin.saved")}
      closeHref={closeHref}
    >
      {channel && (
        <div className="flex flex-wrap gap-2 border-t border-line pt-4">
          {alias && (
            <ButtonLink href={`${closeHref}&edit=mail`} tone="secondary">
              {t("admin.moderation")}
            </ButtonLink>
          )}
          <ActionButton
            label={t("admin.delete")}
            tone="danger"
            action={act("deleteChannel", channel.id)}
            confirm={{ title: `${t("admin.delete")}: #${name}`, text: t("admin.deleteText") }}
            thenGoTo={SCREEN}
          />
        </div>
      )}
    </SpecDrawer>
  );
}

function peopleChoices(people: Colleague[]): { value: number; label: string }[] {
  return people.map((one) => ({ value: one.id, label: one.name }));
}

async function ModerationDrawer({
  t,
  visit,
  act,
  channel,
  closeHref,
}: Props & { channel: Channel; closeHref: string }): Promise<ReactNode> {
  const { held, senders } = await moderationOf(visit.actor, channel.id);
  return (
    <Drawer title={t("admin.moderation")} onClose={closeHref}>
      <p className="text-sm text-muted">{t(held.length > 0 ? "admin.verdictsText" : "admin.nothingHeld")}</p>
      {held.map(({ id: mailId, mail, filenames }) => (
        <Panel key={mailId} title={mail.subject || mail.sender} className="text-sm wrap-anywhere">
          <p className="-mt-3 text-muted">{[mail.sender, ...filenames].join(" · ")}</p>
          <p dir="auto" className="my-3 whitespace-pre-wrap">
            {mail.text.slice(0, 2000)}
          </p>
          <div className="flex flex-wrap gap-1.5">
            {VERDICTS.map((verdict) => (
              <ActionButton
                key={verdict}
                size="small"
                tone={verdict === "accept" ? "primary" : "secondary"}
                label={t(`admin.verdicts.${verdict}`)}
                action={act("moderate", channel.id, mailId, verdict)}
              />
            ))}
          </div>
        </Panel>
      ))}
      {senders.map(({ email: address, isAllowed }) => (
        <div key={address} className="flex items-center gap-2 text-sm">
          <Badge tone={isAllowed ? "brand" : "danger"}>
            {t(isAllowed ? "admin.allowed" : "admin.banned")}
          </Badge>
          <span className="min-w-0 flex-1 wrap-anywhere">{address}</span>
          <ActionButton
            size="small"
            tone="quiet"
            label={t("admin.remove")}
            action={act("forgetSender", channel.id, address)}
          />
        </div>
      ))}
    </Drawer>
  );
}

/** Shows the form that the URL's query names. */
export function Drawers(props: Props): ReactNode {
  const { t, visit, query, act, channel, people } = props;
  const closeHref = channel ? channelHref(channel.id) : SCREEN;
  const isManager = channel && mayManage(staffUser(visit.actor), channel);
  if (query.edit === "new") return <ChannelDrawer {...props} channel={undefined} closeHref={closeHref} />;
  if (query.edit === "channel" && isManager) return <ChannelDrawer {...props} closeHref={closeHref} />;
  if (query.edit === "mail" && isManager)
    return <ModerationDrawer {...props} channel={channel} closeHref={closeHref} />;
  if (query.edit !== "direct") return null;
  const choices = peopleChoices(people.filter((one) => one.id !== staffUser(visit.actor).id));
  return (
    <SpecDrawer
      title={t("admin.newDirect")}
      fields={[
        { kind: "several", path: "userIds", label: t("admin.with"), prompt: t("admin.addPerson"), choices },
      ]}
      initial={{ userIds: [] }}
      save={act("openDirect")}
      submit={t("admin.start")}
      done=""
      closeHref={closeHref}
    />
  );
}
