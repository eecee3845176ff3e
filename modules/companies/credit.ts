import { loadShop } from "@/modules/sites/shop";
import { db } from "@/platform/db/client";
import { lockRows } from "@/platform/db/locks";
import { type Decimal, decimal, type DecimalSource } from "@/platform/decimal";
import { formatMoney } from "@/platform/format";
import { moneyText, roundMoney } from "@/platform/money";
import { refuse } from "@/platform/refusal";

/** What a company owes on account, in the shop's currency at today's rates. Orders that await approval count too. */
export async function creditUsed(companyId: number): Promise<Decimal> {
  const [row] = await db().$queryRaw<{ used: DecimalSource | null }[]>`
    SELECT sum((o.total - (SELECT coalesce(sum(i.total), 0) FROM "Invoice" i WHERE i."orderId" = o.id AND i.kind = 'creditNote')) / coalesce(c.rate, 1)) AS used
    FROM "Order" o LEFT JOIN "Currency" c ON c.code = o.currency
    WHERE o."companyId" = ${companyId} AND o."isOnAccount" AND o."paidAt" IS NULL AND o.state <> 'cancelled'`;
  return roundMoney(decimal(row?.used ?? 0), (await loadShop()).currency.decimals);
}

/** Called once an order on account has been written. Orders take turns here, so each counts those before it. */
export async function refuseOverCredit({
  companyId,
  language,
}: {
  companyId: number | null;
  language: string;
}): Promise<void> {
  if (!companyId) refuse("PAYMENT_NOT_OFFERED", "paymentProvider");
  await lockRows("Company", [companyId]);
  const { creditLimit } = await db().company.findUniqueOrThrow({ where: { id: companyId } });
  const over = (await creditUsed(companyId)).minus(decimal(creditLimit ?? 0));
  if (over.lte(0)) return;
  const { currency } = await loadShop();
  refuse("CREDIT_LIMIT_EXCEEDED", "paymentProvider", {
    over: formatMoney(moneyText(over, currency), currency.code, language),
  });
}
