import type { RefusalCode } from "@/platform/errors/refusal";
import type { FileFormat } from "../../file-format";
import { withoutRepeats } from "../../one-by-one";
import type { RowReader } from "../../row-reader";
import type { FileProduct } from "../../types";
import { headingLookup } from "../headings";

/** Warnings about a column as a whole. On every row, they would crowd out the others. */
const SAID_ONCE: RefusalCode[] = [
  "CELL_LEFT_OUT",
  "DISCOUNT_TAX_ASSUMED",
  "GROSS_PRICES_USED",
  "GROUP_NAME_ASSUMED",
  "IDS_LEFT_OUT",
  "NET_PRICES_USED",
  "OPTIONS_UNNAMED",
  "PICTURES_LEFT_OUT",
  "PRICE_IMPACT_ADDED",
  "STATUS_UNKNOWN",
  "STORE_VIEW_SKIPPED",
  "TAX_IN_PRICES_UNKNOWN",
  "WEIGHT_UNIT_ASSUMED",
];

function dropRepeatedWarnings(rows: RowReader<unknown>[]): void {
  const said = new Set<string>();
  for (const { warnings } of rows) {
    for (const warning of warnings.splice(0)) {
      const key = JSON.stringify([warning.code, warning.column, warning.params?.name]);
      if (said.has(key)) continue;
      if (SAID_ONCE.includes(warning.code)) said.add(key);
      warnings.push(warning);
    }
  }
}

/** These readers give a null stock only where the file says that it is not counted, and never for a blank. */
function markUntracked(products: FileProduct[]): void {
  for (const variant of products.flatMap(({ variants }) => variants)) {
    if (variant.fields.stock === null) variant.isUntracked = true;
  }
}

interface ShopFormat<Field extends string> extends Omit<FileFormat<Field>, "fieldOf"> {
  source: string;
  headings: Record<Field, readonly string[]>;
}

/** The export of another shop system. */
export function shopFormat<Field extends string>({
  headings,
  ...format
}: ShopFormat<Field>): FileFormat<Field> {
  return {
    ...format,
    fieldOf: headingLookup(headings),
    allowsRepeats: true,
    read(rows, answers) {
      const contents = format.read(rows, answers);
      dropRepeatedWarnings(rows);
      if (contents.kind === "products") {
        markUntracked(contents.items);
        withoutRepeats(contents.items, "id", ({ externalIds }) => externalIds[0]);
      }
      return contents;
    },
  };
}

/** 1 to `count`, for columns that come in numbered sets. */
export function places(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index + 1);
}

/** The headings of a numbered column, as the fields "option 1", "option 2" and so on. */
export function numbered<Name extends string>(
  name: Name,
  count: number,
  headingsAt: (place: number) => string[],
): Record<`${Name} ${number}`, string[]> {
  const entries = places(count).map((place) => [`${name} ${place}`, headingsAt(place)]);
  return Object.fromEntries(entries) as Record<`${Name} ${number}`, string[]>;
}

/** Warns of cells that change what buyers pay or choose, and that have no place here. A zero changes nothing. */
export function warnIfSet<Field>(row: RowReader<Field>, ...fields: NoInfer<Field>[]): void {
  for (const field of fields) {
    if (/[\p{Letter}1-9]/u.test(row.text(field) ?? ""))
      row.warnings.push(row.problem(field, "CELL_LEFT_OUT"));
  }
}
