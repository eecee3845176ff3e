import type { TableCell } from "@/platform/tables/write-xlsx";
import type { EuSalesReport } from "./eu-sales";
import type { SalesAndMargin, SalesGrouping, SalesRow } from "./sales-report";
import type { TaxReport } from "./tax-report";
import type { Treatment } from "./treatment";

// The reports as spreadsheets. They have no row of totals, so that a column can be summed.

export const TREATMENT_NAMES: Record<Treatment, string> = {
  taxed: "Taxed",
  intraEu: "Supply within the EU",
  reverseCharge: "Reverse charge",
  export: "Export",
  untaxed: "Untaxed",
};

const SUBJECT_HEADINGS: Record<SalesGrouping, string> = {
  customer: "Customer",
  product: "Product",
  category: "Category",
};

export function numberCell(text: string | null | undefined): TableCell {
  return text ? { number: text } : "";
}

export function taxTable({ rows, currency }: TaxReport): TableCell[][] {
  return [
    [
      "Country",
      "Name",
      "Rate",
      "Treatment",
      "Currency",
      "Net",
      "Tax",
      `Net (${currency})`,
      `Tax (${currency})`,
    ],
    ...rows.map((row) => [
      row.country,
      row.name,
      numberCell(row.rate),
      TREATMENT_NAMES[row.treatment],
      row.currency,
      ...[row.net, row.tax, row.converted?.net, row.converted?.tax].map(numberCell),
    ]),
  ];
}

export function euSalesTable({ rows, currency }: EuSalesReport): TableCell[][] {
  const amounts = ["Goods", "Services", "Total", "Other sales"];
  return [
    ["Country", "VAT number", "Buyer", ...amounts.map((heading) => `${heading} (${currency})`)],
    ...rows.map((row) => [
      row.vatNumber.slice(0, 2),
      row.vatNumber,
      row.name,
      ...[row.goods, row.services, row.net, row.other].map(numberCell),
    ]),
  ];
}

function subjectName({ kind, name }: SalesRow, by: SalesGrouping): string {
  if (kind === "delivery") return "Delivery";
  return kind === "none" ? `No ${by}` : name;
}

export function salesTable({ rows, by, currency }: SalesAndMargin): TableCell[][] {
  const hasQuantity = by === "product";
  return [
    [
      SUBJECT_HEADINGS[by],
      ...(hasQuantity ? ["Quantity"] : []),
      ...["Net", "Cost", "Margin"].map((heading) => `${heading} (${currency})`),
      "Margin %",
      `Net with no cost (${currency})`,
    ],
    ...rows.map((row) => [
      subjectName(row, by),
      ...(hasQuantity ? [numberCell(row.quantity)] : []),
      ...[row.net, row.cost, row.margin, row.marginPercent, row.netWithoutCost].map(numberCell),
    ]),
  ];
}
