import { isDeepStrictEqual } from "node:util";
import { regionFor } from "@/modules/base/tax/book";
import type { BillChoices } from "@/modules/selling/billing/bill";
import type { Books } from "@/modules/selling/books/types";
import type { Address } from "@/modules/buyers/customers/address";
import { type Visit, visitCurrency } from "@/modules/storefront/visits/visit";
import { db } from "@/platform/db/client";
import type { Currency } from "@/platform/numbers/money";
import type { Destination } from "@/platform/places/places";
import { refuse } from "@/platform/errors/refusal";
import { booksOfOrder, currencyOfOrder, type Extras, extrasOf, type OrderRow } from "../row";
import { storedLinesOf } from "./match";
import type { OrderRequest, StoredLine } from "./types";

/** The order that is being amended. */
export interface Amended {
  row: OrderRow;
  books: Books;
  extras: Extras;
}

/** What a request changes about an order as a whole, which decides how much of it is worked out again. */
export interface ChangeScope {
  amended: Amended | null;
  storedLines: StoredLine[];
  currency: Currency;
  choices: BillChoices;
  /** A new order, or one that staff asked to price again. */
  isPricedAsNew: boolean;
  choosesDelivery: boolean;
  /** The address, the VAT number or the way of delivery has changed. */
  isTaxedAnew: boolean;
}

/** An order keeps its currency, unless staff name a list in another before any money or goods have moved. */
function currencyFor(visit: Visit, request: OrderRequest, amended: Amended | null): Currency {
  const today = visitCurrency(visit);
  if (!amended) return today;
  const { row, books } = amended;
  if (!request.namesOtherPricelist || today.code === row.currency) return currencyOfOrder(row);
  const isTied =
    row.entries.length > 0 ||
    books.ledgers.hasPaymentHistory ||
    row.lines.some(({ variantId }) => variantId === null);
  return isTied ? refuse("ORDER_LOCKED", "pricelistId", { reason: "currency" }) : today;
}

/** A corrected postcode counts only if it leads into another tax region. */
function hasNewTaxpayer({ taxBook, taxpayer }: Visit, request: OrderRequest, row: OrderRow): boolean {
  const address = row.address as Address | null;
  const regionAt = (destination: Destination | null | undefined): number | undefined =>
    destination ? regionFor(taxBook, { ...taxpayer, destination, vatNumber: row.vatNumber })?.id : undefined;
  if (regionAt(request.address) !== regionAt(address)) return true;
  return !isDeepStrictEqual(
    [request.address?.country, request.address?.region ?? "", request.vatNumber ?? row.vatNumber],
    [address?.country, address?.region ?? "", row.vatNumber],
  );
}

async function billChoicesOf(request: OrderRequest, row: OrderRow | null): Promise<BillChoices> {
  const keptPromotions = row
    ? await db().promotion.findMany({
        where: { uses: { some: { orderId: row.id } } },
        orderBy: { id: "asc" },
      })
    : undefined;
  return {
    email: request.email,
    customerId: request.customerId,
    couponCode: request.couponCode,
    vatNumber: request.vatNumber,
    destination: request.address ?? undefined,
    // Staff charge for delivery only if they name a method.
    deliveryMethodId: request.deliveryMethodId ?? null,
    keptPromotions,
  };
}

export async function changeScopeOf(
  visit: Visit,
  request: OrderRequest,
  row: OrderRow | null,
): Promise<ChangeScope> {
  const amended = row && { row, books: booksOfOrder(row), extras: extrasOf(row) };
  const isPricedAsNew = !row || Boolean(request.reprice || request.namesOtherPricelist);
  const hasNewMethod = (request.deliveryMethodId ?? null) !== (amended?.extras.delivery?.methodId ?? null);
  return {
    amended,
    storedLines: amended ? storedLinesOf(amended.row, amended.books) : [],
    currency: currencyFor(visit, request, amended),
    choices: await billChoicesOf(request, row),
    isPricedAsNew,
    choosesDelivery: isPricedAsNew || hasNewMethod,
    isTaxedAnew: hasNewMethod || (row !== null && hasNewTaxpayer(visit, request, row)),
  };
}
