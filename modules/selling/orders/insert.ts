import { nextNumber } from "@/modules/base/numbering/take";
import { refuseOverCreditLimit } from "@/modules/buyers/companies/credit-limit";
import type { Address } from "@/modules/buyers/customers/address";
import type { Visit } from "@/modules/storefront/visits/visit";
import { commitStock } from "@/modules/goods/stock/move";
import { announce } from "@/platform/records/changes";
import { type Day, toDateColumn } from "@/platform/calendar/days";
import { insertAndReturn, insertRows } from "@/platform/db/bulk";
import { db, type Row } from "@/platform/db/client";
import { decimalParameter } from "@/platform/db/parameters";
import { Decimal } from "@/platform/numbers/decimal";
import { randomToken } from "@/platform/access/secrets";
import { recordCreditLimitOverride } from "./credit-limit-override";
import type { KeptText } from "./legal-texts";
import { lineColumns, orderColumns, signedOverrides, stockMoveOf } from "./plan/columns";
import type { OrderPlan } from "./plan/types";
import { forHistory, type OrderRecord, toOrderRecord } from "./record";
import type { OrderRow } from "./row";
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

export interface NewOrder {
  row: OrderRow;
  order: OrderRecord;
}

/** Stores a new order's lines and promotions. Its ledgers are still empty, so nothing needs to be read back. */
async function insertParts(order: Row.Order, plan: OrderPlan): Promise<OrderRow> {
  const orderId = order.id;
  const lines = await insertAndReturn<Row.OrderLine>(
    "OrderLine",
    plan.lines.map((line) => ({ ...lineColumns(line), orderId })),
  );
  await insertRows(
    "PromotionUse",
    (plan.promotions ?? []).map(({ id }) => ({ promotionId: id, orderId })),
  );
  return {
    ...order,
    lines: lines.sort((a, b) => a.id - b.id),
    entries: [],
    shipments: [],
    returns: [],
    withdrawals: [],
    payments: [],
    invoiceParts: [],
  };
}

/** Stores a new order, and sets its stock aside. */
export async function insertOrder(visit: Visit, plan: OrderPlan, details: OrderDetails): Promise<NewOrder> {
  const { overCreditLimit, ...fields } = details;
  const total = decimalParameter(plan.totals.total);
  const due = decimalParameter(Decimal.max(0, plan.totals.total));
  const stored = await db().order.create({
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
      untaxed: decimalParameter(plan.totals.untaxed),
      tax: decimalParameter(plan.totals.tax),
      total,
      payable: total,
      due,
      debt: details.isOnAccount ? due : 0,
    },
  });
  let row = await insertParts(stored, plan);
  const moves = plan.lines.flatMap(({ goods, quantity }) => stockMoveOf(goods, quantity));
  await commitStock(visit.actor, row.id, moves);
  if (row.isOnAccount && overCreditLimit)
    row = { ...row, ...(await recordCreditLimitOverride(visit.actor, row)) };
  else if (row.isOnAccount) await refuseOverCreditLimit(row);
  const order = toOrderRecord(row);
  await announce(visit.actor, { model: "order", id: order.id, before: null, after: forHistory(order) });
  return { row, order };
}
