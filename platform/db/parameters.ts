import { decimalText, type DecimalSource } from "../numbers/decimal";
import { Prisma } from "./client";

/** Prisma writes a decimal that is given as text into its query plan, and so compiles and keeps a plan for each amount. */
export function decimalParameter(value: DecimalSource): Prisma.Decimal {
  return new Prisma.Decimal(decimalText(value));
}
