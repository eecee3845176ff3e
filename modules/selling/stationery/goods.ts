import { chargeParts } from "@/modules/selling/billing/charges";
import { totalRows } from "@/modules/selling/billing/rows";
import type { Charge, ChargedTax, Totals } from "@/modules/selling/billing/types";
import { formatQuantity } from "@/platform/language/format";
import { decimal, sum } from "@/platform/numbers/decimal";
import { decimalsOf } from "@/platform/numbers/money";
import type { Cell } from "@/platform/pdf/sheet";
import { distinct } from "@/platform/values/collections";
import type { Paper } from "./paper";
import { cellsOf, type Column, drawTable } from "./table";

/** A line of an invoice, a confirmation or a quote. */
export interface PricedLine {
  /** The name, then any details, each on a line of its own. */
  description: (string | null | undefined)[];
  quantity: string;
  unit?: string;
  unitPrice: string | null;
  taxes: Pick<ChargedTax, "rate">[];
  amount: string;
  group?: string;
}

const ROW_HEIGHT = 15;

export function quantityText({ t }: Paper, quantity: string, unit = "piece"): string {
  // The message formats a number, which a quantity's six decimals would not survive.
  const isPlain = decimal(quantity).decimalPlaces() <= 3;
  return isPlain ? t("document.units", { unit, count: Number(quantity) }) : quantity;
}

function rateText({ t, language }: Paper, { rate }: Pick<ChargedTax, "rate">): string {
  return rate === null
    ? t("document.fixedTax")
    : t("document.rate", { rate: formatQuantity(rate, language) });
}

export function drawPricedLines(paper: Paper, lines: PricedLine[], currency: string): void {
  const { t, money } = paper;
  const hasTaxes = lines.some(({ taxes }) => taxes.length > 0);
  const shift = hasTaxes ? 0 : 50;
  const columns: Column[] = [
    { heading: t("document.item"), from: 0, width: 190 + shift },
    { heading: t("document.quantity"), from: 195 + shift, width: 80, align: "end" },
    {
      heading: lines.some(({ unitPrice }) => unitPrice) ? t("document.unitPrice") : "",
      from: 280 + shift,
      width: 80,
      align: "end",
    },
    { heading: hasTaxes ? t("document.tax") : "", from: 365, width: 45, align: "end" },
    { heading: t("document.amount"), from: 415, width: 80, align: "end" },
  ];
  const rows = lines.map(({ description, quantity, unit, unitPrice, taxes, amount, group }) => ({
    group,
    texts: [
      description.filter(Boolean).join("\n"),
      decimal(quantity).isZero() ? "" : quantityText(paper, quantity, unit),
      unitPrice ? money(unitPrice, currency) : "",
      distinct(taxes.map((tax) => rateText(paper, tax))).join("\n"),
      money(amount, currency),
    ],
  }));
  drawTable(paper, columns, rows);
}

export function drawTotalRow({ sheet }: Paper, label: string, amount: string, more?: Partial<Cell>): void {
  sheet.row(
    { text: label, from: 195, width: 195, ...more },
    { text: amount, from: 395, width: 100, align: "end", ...more },
  );
}

export const GRAND_TOTAL: Partial<Cell> = { isBold: true, size: 12 };

export function drawTotals(paper: Paper, totals: Totals): void {
  const { sheet, t, money } = paper;
  const rows = totalRows(totals, (key, values) => t(`document.${key}`, values as { name: string }));
  const shown = rows.filter(({ isWithin }) => !isWithin);
  sheet.makeRoom((shown.length + 2) * ROW_HEIGHT);
  for (const { label, amount } of shown) {
    drawTotalRow(paper, label, amount === null ? t("document.free") : money(amount, totals.currency));
  }
  sheet.gap(4);
  drawTotalRow(paper, t("document.total"), money(totals.total, totals.currency), GRAND_TOTAL);
}

/** The net amount and the tax at each rate. `charges` are all that the totals were added up from. */
export function drawTaxSummary(paper: Paper, totals: Totals, charges: Charge[]): void {
  const { sheet, t } = paper;
  if (totals.taxes.length === 0) return;
  const money = (amount: string): string => paper.money(amount, totals.currency);
  const columns: Column[] = [
    { heading: t("document.tax"), from: 0, width: 250 },
    { heading: t("document.net"), from: 260, width: 100, align: "end" },
    { heading: "", from: 365, width: 45, align: "end" },
    { heading: t("document.tax"), from: 415, width: 80, align: "end" },
  ];
  const rows = totals.taxes.map((tax) => [
    tax.name,
    tax.rate === null ? "" : money(tax.base),
    rateText(paper, tax),
    money(tax.amount),
  ]);
  const untaxed = charges
    .flatMap(chargeParts)
    .filter(({ taxes }) => taxes.every(({ rate }) => rate === null));
  const untaxedNet = sum(untaxed.map(({ net }) => decimal(net)));
  if (!untaxedNet.isZero())
    rows.push([t("document.untaxed"), money(untaxedNet.toFixed(decimalsOf(totals.total)))]);
  sheet.gap(14);
  sheet.makeRoom((rows.length + 3) * ROW_HEIGHT);
  sheet.row(
    ...cellsOf(columns, ["", ...columns.slice(1).map(({ heading }) => heading)], {
      isMuted: true,
      size: 8.5,
    }),
  );
  sheet.rule();
  for (const texts of rows) sheet.row(...cellsOf(columns, texts));
  const total = [t("document.total"), money(totals.untaxed), "", money(totals.tax)];
  sheet.row(...cellsOf(columns, total, { isBold: true }));
}
