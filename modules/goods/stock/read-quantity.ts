import { type Decimal, decimal } from "@/platform/numbers/decimal";
import { plainNumber } from "@/platform/language/format";
import type { Problem } from "@/platform/errors/refusal";
import { readNumber } from "@/platform/tables/cells";

/** "1.125" is read by the reader's language, if that writes decimals so. "1.000" and "1,000" could be either, and are refused. */
export function readStockQuantity(typed: string, language: string): Decimal | Problem {
  if (typed === "") return { code: "REQUIRED" };
  const withPoint = readNumber(typed, ".");
  const withComma = readNumber(typed, ",");
  const params = { value: typed.slice(0, 80) };
  if (withPoint === null || withComma === null || withPoint === withComma) {
    const only = withPoint ?? withComma;
    return only === null ? { code: "NOT_A_NUMBER" } : decimal(only);
  }
  const ownMark = plainNumber("0,5", language) === "0.5" ? "," : ".";
  if (!typed.includes(ownMark) || typed.endsWith("0")) return { code: "AMBIGUOUS_QUANTITY", params };
  return decimal(ownMark === "." ? withPoint : withComma);
}
