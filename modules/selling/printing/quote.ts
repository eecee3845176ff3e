import { originOf, siteById } from "@/modules/base/sites/shop";
import type { QuoteRecord } from "@/modules/selling/quotes/record";
import { drawPricedLines, drawTotalRow, GRAND_TOTAL } from "@/modules/selling/stationery/goods";
import { drawLetterhead, type Fact, partyLines } from "@/modules/selling/stationery/letterhead";
import { logoImage } from "@/modules/selling/stationery/logo";
import {
  documentWords,
  drawNotes,
  filenameOf,
  openPaper,
  type PdfFile,
  wide,
} from "@/modules/selling/stationery/paper";
import { buyerOf, sellerOf } from "@/modules/selling/stationery/parties";
import { asShownToBuyer } from "@/modules/selling/quotes/shown";
import type { Actor } from "@/platform/access/access";
import { dayOf } from "@/platform/calendar/days";

/** Whether staff have made an offer. Until then a quote's prices are only a start. */
export function isOffer({ state }: Pick<QuoteRecord, "state">): boolean {
  return state !== "draft" && state !== "requested";
}

/** Checks no permission: the caller must have read the quote with one. */
export async function quotePdf(actor: Actor, stored: QuoteRecord): Promise<PdfFile> {
  const quote = await asShownToBuyer(actor, stored);
  const { id, number, language, currency, expiresAt } = quote;
  const t = await documentWords(language);
  const title = t("document.quote");
  const paper = await openPaper(language, `${title} ${number}`);
  const { sheet, day, money } = paper;
  const site = await siteById(quote.siteId);
  const seller = sellerOf(site, language);
  const recipient = partyLines(paper, await buyerOf({ ...quote, email: quote.buyer.email }));
  const facts: Fact[] = [
    [t("document.date"), day(dayOf(new Date(quote.createdAt)))],
    // A quote that ends at midnight is good for the day before it.
    [t("document.validUntil"), expiresAt && day(dayOf(new Date(Date.parse(expiresAt) - 1)))],
  ];
  drawLetterhead(paper, { seller, title, number, facts, recipient, logo: await logoImage(seller) });
  if (!isOffer(quote)) sheet.row(wide(t("document.draft"), { isBold: true }));
  if (quote.reply) sheet.row(wide(quote.reply));
  sheet.gap(8);
  const lines = quote.lines.map((line) => ({
    ...line,
    description: [line.name, line.sku, line.note],
    taxes: line.rates,
    amount: line.total,
  }));
  drawPricedLines(paper, lines, currency);
  drawTotalRow(paper, t("document.subtotal"), money(quote.subtotal, currency), GRAND_TOTAL);
  const url = `${originOf(site)}/my/quotes/${id}`;
  drawNotes(paper, [
    t("document.quoteTerms", { tax: quote.taxNote ?? "none" }),
    quote.state === "offered" ? t("document.acceptAt", { url }) : "",
  ]);
  return { filename: filenameOf(number, ".pdf"), content: await sheet.finish() };
}
