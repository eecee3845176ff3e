"use server";

import { getTranslations } from "next-intl/server";
import { refresh } from "next/cache";
import { submit } from "@/app/_lib/attempt";
import { currentVisit } from "@/app/_lib/visit";
import type { PlainFormState } from "@/components/ui/plain-form";
import { writeToShop } from "@/modules/office/conversations/own";
import { formFiles } from "@/modules/office/conversations/post";
import { isTopicModel } from "@/modules/base/mail/threads";
import { unsubscribe } from "@/modules/base/mail/unsubscribe";
import { ownCustomerId } from "@/platform/access/access";
import { parseId } from "@/platform/input/fields";
import { refuse } from "@/platform/errors/refusal";

export async function sendToShop(_previous: PlainFormState | null, form: FormData): Promise<PlainFormState> {
  const state = await submit(form, async ({ model, id, text }) => {
    const visit = await currentVisit();
    ownCustomerId(visit.actor);
    await writeToShop(
      visit,
      { model: isTopicModel(model) ? model : refuse("NOT_FOUND"), id: parseId(id) ?? 0 },
      text,
      await formFiles(form, "files"),
    );
    return (await getTranslations("messages"))("sent");
  });
  if (!state.failure) refresh();
  return state;
}

export async function stopReminders(
  _previous: PlainFormState | null,
  form: FormData,
): Promise<PlainFormState> {
  return submit(form, async ({ token = "" }) => {
    await unsubscribe(token);
    return (await getTranslations("messages"))("stopped");
  });
}
