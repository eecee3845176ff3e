import { headingKey } from "@/platform/tables/csv";
import { currencySigns, signFits } from "@/platform/tables/currency-signs";
import { type DateOrder, findDateOrder } from "@/platform/tables/dates";
import { termOf } from "@/platform/tables/vocabulary";
import { titlesOf } from "./columns";
import type { FileFormat } from "./file-format";
import type { FoundTable, Layout } from "./layout";
import { isMoneyField } from "./number-fields";
import type { ReadOptions } from "./read-options";
import { settleDecimalMark } from "./settle-decimal-mark";
import { rowLabel } from "./sheet-rows";
import type { FileProblem } from "./types";

type Located = [field: string, index: number];

const CURRENCY_HEADING = /^(price)?(currency|currencycode|währung|waehrung|devise|monnaie|moneda|valuta)$/;

function settleDateOrder({ rows, sheets }: FoundTable, dates: Located[]): DateOrder {
  return findDateOrder(
    dates.flatMap(([, index]) =>
      rows.flatMap(({ number, cells }) =>
        cells[index] ? [{ row: rowLabel(number, sheets), text: cells[index] }] : [],
      ),
    ),
  );
}

/** One note for each way in which a column's numbers differ from how they are shown, with the first as its example. */
function roundingNotes({ headings, rows }: FoundTable, index: number): FileProblem[] {
  return (["stored", "rounded"] as const).flatMap((other): FileProblem[] => {
    const differing = rows.filter(({ details }) => details?.[index]?.[other]);
    const [first] = differing;
    if (!first) return [];
    const params = {
      value: first.cells[index] ?? "",
      other: first.details?.[index]?.[other] ?? "",
      count: differing.length - 1,
    };
    const code = other === "stored" ? "SHOWN_VALUE_READ" : "STORED_VALUE_READ";
    return [{ code, row: first.number, column: headings[index], params }];
  });
}

/** Only a warning, since a heading often outlives the prices that were first under it. */
function headingCurrencyNotes(column: string, currency: string | undefined): FileProblem[] {
  const signs = currencySigns(column);
  if (!currency || !signs[0] || signs.some((sign) => signFits(sign, currency))) return [];
  return [{ code: "HEADING_CURRENCY", column, params: { value: signs[0], currency } }];
}

export function settleLayout(
  table: FoundTable,
  format: FileFormat,
  columns: Map<string, number>,
  options: ReadOptions,
): Layout<string> {
  const locate = (fields: string[] = []): Located[] =>
    [...columns].filter(([field]) => fields.includes(field));
  const numbers = locate(format.numbers);
  const currency = format.kind === "products" ? options.shopCurrency : undefined;
  const read = new Set(columns.values());
  const currencyColumn = table.headings.findIndex(
    (heading, index) =>
      !read.has(index) && (termOf(heading) === "currency" || CURRENCY_HEADING.test(headingKey(heading))),
  );
  const titleNotes = titlesOf(table).flatMap((title) => headingCurrencyNotes(title.slice(0, 200), currency));
  const notes = numbers.flatMap(([field, index]) => [
    ...roundingNotes(table, index),
    ...(isMoneyField(field) ? headingCurrencyNotes(table.headings[index] ?? "", currency) : []),
  ]);
  return {
    table,
    columns,
    numberColumns: new Set(numbers.map(([, index]) => index)),
    decimalMark: options.decimalMark ?? settleDecimalMark(table, format, numbers),
    dateOrder: options.dateOrder ?? settleDateOrder(table, locate(format.dates)),
    currency,
    currencyColumn: currencyColumn < 0 ? undefined : currencyColumn,
    warnings: [
      ...(table.warnings ?? []),
      ...notes,
      ...(numbers.some(([field]) => isMoneyField(field)) ? titleNotes : []),
    ],
  };
}
