import { postalAddressOf } from "@/modules/base/sites/seller";
import type { Site } from "@/modules/base/sites/shop";
import { loadTaxBook, regionFor } from "@/modules/base/tax/book";
import { vatAreaOf } from "@/modules/base/tax/vat-area";
import type { VatCategory } from "@/modules/base/tax/vat-categories";
import type { Address } from "@/modules/buyers/customers/address";
import { chargeParts } from "@/modules/selling/billing/charges";
import type { InvoiceLine, LetterDocument } from "@/modules/selling/invoices/document";
import { categoryOfSupply, isUntaxed, percentTaxesOf } from "@/modules/selling/invoices/vat";
import { documentWords } from "@/modules/selling/stationery/paper";
import { type Buyer, postalPartOf } from "@/modules/selling/stationery/parties";
import { decimal } from "@/platform/numbers/decimal";
import type { PostalAddress } from "@/platform/places/postal-address";
import { extrasOf, type OrderRow } from "./row";

const NOWHERE = { street: "", street2: "", city: "", region: "", postcode: "" };

/** Goods that are picked up are supplied at the shop. */
export function placeOfSupply(row: OrderRow, site: Site, buyer: Pick<Buyer, "address">): PostalAddress {
  const atShop = postalAddressOf(site) ?? { ...NOWHERE, country: site.country };
  if (extrasOf(row).delivery?.isPickup) return atShop;
  return row.address ? postalPartOf(row.address as unknown as Address) : (buyer.address ?? atShop);
}

/** The VAT category of each tax on an invoice, and of the lines that have none. What staff have set comes first. */
export async function vatFactsOf(
  row: OrderRow,
  site: Site,
  buyer: Buyer,
  lines: InvoiceLine[],
): Promise<Pick<LetterDocument, "deliveredTo" | "exemption" | "taxCategories">> {
  const book = await loadTaxBook();
  const destination = placeOfSupply(row, site, buyer);
  const isGoods = extrasOf(row).needsDelivery;
  const ofRegion =
    regionFor(book, { destination, vatNumber: row.vatNumber, isExempt: false })?.vatCategory ?? "";
  const ofSupply = isUntaxed(ofRegion)
    ? ofRegion
    : categoryOfSupply({
        from: vatAreaOf(postalAddressOf(site) ?? site),
        to: vatAreaOf(destination),
        isSellerRegistered: site.vatNumber !== "" && book.taxes.length > 0,
        buyerHasVatNumber: row.vatNumber !== "",
        isGoods,
      });
  const chosen = new Map(book.taxes.map(({ id, vatCategory }) => [id, vatCategory as VatCategory | ""]));
  const taxCategories = Object.fromEntries(
    lines
      .flatMap(percentTaxesOf)
      .map(({ id, rate }) => [id, chosen.get(id) || (decimal(rate ?? 0).isZero() ? (ofSupply ?? "Z") : "S")]),
  );
  const hasVat = lines
    .flatMap(chargeParts)
    .some((part) => percentTaxesOf(part).some(({ rate }) => decimal(rate ?? 0).gt(0)));
  const [ofZeroTax] = Object.values(taxCategories).filter(isUntaxed);
  // Where VAT is charged, a line with no tax at all is not free of it because of where it goes.
  const category = (hasVat && !isUntaxed(ofRegion) ? null : ofSupply) ?? (ofZeroTax === "O" ? "O" : "E");
  const t = await documentWords(row.language);
  const standard = category === "E" ? "" : t(`document.reasons.${category}`);
  return {
    taxCategories,
    deliveredTo: isGoods ? destination : null,
    exemption: { category, reason: hasVat && category === "E" ? "" : row.taxNote || standard },
  };
}
