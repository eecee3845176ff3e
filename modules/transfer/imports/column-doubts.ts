import { groupBy } from "@/platform/values/collections";
import { refuse } from "@/platform/errors/refusal";
import { headingKey, type Table } from "@/platform/tables/csv";
import { resemblanceOf, type Term } from "@/platform/tables/vocabulary";
import { storableText } from "@/platform/input/fields";
import { isBundle, pricesBundles } from "@/platform/tables/bundles";
import { cellsIn, type Column, type ColumnMatch, nameOfColumn, titlesOf, unreadColumns } from "./columns";
import type { FileFormat } from "./file-format";
import type { FileProblem } from "./types";

const TIER_TERMS: (Term | undefined)[] = ["minimum", "maximum", "quantity"];
const MAX_NAMED = 8;
const PRICE_FIELDS = ["price", "listPrice"];

/** A pricelist can carry these for its reader's sake. No rule is wider for leaving them out. */
const HARMLESS_IN_PRICELIST: (Term | undefined)[] = ["lineNumber", "barcode", "cost", "name", "description"];
const REMARKS =
  /^((list|public|old|base)price|listenpreis|rrp|msrp|uvp|notes?|comments?|remarks?|bemerkung)$/;

/** Two columns for one amount or date must not be settled by which comes first. */
export function refuseRivalColumns(format: FileFormat, table: Table, matches: ColumnMatch[]): void {
  const figures = [...format.numbers, ...(format.dates ?? [])];
  const clear = matches.filter(({ fit }) => fit !== "vague");
  for (const [field, rivals] of groupBy(clear, (match) => match.field)) {
    const columns = rivals.map(({ column }) => column);
    const repeat = columns.find(({ heading }, place) => place > 0 && heading === columns[0]?.heading);
    const [first, ...others] = columns.filter(({ cells }) => cells.length > 0);
    const isFigure = figures.includes(field);
    if (repeat && isFigure) refuse("DUPLICATE_COLUMN", undefined, { column: repeat.heading });
    if (columns[1] && !format.allowsRepeats)
      refuse("DUPLICATE_COLUMN", undefined, { column: columns[1].heading });
    if (!first || !isFigure || format.source) continue;
    const rival = others.find(
      ({ index }) => cellsIn(table, index).join("\n") !== cellsIn(table, first.index).join("\n"),
    );
    if (rival)
      refuse("AMBIGUOUS_COLUMNS", undefined, { column: nameOfColumn(first), other: nameOfColumn(rival) });
  }
}

/** The unread columns without which the file's prices could be other than its author meant. */
function decisiveColumns(format: FileFormat, located: Map<string, number>, columns: Column[]): Column[] {
  const unread = unreadColumns(columns, located);
  // Any other column could be what limits a rule: a quantity, a day, a size, a country or a customer.
  if (format.kind === "pricelists")
    return unread.filter(({ term, heading, cells }) =>
      term === "unit"
        ? cells.some(isBundle)
        : !HARMLESS_IN_PRICELIST.includes(term) && !REMARKS.test(headingKey(heading)),
    );
  if (format.kind !== "products" || PRICE_FIELDS.some((field) => located.has(field))) return [];
  // Quantities beside figures that we cannot place could be tiers beside their prices.
  const mayBeTiers = !located.has("name") && columns.some(({ term }) => TIER_TERMS.includes(term));
  return unread.filter(
    ({ heading, term, cells }) =>
      (resemblanceOf(heading, cells) === "price" && !/cost/i.test(heading)) ||
      (mayBeTiers && !term && cells.every((text) => /^[\d\s.,'’%]+$/.test(text))),
  );
}

/** The shop's prices are for one piece. A unit such as "Case", or a title with "per 100", says that the file's are not. */
export function refusePricesOfBundles(table: Table, located: Map<string, number>, unread: Column[]): void {
  if (![...PRICE_FIELDS, "fixedPrice"].some((field) => located.has(field))) return;
  const units = unread.filter(({ term }) => term === "unit").flatMap(({ index }) => cellsIn(table, index));
  const value = units.find(isBundle) ?? titlesOf(table).find(pricesBundles);
  if (value) refuse("AMBIGUOUS_PRICE_UNIT", undefined, { value: storableText(value).slice(0, 80) });
}

/**
 * Warns of each unread column that looks like a price, a limit or a date. Where the columns were guessed and
 * such a column could decide what buyers pay, it asks instead.
 */
export function checkUnreadColumns(
  format: FileFormat,
  located: Map<string, number>,
  columns: Column[],
  isGuessed: boolean,
): FileProblem[] {
  const decisive = isGuessed ? decisiveColumns(format, located, columns).slice(0, MAX_NAMED) : [];
  if (decisive.length > 0)
    refuse("AMBIGUOUS_COLUMN", undefined, { column: decisive.map(nameOfColumn).join(", ") });
  return unreadColumns(columns, located).flatMap((column): FileProblem[] => {
    const resembles = resemblanceOf(column.heading, column.cells);
    return resembles && !format.ignores?.test(column.heading)
      ? [{ code: "COLUMN_NOT_READ", column: nameOfColumn(column), params: { resembles } }]
      : [];
  });
}
