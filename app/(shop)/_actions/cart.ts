"use server";

import { refresh } from "next/cache";
import { attempt, formText } from "@/app/_lib/attempt";
import { readCookie } from "@/app/_lib/cookies";
import { currentVisit, ensureCartToken } from "@/app/_lib/visit";
import type { LineState } from "@/components/shop/cart/line-state";
import { addToCart, setLineQuantity } from "@/modules/selling/cart/change";
import { dismissMergeNotes } from "@/modules/selling/cart/merge";
import { findOpenCart } from "@/modules/selling/cart/store";
import { decimal } from "@/platform/numbers/decimal";
import { getLocale } from "next-intl/server";
import { plainNumber } from "@/platform/language/format";
import { parseId } from "@/platform/input/fields";

export async function addLine(_previous: LineState | null, form: FormData): Promise<LineState> {
  const variantId = parseId(formText(form, "variantId")) ?? undefined;
  const quantity = plainNumber(formText(form, "quantity"), await getLocale());
  const { value, failure } = await attempt(async () => {
    const visit = await currentVisit();
    return addToCart(visit, await ensureCartToken(visit), { variantId, quantity }, "correct");
  });
  refresh();
  if (failure) return { variantId, error: failure.message };
  const added = decimal(value.added).gt(0) ? value.added : undefined;
  // The shopper typed an amount to add, so the notice names that amount, not the line's total.
  const correction = value.correction && {
    ...value.correction,
    asked: decimal(quantity.trim()).toFixed(),
    given: added ?? "0",
    nearest: [],
  };
  return { variantId, added, correction };
}

export async function acknowledgeMerge(): Promise<void> {
  await dismissMergeNotes(await findOpenCart(await currentVisit()));
  refresh();
}

export async function updateLine(_previous: LineState | null, form: FormData): Promise<LineState> {
  const lineId = parseId(formText(form, "lineId")) ?? 0;
  const quantity = plainNumber(formText(form, form.has("stepTo") ? "stepTo" : "quantity"), await getLocale());
  const visit = await currentVisit();
  const { value, failure } = await attempt(async () =>
    setLineQuantity(
      visit,
      (await findOpenCart(visit, await readCookie("cart")))?.token ?? "",
      lineId,
      { quantity },
      "correct",
    ),
  );
  refresh();
  return failure ? { error: failure.message } : { correction: value.correction };
}
