import { refuse } from "@/platform/errors/refusal";
import { decimal } from "@/platform/numbers/decimal";
import type { SourceColumn } from "./driver";

/** A column, with its type as SQL Server declares it. */
export interface DeclaredColumn {
  name: string;
  declaration: string;
  scale?: number;
}

const DECIMALS = ["decimal", "numeric", "money", "smallmoney"];

/** A double holds any decimal of this many digits without loss. */
const EXACT_DIGITS = 15;
const PRICE_PLACES = 4;

export function typeOfDeclared({ declaration }: DeclaredColumn): SourceColumn["type"] {
  if (DECIMALS.includes(declaration) || declaration.endsWith("int")) return "number";
  return declaration === "float" || declaration === "real" ? "float" : "text";
}

/** The driver has no way to give a decimal as text, so one that a double may have changed is refused. */
function decimalText(value: number, { name, scale = PRICE_PLACES }: DeclaredColumn): string {
  if (Math.abs(value) >= 10 ** (EXACT_DIGITS - Math.min(scale, PRICE_PLACES)))
    refuse("SQL_NUMBER_TOO_LONG", undefined, { column: name });
  return decimal(value.toPrecision(EXACT_DIGITS)).toFixed();
}

/** With `useUTC`, the driver gives a time that has no zone as if it were in UTC. */
function timeText(value: Date, { declaration }: DeclaredColumn): string {
  const iso = value.toISOString();
  if (declaration === "datetimeoffset") return iso;
  if (declaration === "date") return iso.slice(0, 10);
  return declaration === "time" ? iso.slice(11, 19) : iso.slice(0, 19).replace("T", " ");
}

export function declaredText(value: unknown, column: DeclaredColumn): string | null {
  if (value === null || value === undefined) return null;
  if (value instanceof Date) return timeText(value, column);
  if (Buffer.isBuffer(value)) return value.toString("hex");
  if (typeof value !== "number") return String(value);
  if (DECIMALS.includes(column.declaration)) return decimalText(value, column);
  return column.declaration === "real" ? value.toPrecision(7) : String(value);
}
