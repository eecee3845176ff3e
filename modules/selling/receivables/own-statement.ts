import { waysToPay } from "@/modules/selling/checkout/start";
import { membershipOf } from "@/modules/buyers/customers/terms";
import type { Visit } from "@/modules/storefront/visits/visit";
import { toReceipt } from "@/modules/selling/orders/receipt";
import { toOrderRecord } from "@/modules/selling/orders/record";
import { currencyOfOrder } from "@/modules/selling/orders/row";
import type { OfferedProvider } from "@/modules/selling/payments/providers";
import type { Debtor } from "@/modules/base/sites/account-credit";
import { ownCustomerId } from "@/platform/access/access";
import type { DateRange } from "@/platform/calendar/date-range";
import { today } from "@/platform/calendar/days";
import { moneyText } from "@/platform/numbers/money";
import { readAccount } from "./account";
import type { DebtPart } from "./debts";
import { type Statement, statementOf } from "./statement";
import { type DebtRecord, toDebtRecord } from "./summary";

/** An online payment is for one order, so an invoice that gathers several is paid in as many parts. */
export interface PayablePart {
  number: string;
  token: string;
  open: string;
  ways: OfferedProvider[];
}

export interface OwnInvoice extends DebtRecord {
  invoiceId: number;
  url: string;
  parts: PayablePart[];
}

export interface OwnStatement extends Statement {
  openInvoices: OwnInvoice[];
}

async function payablePart(visit: Visit, { row, open }: DebtPart): Promise<PayablePart> {
  const due = moneyText(open, currencyOfOrder(row));
  const ways =
    row.siteId === visit.site.id ? await waysToPay(visit, { ...toReceipt(toOrderRecord(row)), due }) : [];
  return { number: row.number, token: row.token, open: due, ways };
}

async function ownInvoices(visit: Visit, debtor: Debtor): Promise<OwnInvoice[]> {
  const invoices = [];
  for (const debt of (await readAccount(debtor)).debts) {
    const { invoiceId, url, needsReview } = debt;
    if (!invoiceId || !url || needsReview) continue;
    const parts = await Promise.all(debt.parts.map((part) => payablePart(visit, part)));
    invoices.push({ ...toDebtRecord(debt, today()), invoiceId, url, parts });
  }
  return invoices;
}

/** The statements of the visitor's company and of the visitor. It takes no id, so nobody can ask for another's. */
export async function ownStatements(visit: Visit, period: DateRange): Promise<OwnStatement[]> {
  const company = await membershipOf(visit.actor);
  const debtors: Debtor[] = [{ kind: "customer", id: ownCustomerId(visit.actor) }];
  if (company) debtors.unshift({ kind: "company", id: company.id });
  const statements = [];
  for (const debtor of debtors) {
    statements.push({
      ...(await statementOf(debtor, period)),
      openInvoices: await ownInvoices(visit, debtor),
    });
  }
  return statements.filter(({ sections, openInvoices }) => sections.length + openInvoices.length > 0);
}
