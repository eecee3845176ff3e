import { refuse } from "@/platform/errors/refusal";
import { MAX_ROWS, type Table, type TableRow } from "@/platform/tables/csv";
import { readRange, type WholeRange } from "@/platform/tables/quantity-range";
import { type Term, termOf } from "@/platform/tables/vocabulary";
import type { ReadOptions } from "./read-options";
import { isTotalRow } from "./total-row";

const TIER_HEADINGS = ["From quantity", "To quantity", "Price"];

/** With one of these, the file is about products, or gives its quantities in rows already. */
const NOT_OF_A_LADDER: (Term | undefined)[] = [
  "stock",
  "cost",
  "multiple",
  "minimum",
  "maximum",
  "floor",
  "quantity",
];

interface Tier extends WholeRange {
  index: number;
}

function tiersIn(headings: string[]): Tier[] {
  const ranged = headings.flatMap((heading, index): Tier[] => {
    const range = readRange(
      heading
        .replace(/^(unit )?(price|preis|prix|precio|qty)\W*?(?=[\w<>≥≤])| (price|preis)$|[()]/gi, "")
        .trim(),
    );
    return range ? [{ ...range, index }] : [];
  });
  const plain = headings.flatMap((heading, index) =>
    termOf(heading) === "price" ? [{ index, from: "0" }] : [],
  );
  return ranged.length > 0 && plain.length < 2 && ranged.length + plain.length > 1
    ? [...plain, ...ranged]
    : [];
}

function isWanted(headings: string[], { kind, mapping }: ReadOptions): boolean {
  if (mapping)
    return mapping.kind === "pricelists" && TIER_HEADINGS.every((heading) => heading in mapping.fields);
  if (kind) return kind === "pricelists";
  return !headings.some((heading) => NOT_OF_A_LADDER.includes(termOf(heading)));
}

/** The headings that a table has once its tiers are in rows. */
export function headingsWithTierRows(headings: string[], options: ReadOptions): string[] {
  const tiers = tiersIn(headings);
  if (tiers.length === 0 || !isWanted(headings, options)) return headings;
  return [...headings.filter((_, index) => !tiers.some((tier) => tier.index === index)), ...TIER_HEADINGS];
}

/** Price lists often have a column for each tier, headed "1-49", "50-499" and "500+". This gives each tier a row. */
export function withTierRows<Found extends Table>(table: Found, options: ReadOptions): Found {
  const headings = headingsWithTierRows(table.headings, options);
  if (headings === table.headings) return table;
  const tiers = tiersIn(table.headings);
  if (table.rows.length * tiers.length > MAX_ROWS) refuse("TOO_MANY_ROWS", undefined, { max: MAX_ROWS });
  const kept = [...table.headings.keys()].filter((index) => !tiers.some((tier) => tier.index === index));
  const rowOf = (row: TableRow, { index, from = "0", to = "" }: Tier): TableRow => ({
    number: row.number,
    // Cells beyond the headings stay, since they show that the row has slipped.
    cells: [
      ...kept.map((at) => row.cells[at] ?? ""),
      from,
      to,
      row.cells[index] ?? "",
      ...row.cells.slice(table.headings.length),
    ],
    isNumber: [...kept.map((at) => row.isNumber?.[at] ?? false), true, true, row.isNumber?.[index] ?? false],
    details: row.details && [
      ...kept.map((at) => row.details?.[at]),
      undefined,
      undefined,
      row.details[index],
    ],
    sheetColumns: [...kept, index, index, index].map((at) => row.sheetColumns?.[at] ?? at),
  });
  const rows = table.rows.flatMap((row) => {
    // It stays one row, to be dropped as any closing total is.
    if (row === table.rows.at(-1) && isTotalRow(row)) return [row];
    const priced = tiers.filter(({ index }) => row.cells[index] || row.details?.[index]?.fault);
    return (priced.length > 0 ? priced : tiers.slice(0, 1)).map((tier) => rowOf(row, tier));
  });
  return { ...table, headings, rows };
}
