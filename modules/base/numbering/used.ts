import { db, Prisma } from "@/platform/db/client";
import { at } from "@/platform/values/collections";
import { datedPattern, MAX_DIGITS, type NumberedKind, SERIAL } from "./pattern";

const TABLES: Record<NumberedKind, Prisma.ModelName> = {
  invoice: "Invoice",
  creditNote: "Invoice",
  order: "Order",
  quote: "Quote",
};

function tableOf(kind: NumberedKind): Prisma.Sql {
  return Prisma.raw(`"${TABLES[kind]}"`);
}

export async function isUsed(kind: NumberedKind, number: string): Promise<boolean> {
  return (await db().$queryRaw<object[]>`SELECT 1 FROM ${tableOf(kind)} WHERE number = ${number}`).length > 0;
}

/** The highest serial among the stored numbers that fit a pattern, whichever pattern made them. 0 if none fits. */
export async function highestUsed(kind: NumberedKind, pattern: string, day: string): Promise<number> {
  // The dot is the only character of a pattern that means something in a regular expression.
  const shape = datedPattern(pattern, day).replaceAll(".", "\\.").replace(SERIAL, `(\\d{1,${MAX_DIGITS}})`);
  const rows = await db().$queryRaw<{ highest: number }[]>`
    SELECT coalesce(max(substring(number FROM ${`^${shape}$`}::text)::int), 0) AS highest FROM ${tableOf(kind)}`;
  return at(rows, 0).highest;
}
