import type { Invoice } from "@e-invoice-eu/core";
import type { InvoiceFormat } from "@/modules/base/sites/invoice-formats";
import type { Unit } from "@/modules/goods/catalog/units";
import { DELIVERY_LINE } from "@/modules/selling/books/types";
import { isSepa } from "@/modules/selling/stationery/transfer";
import type { Translator } from "@/platform/language/i18n";
import { type Decimal, decimal } from "@/platform/numbers/decimal";
import { distinct } from "@/platform/values/collections";
import type { IssuedInvoice } from "../document";
import { leftToPay, termsOf } from "../terms";
import { isUntaxed, reasonFor, type Vat } from "../vat";
import type { Figures, NetLine, VatGroup } from "./figures";
import { buyerReferenceOf, purchaseOrderOf } from "./identifiers";
import { addressElement, buyerElement, type Element, sellerElement } from "./parties";

// An invoice in the UBL-shaped form that the e-invoice library takes for every format.

/** From UN/ECE Recommendations 20 and 21. No code means a stem, so it counts as a piece. */
export const UNIT_CODES: Record<Unit, string> = {
  piece: "H87",
  stem: "H87",
  bunch: "XBH",
  pack: "XPK",
  box: "XBX",
  roll: "XRO",
  metre: "MTR",
  kilogram: "KGM",
  litre: "LTR",
};

const ONE = "C62";
const DOCUMENT_TYPES = { invoice: "380", creditNote: "381" };
const PAYMENT_MEANS = { unstated: "1", transfer: "30", sepaTransfer: "58" };
const DISCOUNT = "95";
const EXEMPTION_CODES: Record<string, string> = {
  AE: "VATEX-EU-AE",
  K: "VATEX-EU-IC",
  G: "VATEX-EU-G",
  O: "VATEX-EU-O",
};
const PEPPOL = "urn:cen.eu:en16931:2017#compliant#urn:fdc:peppol.eu:2017:poacc:billing:3.0";

interface Writing {
  invoice: IssuedInvoice;
  figures: Figures;
  format: InvoiceFormat;
  t: Translator;
  amount: (name: string, value: Decimal) => Element;
}

function categoryElement({ category, rate }: Vat): Element {
  return {
    "cbc:ID": category,
    "cbc:Percent": category === "O" ? "" : rate,
    "cac:TaxScheme": { "cbc:ID": "VAT" },
  };
}

function lineElement({ invoice, t, amount }: Writing, line: NetLine, index: number): Element {
  const { source, quantity, price, discount, net, vat } = line;
  const { totals, orders } = invoice.document;
  const isDelivery = source.lineId === DELIVERY_LINE;
  const order = orders.find(({ number }) => number === source.orderNumber);
  const allowance = {
    "cbc:ChargeIndicator": "false",
    "cbc:AllowanceChargeReasonCode": DISCOUNT,
    "cbc:AllowanceChargeReason": totals.promotions.join(", ") || t("document.discount"),
    ...amount("cbc:Amount", discount),
  };
  const isCounted = !isDelivery && !decimal(source.quantity).isZero();
  return {
    "cbc:ID": String(index + 1),
    "cbc:Note":
      order &&
      [t("document.orderTitle", { number: order.number }), order.reference].filter(Boolean).join(" · "),
    "cbc:InvoicedQuantity": quantity.toFixed(),
    "cbc:InvoicedQuantity@unitCode": isCounted ? UNIT_CODES[(source.unit ?? "piece") as Unit] : ONE,
    ...amount("cbc:LineExtensionAmount", net),
    "cac:AllowanceCharge": discount.isZero() ? [] : [allowance],
    "cac:Item": {
      "cbc:Name": isDelivery
        ? distinct([t("document.delivery"), source.name || null]).join(" · ")
        : source.name,
      "cac:SellersItemIdentification": { "cbc:ID": source.sku },
      "cac:ClassifiedTaxCategory": categoryElement(vat),
    },
    "cac:Price": {
      "cbc:PriceAmount": price.toFixed(Math.max(2, price.decimalPlaces())),
      "cbc:PriceAmount@currencyID": totals.currency,
    },
  };
}

