import { shopTimeZone } from "@/platform/calendar/shop-zone";
import { decimal } from "@/platform/numbers/decimal";
import type { RowReader } from "../../row-reader";
import { GRAMS, WEIGHT_UNITS, type WeightUnit } from "../weight-units";

export type WeightField = "weight" | `weight ${WeightUnit}`;

export const WEIGHT_FIELDS: WeightField[] = [
  ...WEIGHT_UNITS.map((unit) => `weight ${unit}` as const),
  "weight",
];

/** These shops do not export their unit of weight. A merchant names it by adding it to the heading. */
export function weightHeadings(...headings: string[]): Record<WeightField, string[]> {
  const inUnit = (...units: string[]): string[] =>
    headings.flatMap((heading) => units.map((unit) => `${heading} (${unit})`));
  return {
    weight: headings,
    "weight kg": inUnit("kg"),
    "weight g": inUnit("g"),
    "weight lbs": inUnit("lb", "lbs"),
    "weight oz": inUnit("oz"),
  };
}

const US_ZONES =
  /^America\/(New_York|Chicago|Denver|Los_Angeles|Phoenix|Anchorage|Detroit|Boise|Indiana|Kentucky|Louisville)|^Pacific\/Honolulu/;

function likelyUnit(): WeightUnit {
  return US_ZONES.test(shopTimeZone()) ? "lbs" : "kg";
}

/** Undefined for a blank or a zero, which these shops write for a weight that was never entered. */
export function readGrams<Field>(row: RowReader<Field | WeightField>): number | undefined {
  const named = WEIGHT_UNITS.find((unit) => row.text(`weight ${unit}`));
  const weight = row.number(named ? `weight ${named}` : "weight");
  if (!weight || decimal(weight).isZero()) return undefined;
  const unit = named ?? likelyUnit();
  if (!named) row.warnings.push({ ...row.problem("weight", "WEIGHT_UNIT_ASSUMED"), params: { unit } });
  return decimal(weight).times(GRAMS[unit]).round().toNumber();
}
