"use server";

import { refresh } from "next/cache";
import { submit } from "@/app/_lib/attempt";
import { currentVisit } from "@/app/_lib/visit";
import type { PlainFormState } from "@/components/ui/plain-form";
import { requestReturn, withdrawReturn } from "@/modules/selling/orders/return-requests";
import { plainNumber } from "@/platform/language/format";
import { parseId } from "@/platform/input/fields";

export async function askForReturn(
  _previous: PlainFormState | null,
  form: FormData,
): Promise<PlainFormState> {
  const state = await submit(form, async (entries) => {
    const visit = await currentVisit();
    const lines = form.getAll("lineId").map((lineId, index) => ({
      lineId: parseId(lineId),
      quantity: plainNumber(entries[`lines.${index}.quantity`]?.trim() || "0", visit.language),
    }));
    return void (await requestReturn(visit, entries.order ?? "", { lines, reason: entries.reason }));
  });
  if (!state.failure) refresh();
  return state;
}

export async function withdrawReturnRequest(
  _previous: PlainFormState | null,
  form: FormData,
): Promise<PlainFormState> {
  const state = await submit(
    form,
    async ({ order = "", id }) => void (await withdrawReturn(await currentVisit(), order, parseId(id) ?? 0)),
  );
  if (!state.failure) refresh();
  return state;
}
