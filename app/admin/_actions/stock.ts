"use server";

import { z } from "zod";
import { currentVisit } from "@/app/_lib/visit";
import type { LineResult, PastedLine } from "@/components/admin/stock/sheet-lines";
import type { Outcome } from "@/components/ui/failure";
import { COUNTED } from "@/modules/selling/buying/order-sheets";
import { readOrderText } from "@/modules/selling/buying/read-order";
import { bookSheet, previewSheet } from "@/modules/goods/stock/sheet";
import { describeProblem } from "@/platform/language/i18n";
import { parseInput } from "@/platform/input/parse";
import { readAs } from "../_lib/staff";

export async function readPastedStock(text: unknown): Promise<Outcome<PastedLine[]>> {
  return readAs("catalog", async () => readOrderText(parseInput(z.string(), text), COUNTED));
}

export async function previewStockSheet(sheet: unknown): Promise<Outcome<LineResult[]>> {
  return readAs("catalog", async (actor) => {
    const { language } = await currentVisit();
    return (await previewSheet(actor, sheet, language)).map((line) => ({
      ...line,
      problem: line.problem && describeProblem(line.problem, language),
    }));
  });
}

/** The page is not refreshed, because the form navigates to the stock list next. */
export async function saveStockSheet(key: unknown, sheet: unknown): Promise<Outcome<number>> {
  return readAs("catalog", async (actor) => bookSheet(actor, key, sheet, (await currentVisit()).language));
}