function groupElement({ invoice, figures, t, amount }: Writing, group: VatGroup): Element {
  const { category, rate, base, tax } = group;
  const hasGoods = figures.lines.some(({ vat }) => vat.category === category);
  const levies = figures.levies.filter(({ vat }) => vat.category === category && category === "E");
  const reasons =
    isUntaxed(category) && category !== "Z"
      ? [
          hasGoods ? reasonFor(t, invoice.document, category) : t("document.reasons.O"),
          ...levies.map(({ name }) => `(${name})`),
        ]
      : [];
  return {
    ...amount("cbc:TaxableAmount", base),
    ...amount("cbc:TaxAmount", tax),
    "cac:TaxCategory": {
      ...categoryElement(group),
      "cbc:Percent": rate,
      "cbc:TaxExemptionReasonCode": EXEMPTION_CODES[category],
      "cbc:TaxExemptionReason": reasons.join(" "),
    },
  };
}

function taxElements(writing: Writing): Element {
  const { invoice, figures, amount } = writing;
  const { homeTax } = invoice.document;
  const own = {
    ...amount("cbc:TaxAmount", figures.vatTotal),
    "cac:TaxSubtotal": figures.groups.map((group) => groupElement(writing, group)),
  };
  if (!homeTax) return { "cac:TaxTotal": [own] };
  const atHome = {
    "cbc:TaxAmount": decimal(homeTax.amount).toFixed(2),
    "cbc:TaxAmount@currencyID": homeTax.currency,
  };
  return { "cbc:TaxCurrencyCode": homeTax.currency, "cac:TaxTotal": [own, atHome] };
}

function totalsElement({ invoice, figures, amount }: Writing): Element {
  const { lineTotal, levyTotal, vatTotal, rounding } = figures;
  const left = decimal(leftToPay(invoice));
  const prepaid = decimal(invoice.document.totals.total).minus(left);
  const unlessZero = (name: string, value: Decimal): Element => (value.isZero() ? {} : amount(name, value));
  return {
    ...amount("cbc:LineExtensionAmount", lineTotal),
    ...amount("cbc:TaxExclusiveAmount", lineTotal.plus(levyTotal)),
    ...amount("cbc:TaxInclusiveAmount", lineTotal.plus(levyTotal).plus(vatTotal)),
    ...(figures.levies.length > 0 && amount("cbc:ChargeTotalAmount", levyTotal)),
    ...unlessZero("cbc:PrepaidAmount", prepaid),
    ...unlessZero("cbc:PayableRoundingAmount", rounding),
    ...amount("cbc:PayableAmount", left),
  };
}

function paymentElement({ invoice: { kind, number, document } }: Writing): Element {
  const { seller, totals, isPaid } = document;
  if (kind === "creditNote" || isPaid || !seller.iban)
    return { "cbc:PaymentMeansCode": PAYMENT_MEANS.unstated };
  return {
    "cbc:PaymentMeansCode":
      PAYMENT_MEANS[isSepa({ payee: seller, currency: totals.currency }) ? "sepaTransfer" : "transfer"],
    "cbc:PaymentID": number,
    "cac:PayeeFinancialAccount": {
      "cbc:ID": seller.iban,
      "cbc:Name": seller.name,
      "cac:FinancialInstitutionBranch": { "cbc:ID": seller.bic },
    },
  };
}

