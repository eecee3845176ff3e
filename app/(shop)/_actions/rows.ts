"use server";

import { entriesUnder, formEntries } from "@/app/_lib/attempt";
import type { RowsState } from "@/components/shop/rows/answer";
import type { QuickOrderState } from "@/components/shop/rows/quick-order-form";
import { addList } from "@/modules/selling/buying/lists";
import { gridOrder, orderAgain } from "@/modules/selling/buying/rows";
import { findOwnReceipt } from "@/modules/selling/orders/receipt";
import { orderPastAgain } from "@/modules/selling/past-orders/own";
import { parseId } from "@/platform/input/fields";
import { refuse } from "@/platform/errors/refusal";
import { answerQuickOrder } from "../_lib/quick-order";
import { answerRowsForm } from "../_lib/rows-answer";

export async function orderQuickly(
  _previous: QuickOrderState | null,
  form: FormData,
): Promise<QuickOrderState> {
  return answerQuickOrder(form);
}

export async function orderFromGrid(_previous: RowsState | null, form: FormData): Promise<RowsState> {
  const entries = entriesUnder(formEntries(form), "grid");
  return answerRowsForm(
    form,
    (visit, to) => gridOrder(visit, to, entries),
    (left) => Object.fromEntries([...left].map((key) => [`grid.${key}`, entries[key] ?? ""])),
  );
}

export async function repeatOrder(_previous: RowsState | null, form: FormData): Promise<RowsState> {
  return answerRowsForm(form, async (visit, to) =>
    orderAgain(
      visit,
      to,
      (await findOwnReceipt(visit.actor, parseId(form.get("id")) ?? 0)) ?? refuse("NOT_FOUND"),
    ),
  );
}

export async function repeatPastOrder(_previous: RowsState | null, form: FormData): Promise<RowsState> {
  return answerRowsForm(form, (visit, to) => orderPastAgain(visit, to, parseId(form.get("id")) ?? 0));
}

export async function orderList(_previous: RowsState | null, form: FormData): Promise<RowsState> {
  return answerRowsForm(form, (visit, to) => addList(visit, to, parseId(form.get("id")) ?? 0));
}
