import { z } from "zod";
import type { Totals } from "@/modules/billing/types";
import { findCustomerId } from "@/modules/customers/customers";
import { staffVisit } from "@/modules/offers/staff-visit";
import { ruleText, type RuleText } from "@/modules/quantity/rule";
import { vatNumber } from "@/modules/tax/vat-number";
import { type Actor, authorize } from "@/platform/access";
import { at } from "@/platform/collections";
import { describeProblem } from "@/platform/i18n";
import { country, email, id, text } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { findOrderRow } from "./record";
import { staffBill, staffChoices } from "./staff-bill";
import { assessStaffLines, staffLines } from "./staff-lines";

export interface OrderPreview extends Totals {
  /** Why delivery or the coupon cannot be as chosen. */
  problems: string[];
  pricelistName: string | null;
  lines: {
    quantity: string;
    rule: RuleText;
    unitPrice: string | null;
    total: string;
    problem: string | null;
  }[];
}

export const orderQuestion = z.strictObject({
  orderId: id.nullish(),
  siteId: id.nullish(),
  customerId: id.nullish(),
  email: email.optional().catch(undefined),
  pricelistId: id.nullish(),
  address: z.object({ country, region: text(100).optional() }).nullish(),
  ...staffChoices,
  vatNumber: vatNumber.optional().catch(undefined),
  lines: staffLines,
});

/** What saving an order's form would give, so that staff see prices and wrong quantities as they type. */
export async function quoteOrder(actor: Actor, input: unknown): Promise<OrderPreview> {
  authorize(actor, "orders");
  const { orderId, lines, pricelistId, ...buyer } = parseInput(orderQuestion, input);
  const stored = orderId ? await findOrderRow({ id: orderId }) : null;
  const customerId = stored
    ? stored.customerId
    : (buyer.customerId ?? (buyer.email ? await findCustomerId(buyer.email) : null));
  const visit = await staffVisit(actor, { siteId: stored?.siteId ?? buyer.siteId, pricelistId, customerId });
  const assessment = await assessStaffLines(visit, lines, stored?.lines);
  const bill = await staffBill(visit, assessment, { ...buyer, customerId }, orderId);
  return {
    ...bill.totals,
    problems: bill.problems.map((problem) =>
      describeProblem(problem.code === "REQUIRED" ? { code: "UNKNOWN_REGION" } : problem, visit.language),
    ),
    pricelistName: visit.pricelist?.name ?? null,
    lines: assessment.lines.map(({ item, quantity, problem }, index) => ({
      quantity: quantity.toFixed(),
      rule: ruleText(item.rule),
      unitPrice: at(bill.lines, index).unitPrice,
      total: at(bill.lines, index).total,
      problem: problem && describeProblem(problem, visit.language),
    })),
  };
}