/** A supply within the EU must say when and where it was delivered. */
function deliveryElements({ invoice: { issuedOn, document }, figures }: Writing): Element {
  const { deliveredTo, deliveryLines, buyer } = document;
  const isWithinEu = figures.groups.some(({ category }) => category === "K");
  const delivered = document.delivered ?? (isWithinEu ? { from: issuedOn, to: issuedOn } : undefined);
  const isShown = deliveryLines.length > 0 && Boolean(deliveredTo?.postcode);
  const address = isWithinEu ? (deliveredTo ?? buyer.address) : isShown ? deliveredTo : null;
  const isPeriod = delivered && delivered.from !== delivered.to;
  return {
    "cac:InvoicePeriod": isPeriod
      ? { "cbc:StartDate": delivered.from, "cbc:EndDate": delivered.to }
      : undefined,
    "cac:Delivery": {
      "cbc:ActualDeliveryDate": delivered?.to,
      "cac:DeliveryLocation": { "cac:Address": addressElement(address) },
    },
  };
}

/** What XML 1.0 has no way to write. */
const UNWRITABLE = /[^\t\n\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

/** The library's XML writer takes text such as "&nbsp;" for an entity. An unseen word joiner keeps it text. */
function xmlText(text: string): string {
  return text
    .replace(UNWRITABLE, "")
    .replace(/&(?=#?\w+;)/g, "&\u2060")
    .trim();
}

/** Leaves out what is empty, which Peppol refuses. */
function pruned(value: unknown): unknown {
  if (typeof value === "string") return xmlText(value) || undefined;
  if (typeof value !== "object" || value === null) return undefined;
  const entries = Object.entries(value)
    .map(([key, child]) => [key, pruned(child)] as const)
    .filter(([, child]) => child !== undefined);
  if (entries.length === 0) return undefined;
  return Array.isArray(value) ? entries.map(([, child]) => child) : Object.fromEntries(entries);
}

export function contentOf(
  invoice: IssuedInvoice,
  figures: Figures,
  format: InvoiceFormat,
  t: Translator,
): Invoice {
  const { kind, number, issuedOn, document } = invoice;
  const { seller, buyer, totals, orders, corrected = [], isTest } = document;
  const amount: Writing["amount"] = (name, value) => ({
    [name]: value.toFixed(2),
    [`${name}@currencyID`]: totals.currency,
  });
  const writing = { invoice, figures, format, t, amount };
  const isInScope = figures.groups.every(({ category }) => category !== "O");
  // Peppol takes one note only.
  const note = [isTest && t("document.test"), ...document.notes, seller.footer].filter(Boolean).join("\n");
  const content = {
    "cbc:CustomizationID": format === "peppol" ? PEPPOL : undefined,
    "cbc:ID": number,
    "cbc:IssueDate": issuedOn,
    "cbc:DueDate": document.dueDate,
    "cbc:InvoiceTypeCode": DOCUMENT_TYPES[kind],
    "cbc:Note": [note],
    "cbc:DocumentCurrencyCode": totals.currency,
    "cbc:BuyerReference": buyerReferenceOf(document),
    "cac:OrderReference": {
      "cbc:ID": purchaseOrderOf(document),
      "cbc:SalesOrderID": orders.map((order) => order.number).join(", "),
    },
    "cac:BillingReference": corrected.map((one) => ({
      "cac:InvoiceDocumentReference": { "cbc:ID": one.number, "cbc:IssueDate": one.issuedOn },
    })),
    "cac:AccountingSupplierParty": { "cac:Party": sellerElement(seller, format, isInScope) },
    "cac:AccountingCustomerParty": { "cac:Party": buyerElement(buyer, format, isInScope) },
    ...deliveryElements(writing),
    "cac:PaymentMeans": [paymentElement(writing)],
    "cac:PaymentTerms": { "cbc:Note": termsOf(t, invoice) },
    "cac:AllowanceCharge": figures.levies.map((levy) => ({
      "cbc:ChargeIndicator": "true",
      "cbc:AllowanceChargeReason": levy.name,
      ...amount("cbc:Amount", levy.amount),
      "cac:TaxCategory": categoryElement(levy.vat),
    })),
    ...taxElements(writing),
    "cac:LegalMonetaryTotal": totalsElement(writing),
    "cac:InvoiceLine": figures.lines.map((line, index) => lineElement(writing, line, index)),
  };
  return pruned({ "ubl:Invoice": content }) as Invoice;
}
