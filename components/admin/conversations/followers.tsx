"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, startTransition, useOptimistic } from "react";
import type { Outcome } from "@/components/ui/failure";
import type { FollowedEvent } from "@/modules/office/conversations/people";
import type { ThreadView } from "@/modules/office/conversations/view";
import { useTell } from "../kit/toasts";
import { useCall } from "../kit/use-call";

const EVENTS: FollowedEvent[] = ["messages", "notes", "changes"];

export function FollowerTable({
  colleagues,
  followers,
  follow,
}: Pick<ThreadView, "colleagues" | "followers"> & {
  follow(input: object): Promise<Outcome<void>>;
}): ReactNode {
  const t = useTranslations("admin.thread");
  const call = useCall();
  const tell = useTell();
  const [shown, show] = useOptimistic(new Map(followers.map(({ userId, events }) => [userId, events])));

  function toggle(userId: number, event: string): void {
    const old = shown.get(userId) ?? [];
    const events = old.includes(event) ? old.filter((one) => one !== event) : [...old, event];
    startTransition(async () => {
      show(new Map([...shown, [userId, events]]));
      const { failure } = await call(() => follow({ userId, events }));
      if (failure) tell(failure);
    });
  }

  return colleagues.map(({ id, name }) => (
    <fieldset key={id} className="flex flex-wrap items-center gap-x-4 border-t border-line py-1 text-sm">
      <legend className="float-start me-auto min-w-32 font-medium">{name}</legend>
      {EVENTS.map((event) => (
        <label key={event} className="flex min-h-9 items-center gap-2">
          <input
            type="checkbox"
            className="size-4 accent-brand"
            checked={shown.get(id)?.includes(event) ?? false}
            onChange={() => toggle(id, event)}
          />
          {t(`events.${event}`)}
        </label>
      ))}
    </fieldset>
  ));
}
