import { z } from "zod";

import { findCustomerId } from "@/modules/customers/customers";

import { staffVisit } from "@/modules/offers/staff-visit";
import { ruleText, type RuleText } from "@/modules/quantity/rule";
import { authorize, type Actor } from "@/platform/access";
import { describeProblem } from "@/platform/i18n";
import { email, id } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { moneyText } from "@/platform/money";
import { findOrderRow } from "./record";
import { assessStaffLines, staffLines } from "./staff-lines";

export interface Quote {
  currency: string;
  pricelistName: string | null;
  lines: {
    quantity: string;
    rule: RuleText;
    unitPrice: string | null;
    total: string;
    problem: string | null;
  }[];
  untaxed: string;
  tax: string;
  total: string;
}

const question = z.strictObject({
  orderId: id.nullish(),
  siteId: id.nullish(),
  customerId: id.nullish(),
  email: email.optional().catch(undefined),
  pricelistId: id.nullish(),
  lines: staffLines,
});

/** What saving an order's form would give, so that staff see prices and wrong quantities as they type. */
export async function quoteOrder(actor: Actor, input: unknown): Promise<Quote> {
  authorize(actor, "orders");
  const { orderId, lines, pricelistId, ...buyer } = parseInput(question, input);
  const stored = orderId ? await findOrderRow({ id: orderId }) : null;
  const customerId = stored
    ? stored.customerId
    : (buyer.customerId ?? (buyer.email ? await findCustomerId(buyer.email) : null));
  const visit = await staffVisit(actor, { siteId: stored?.siteId ?? buyer.siteId, pricelistId, customerId });
  const { currency, ...assessment } = await assessStaffLines(visit, lines, stored?.lines);
  return {
    currency: currency.code,
    pricelistName: visit.pricelist?.name ?? null,
    lines: assessment.lines.map(({ item, quantity, price, total, problem }) => ({
      quantity: quantity.toFixed(),
      rule: ruleText(item.rule),
      unitPrice: price && moneyText(price.unitPrice, currency),
      total: moneyText(total, currency),
      problem: problem && describeProblem(problem, visit.language),
    })),
    untaxed: moneyText(assessment.untaxed, currency),
    tax: moneyText(assessment.tax, currency),
    total: moneyText(assessment.total, currency),
  };
}
