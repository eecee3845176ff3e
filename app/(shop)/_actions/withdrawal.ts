"use server";

import { refresh } from "next/cache";
import { attempt, formEntries } from "@/app/_lib/attempt";
import { goTo } from "@/app/_lib/go-to";
import { currentVisit } from "@/app/_lib/visit";
import type { PlainFormState } from "@/components/ui/plain-form";
import { findReceipt } from "@/modules/selling/orders/receipt";
import { withdrawFromOrder } from "@/modules/selling/orders/withdraw";
import { refuse } from "@/platform/errors/refusal";
import { withdrawnLines } from "../_lib/withdrawal-entries";

export async function confirmWithdrawal(
  _previous: PlainFormState | null,
  form: FormData,
): Promise<PlainFormState> {
  const entries = formEntries(form);
  const { value: order, failure } = await attempt(async () => {
    const visit = await currentVisit();
    const token = entries.order ?? "";
    const receipt = (await findReceipt(visit.site, token)) ?? refuse("NOT_FOUND");
    return withdrawFromOrder(visit, token, {
      lines: withdrawnLines(receipt, entries, visit.language),
      earlierWithdrawals: Number(entries.earlier),
    });
  });
  if (failure) return { entries, failure };
  refresh();
  goTo(order.url);
}
