import { refresh } from "next/cache";
import { attempt, formEntries, formText } from "@/app/_lib/attempt";
import { readCookie } from "@/app/_lib/cookies";
import { currentVisit, ensureCartToken } from "@/app/_lib/visit";
import type { RowsState } from "@/components/shop/rows/answer";
import type { Entries } from "@/components/ui/use-entries";
import type { RowsAnswer, RowsTarget } from "@/modules/selling/buying/rows";
import { findOpenCart } from "@/modules/selling/cart/store";
import type { Visit } from "@/modules/storefront/visits/visit";
import { describeProblem } from "@/platform/language/i18n";
import { defaultLanguageOf } from "@/platform/language/languages";

/** `keep` gives what the form should hold afterwards, given the rows that were not added. */
export async function answerRowsForm(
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
