"use server";

import { refresh } from "next/cache";
import { attempt, entriesUnder, formEntries, formText } from "@/app/_lib/attempt";
import { readCookie } from "@/app/_lib/cookies";
import { currentVisit, ensureCartToken } from "@/app/_lib/visit";
import type { RowsState } from "@/components/shop/rows/answer";
import type { Entries } from "@/components/ui/use-entries";
import { addList } from "@/modules/selling/buying/lists";
import { readOrderFile, readOrderText, type TypedRow } from "@/modules/selling/buying/read-order";
import {
  gridOrder,
  orderAgain,
  quickOrder,
  type RowsAnswer,
  type RowsTarget,
} from "@/modules/selling/buying/rows";
import { findOpenCart } from "@/modules/selling/cart/store";
import type { Visit } from "@/modules/storefront/visits/visit";
import { findOwnReceipt } from "@/modules/selling/orders/receipt";
import { describeProblem } from "@/platform/language/i18n";
import { parseId } from "@/platform/input/fields";
import { defaultLanguageOf } from "@/platform/language/languages";
import { refuse } from "@/platform/errors/refusal";

/** `keep` gives what the form should hold afterwards, given the rows that were not added. */
async function answer(
  form: FormData,
  work: (visit: Visit, to: RowsTarget) => Promise<RowsAnswer>,
  keep?: (left: Set<number>) => Entries,
): Promise<RowsState> {
  const isAdded = !formText(form, "intent");
  const visit = await currentVisit();
  const { value, failure } = await attempt(async () =>
    work(
      visit,
      isAdded
        ? { token: await ensureCartToken(visit) }
        : { preview: await findOpenCart(visit, await readCookie("cart")) },
    ),
  );
  // An empty form is not an error while it is only being previewed.
  if (failure)
    return formText(form, "intent") === "look" && failure.code === "NO_ORDER_ROWS"
      ? {}
      : { failure, entries: formEntries(form) };
  if (isAdded) refresh();
  const rows = value.rows.map(({ problem, ...row }) => ({
    ...row,
    message: problem && describeProblem(problem, visit.language, defaultLanguageOf(visit.site)),
  }));
  const left = rows.filter(({ outcome }) => !isAdded || !outcome || outcome.added === "0");
  return { isAdded, answer: { ...value, rows }, entries: keep?.(new Set(left.map(({ key }) => key))) };
}

export async function orderQuickly(_previous: RowsState | null, form: FormData): Promise<RowsState> {
  let typed: TypedRow[] = [];
  return answer(
    form,
    async (visit, to) => {
      const file = form.get("file");
      const text = formText(form, "rows");
      const hasFile = file instanceof File && file.size > 0;
      const rows = [
        ...(hasFile ? await readOrderFile(Buffer.from(await file.arrayBuffer())) : []),
        ...(text.trim() || !hasFile ? readOrderText(text) : []),
      ];
      typed = rows.map((row, index) => ({ ...row, row: index }));
      return quickOrder(visit, to, typed);
    },
    // A file field cannot be refilled, so the uploaded rows come back as text.
    (left) => ({
      rows: typed
        .flatMap(({ row, code, quantity, whole }) => (left.has(row) ? [whole ?? `${code}\t${quantity}`] : []))
        .join("\n"),
    }),
  );
}

export async function orderFromGrid(_previous: RowsState | null, form: FormData): Promise<RowsState> {
  const entries = entriesUnder(formEntries(form), "grid");
  return answer(
    form,
    (visit, to) => gridOrder(visit, to, entries),
    (left) => Object.fromEntries([...left].map((key) => [`grid.${key}`, entries[key] ?? ""])),
  );
}

export async function repeatOrder(_previous: RowsState | null, form: FormData): Promise<RowsState> {
  return answer(form, async (visit, to) =>
    orderAgain(
      visit,
      to,
      (await findOwnReceipt(visit.actor, parseId(form.get("id")) ?? 0)) ?? refuse("NOT_FOUND"),
    ),
  );
}

export async function orderList(_previous: RowsState | null, form: FormData): Promise<RowsState> {
  return answer(form, (visit, to) => addList(visit, to, parseId(form.get("id")) ?? 0));
}
