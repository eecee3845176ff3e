import { z } from "zod";
import { downloadResponse } from "@/app/_lib/download";
import { type Call, jsonRoute, type RouteHandler } from "@/app/_lib/rest";
import { currentVisit } from "@/app/_lib/visit";
import { PRINTED } from "@/app/admin/_lib/print-path";
import { batchQuery } from "@/modules/selling/printing/batch";
import { confirmationPdf } from "@/modules/selling/printing/confirmation";
import { packingSlips } from "@/modules/selling/printing/packing-slip";
import { pickList } from "@/modules/selling/printing/pick-list";
import { quotePdf } from "@/modules/selling/printing/quote";
import { getQuote } from "@/modules/selling/quotes/staff";
import type { PdfFile } from "@/modules/selling/stationery/paper";
import { isRefusal } from "@/platform/errors/refusal";
import { parseId } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { describeProblem } from "@/platform/language/i18n";
import { at } from "@/platform/values/collections";

const printQuery = batchQuery.extend({ document: z.enum(PRINTED) });

async function print({ actor, query }: Call, language: string): Promise<PdfFile> {
  const { document, ids } = parseInput(printQuery, query);
  switch (document) {
    case "confirmation":
      return confirmationPdf(actor, at(ids, 0));
    case "packingSlips":
      return packingSlips(actor, ids, parseId(query.shipment) ?? undefined);
    case "pickList":
      return pickList(actor, ids, language);
    case "quote":
      return quotePdf(actor, await getQuote(actor, at(ids, 0)));
  }
}

export const GET: RouteHandler = jsonRoute(async (call) => {
  const { language } = await currentVisit();
  try {
    return downloadResponse(await print(call, language));
  } catch (error) {
    if (!isRefusal(error)) throw error;
    // The link opens in a tab of its own, where a person reads the answer.
    const headers = { "content-type": "text/plain; charset=utf-8", "cache-control": "no-store" };
    return new Response(describeProblem(error.problems[0], language), { status: 422, headers });
  }
}, "orders");
