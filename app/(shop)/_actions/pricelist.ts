"use server";

import { attempt, formText } from "@/app/_lib/attempt";
import { writeCookie } from "@/app/_lib/cookies";
import { currentVisit, rememberPricelistCode } from "@/app/_lib/visit";
import type { PriceCodeState } from "@/components/shop/price-code-form";
import { unlockList } from "@/modules/goods/pricing/visitor-list";
import { parseId } from "@/platform/input/fields";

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

/** Picking a pricelist in the switcher replaces any pricelist code entered earlier. */
export async function pickPricelist(form: FormData): Promise<void> {
  await writeCookie("picked", parseId(formText(form, "pricelist"))?.toString() ?? null);
  await rememberPricelistCode(null);
}

export async function leavePricelistCode(): Promise<void> {
  await rememberPricelistCode(null);
}
