"use server";

import { attempt, formText } from "@/app/_lib/attempt";
import { currentVisit, rememberPricelistCode } from "@/app/_lib/visit";
import type { PriceCodeState } from "@/components/shop/price-code-form";
import { unlockList } from "@/modules/pricing/visitor-list";

export async function enterPricelistCode(
  _previous: PriceCodeState | null,
  form: FormData,
): Promise<PriceCodeState> {
  const code = formText(form, "code");
  const { failure } = await attempt(async () => {
    const list = await unlockList((await currentVisit()).site, code);
    await rememberPricelistCode(list.code);
  });
  return { code, error: failure?.message };
}

export async function leavePricelistCode(): Promise<void> {
  await rememberPricelistCode(null);
}
