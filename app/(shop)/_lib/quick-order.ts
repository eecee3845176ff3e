import { attempt, entriesUnder, formEntries, formText } from "@/app/_lib/attempt";
import { currentVisit } from "@/app/_lib/visit";
import type { RowsState } from "@/components/shop/rows/answer";
import type { QuickOrderState } from "@/components/shop/rows/quick-order-form";
import type { Entries } from "@/components/ui/use-entries";
import { knownCodes } from "@/modules/selling/buying/codes";
import { type OrderReading, type PlacedRow, readOrder } from "@/modules/selling/buying/order-reading";
import { withinLimits } from "@/modules/selling/buying/read-order";
import { quickOrder } from "@/modules/selling/buying/rows";
import { keptFile, packFile, uploadedFile } from "./kept-file";
import { answerRowsForm } from "./rows-answer";

/** Rows as lines for the box. A row with no code gets a mark, or its quantity would be read as one. */
function asText(rows: PlacedRow[]): string {
  return rows.map(({ code, quantity, whole }) => whole ?? `${code || "?"}\t${quantity}`).join("\n");
}

async function answerReading(form: FormData, { rows, hasQuestions }: OrderReading): Promise<RowsState> {
  if (hasQuestions) return {};
  // Sheets share row numbers, so each row is answered under its place in the list.
  const numbered = rows.map((row, index) => ({ ...row, row: index }));
  const { answer, ...state } = await answerRowsForm(
    form,
    (visit, to) => quickOrder(visit, to, withinLimits(numbered)),
    (left) => ({ rows: asText(rows.filter((_, index) => left.has(index))) }),
  );
  const placed = answer?.rows.map((shown) => {
    const given = rows[shown.key];
    return given?.isFromTable ? { ...shown, place: { sheet: given.sheet, row: given.row } } : shown;
  });
  return { ...state, answer: answer && placed && { ...answer, rows: placed } };
}

/** Once a row is in the cart, the others come back as text and the file is switched off, so none is added twice. */
export async function answerQuickOrder(form: FormData): Promise<QuickOrderState> {
  const visit = await currentVisit();
  const text = formText(form, "rows");
  const uploaded = await uploadedFile(form);
  const choices = entriesUnder(formEntries(form), "columns");
  const { value: reading, failure } = await attempt(async () =>
    readOrder({ file: uploaded ?? keptFile(form), text, choices }, (codes) => knownCodes(visit, codes)),
  );
  const state = reading ? await answerReading(form, reading) : { failure };
  const hasAdded = Boolean(
    state.isAdded && state.answer?.rows.some(({ outcome }) => Number(outcome?.added) > 0),
  );
  const shown = {
    ...state,
    sheets: reading?.sheets,
    hasQuestions: reading?.hasQuestions,
    unfilled: reading?.unfilled,
    hasAdded,
  };
  if (formText(form, "intent") === "look")
    return { ...shown, entries: undefined, hasNewFile: Boolean(uploaded) };
  const kept: Entries =
    uploaded && reading
      ? { kept: packFile(uploaded), keptName: uploaded.name }
      : { kept: uploaded ? "" : formText(form, "kept"), keptName: formText(form, "keptName") };
  const usesKept = !hasAdded && (uploaded !== undefined || form.has("usesKept"));
  const rows = hasAdded ? (state.entries?.rows ?? "") : text;
  return { ...shown, entries: { ...kept, usesKept: usesKept ? "on" : "", rows } };
}
