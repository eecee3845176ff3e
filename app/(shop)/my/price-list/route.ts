import { streamText } from "@/app/_lib/stream";
import { currentVisit } from "@/app/_lib/visit";
import { ownPriceList } from "@/modules/selling/buying/price-list";
import { errorResponse } from "@/platform/http/errors";

export async function GET(): Promise<Response> {
  try {
    return streamText(await ownPriceList(await currentVisit()), {
      "content-type": "text/csv; charset=utf-8",
      "content-disposition": 'attachment; filename="price-list.csv"',
      "cache-control": "private, no-store",
    });
  } catch (error) {
    return errorResponse(error);
  }
}
