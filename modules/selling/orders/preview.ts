import { z } from "zod";
import type { Totals } from "@/modules/selling/billing/types";
import { whyNotOnAccount } from "@/modules/buyers/companies/credit-limit";
import { findCustomerId } from "@/modules/buyers/customers/customers";
import { staffVisit } from "@/modules/storefront/visits/staff-visit";
import type { Visit } from "@/modules/storefront/visits/visit";
import type { RuleText } from "@/modules/goods/quantity/rule";
import { vatNumber } from "@/modules/base/tax/vat-number";
import { type Actor, authorize } from "@/platform/access/access";
import { type Decimal, decimal } from "@/platform/numbers/decimal";
import { describeProblem } from "@/platform/language/i18n";
import { country, email, id, text, textOrNull } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { moneyText } from "@/platform/numbers/money";
import type { Problem } from "@/platform/errors/refusal";
import { planAmendment } from "./amend";
import { defaultsToOnAccount, offlinePayment } from "./create";
import { staffLines } from "./line-input";
import { planOrder } from "./plan/plan-order";
import type { OrderPlan, PlannedLine } from "./plan/types";
import { currencyOfOrder, findOrderRow, type OrderRow } from "./row";

export interface PreviewedLine {
  /** The stored line that it amends. */
  id: number | null;
  quantity: string;
  rule: RuleText;
  unitPrice: string | null;
  /** What the stored line costs now, to show beside a new price. */
  unitPriceBefore: string | null;
  total: string;
  problem: string | null;
}

export interface OrderPreview extends Totals {
  /** Why delivery or the coupon cannot be as chosen. */
  problems: string[];
  pricelistName: string | null;
  /** The stored order's total. */
  totalBefore: string | null;
  isOnAccount: boolean;
  /** Why saving it needs `overCreditLimit`. */
  creditProblem: string | null;
  lines: PreviewedLine[];
}

export const orderQuestion = z.strictObject({
  orderId: id.nullish(),
  siteId: id.nullish(),
  customerId: id.nullish(),
  email: email.optional().catch(undefined),
  pricelistId: id.nullish(),
  address: z.object({ country, region: text(100).optional(), postcode: text(100).optional() }).nullish(),
  deliveryMethodId: id.nullish(),
  couponCode: textOrNull(100).optional(),
  vatNumber: vatNumber.optional().catch(undefined),
  paymentProvider: text(100).optional(),
  reprice: z.boolean().optional(),
  lines: staffLines,
});

type Question = z.output<typeof orderQuestion>;

interface Previewed {
  visit: Visit;
  plan: OrderPlan;
  isOnAccount: boolean;
  companyId: number | null;
}

async function previewNew(actor: Actor, question: Question): Promise<Previewed> {
  const customerId = question.customerId ?? (question.email ? await findCustomerId(question.email) : null);
  const visit = await staffVisit(actor, { ...question, customerId });
  const { isOnAccount } = await offlinePayment(question.paymentProvider, defaultsToOnAccount(visit));
  const plan = await planOrder(visit, { ...question, customerId }, null);
  return { visit, plan, isOnAccount, companyId: visit.company?.id ?? null };
}

async function previewAmended(actor: Actor, question: Question, row: OrderRow): Promise<Previewed> {
  return {
    visit: await staffVisit(actor, { siteId: row.siteId }),
    plan: await planAmendment(actor, row, question),
    isOnAccount: row.isOnAccount,
    companyId: row.companyId,
  };
}

async function creditLimitProblemOf(
  { visit, plan, isOnAccount, companyId }: Previewed,
  row: OrderRow | null,
): Promise<Problem | null> {
  if (!isOnAccount || !companyId) return null;
  const inShopCurrency = (amount: Decimal, code: string): Decimal =>
    amount.div(visit.shop.rates.get(code) ?? 1);
  const before = row ? inShopCurrency(decimal(row.total), row.currency) : 0;
  const more = inShopCurrency(decimal(plan.totals.total), plan.currency.code).minus(before);
  return !row || more.gt(0) ? whyNotOnAccount({ companyId, language: visit.language }, more) : null;
}

function previewLine(line: PlannedLine, row: OrderRow | null, language: string): PreviewedLine {
  const stored = line.stored?.row;
  return {
    id: stored?.id ?? null,
    quantity: line.quantity.toFixed(),
    rule: line.terms.quantityRule,
    unitPrice: line.problem?.code === "NOT_FOR_SALE" ? null : line.basis.shownPrice,
    unitPriceBefore: row && stored ? moneyText(stored.unitPrice, currencyOfOrder(row)) : null,
    total: line.charge.total,
    problem: line.problem && describeProblem(line.problem, language),
  };
}

/** The preview lists problems away from their fields, where "required" would not say what is. */
function outsideItsField(problem: Problem): Problem {
  if (problem.code !== "REQUIRED") return problem;
  return { code: problem.field === "address.postcode" ? "POSTCODE_NEEDED" : "UNKNOWN_REGION" };
}

/** What saving an order's form would give, so that staff see prices and wrong quantities as they type. */
export async function previewOrder(actor: Actor, input: unknown): Promise<OrderPreview> {
  authorize(actor, "orders");
  const question = parseInput(orderQuestion, input);
  const row = question.orderId ? await findOrderRow({ id: question.orderId }) : null;
  const previewed = row ? await previewAmended(actor, question, row) : await previewNew(actor, question);
  const { plan, visit } = previewed;
  const describe = (problem: Problem): string => describeProblem(outsideItsField(problem), visit.language);
  const creditProblem = await creditLimitProblemOf(previewed, row);
  return {
    ...plan.totals,
    problems: plan.problems.map(describe),
    pricelistName: plan.pricelist.name,
    totalBefore: row && moneyText(row.total, currencyOfOrder(row)),
    isOnAccount: previewed.isOnAccount,
    creditProblem: creditProblem && describe(creditProblem),
    lines: plan.lines.map((line) => previewLine(line, row, visit.language)),
  };
}
