import { nextNumber } from "@/modules/base/numbering/take";
import { refuseOverCreditLimit } from "@/modules/buyers/companies/credit-limit";
import type { Address } from "@/modules/buyers/customers/address";
import type { Visit } from "@/modules/storefront/visits/visit";
import { commitStock } from "@/modules/goods/stock/move";
import { announce } from "@/platform/records/changes";
import { type Day, toDateColumn } from "@/platform/calendar/days";
import { db } from "@/platform/db/client";
import { Decimal } from "@/platform/numbers/decimal";
import { randomToken } from "@/platform/access/secrets";
import { recordCreditLimitOverride } from "./credit-limit-override";
import type { KeptText } from "./legal-texts";
import { lineColumns, orderColumns, signedOverrides, stockMoveOf } from "./plan/columns";
import type { OrderPlan } from "./plan/types";
import { forHistory, type OrderRecord, toOrderRecord } from "./record";
import { WITH_LEDGERS } from "./row";
import { offeredWithdrawalDays } from "./withdrawal-period";

export interface OrderDetails {
  email: string;
  address?: Address | null;
  billingAddress?: Address | null;
  vatNumber?: string;
  note: string;
  reference?: string;
  wantedDate?: Day | null;
  paymentProvider: string;
  paymentDays?: number;
  customerId: number;
  cartId?: number;
  isHeld?: boolean;
  isOnAccount?: boolean;
  needsApproval?: boolean;
  quoteId?: number | null;
  legalTexts?: KeptText[];
  acceptsTerms?: boolean;
  /** Staff have chosen to take it on account, whatever the company owes. */
  overCreditLimit?: boolean;
}

/** Stores a new order, and sets its stock aside. */
export async function insertOrder(
  visit: Visit,
  plan: OrderPlan,
  details: OrderDetails,
): Promise<OrderRecord> {
  const { overCreditLimit, ...fields } = details;
  const due = Decimal.max(0, plan.totals.total).toFixed();
  let row = await db().order.create({
    data: {
      ...fields,
      ...orderColumns(plan),
      address: details.address ? { ...details.address } : undefined,
      billingAddress: details.billingAddress ? { ...details.billingAddress } : undefined,
      wantedDate: details.wantedDate ? toDateColumn(details.wantedDate) : null,
      vatNumber: details.vatNumber || visit.taxpayer.vatNumber,
      paymentDays: details.paymentDays ?? visit.paymentDays,
      withdrawalDays: offeredWithdrawalDays(visit.site),
      buyerName: details.address?.name,
      number: await nextNumber("order"),
      token: randomToken(),
      siteId: visit.site.id,
      language: visit.language,
      companyId: visit.company?.id,
      overrides: signedOverrides(visit.actor, plan.overrides),
      payable: plan.totals.total,
      due,
      debt: details.isOnAccount ? due : 0,
      lines: { createMany: { data: plan.lines.map(lineColumns) } },
      promotionUses: { createMany: { data: (plan.promotions ?? []).map(({ id }) => ({ promotionId: id })) } },
    },
    include: WITH_LEDGERS,
  });
  const moves = plan.lines.flatMap(({ goods, quantity }) => stockMoveOf(goods, quantity));
  await commitStock(visit.actor, row.id, moves);
  if (row.isOnAccount && overCreditLimit)
    row = { ...row, ...(await recordCreditLimitOverride(visit.actor, row)) };
  else if (row.isOnAccount) await refuseOverCreditLimit(row);
  const order = toOrderRecord(row);
  await announce(visit.actor, { model: "order", id: order.id, before: null, after: forHistory(order) });
  return order;
}
