import { downloadResponse } from "@/app/_lib/download";
import { jsonRoute, type RouteHandler } from "@/app/_lib/rest";
import { isOffer, quotePdf } from "@/modules/selling/printing/quote";
import { findOwnQuote } from "@/modules/selling/quotes/buyer";
import { limitDownloads } from "@/modules/selling/stationery/downloads";
import { refuse } from "@/platform/errors/refusal";

export const GET: RouteHandler = jsonRoute(async ({ actor, id, visit }) => {
  const quote = await findOwnQuote(await visit(), id());
  if (!quote || !isOffer(quote)) refuse("NOT_FOUND");
  await limitDownloads();
  return downloadResponse(await quotePdf(actor, quote));
});
