import type { Debtor } from "@/modules/base/sites/account-credit";
import { type Actor, authorize } from "@/platform/access/access";
import { at, groupBy } from "@/platform/values/collections";
import type { DateRange } from "@/platform/calendar/date-range";
import type { Day } from "@/platform/calendar/days";
import { sum } from "@/platform/numbers/decimal";
import { moneyText } from "@/platform/numbers/money";
import { findDebtor, type NamedDebtor } from "./debtor";
import { type Posting, postingsOf } from "./postings";
import { parsePeriod } from "./period";

/** Earlier lines of a longer period go into its opening balance. */
const MAX_STATEMENT_LINES = 2000;

export interface StatementLine extends Pick<Posting, "kind" | "date" | "reference" | "url" | "reversibleId"> {
  amount: string;
  balance: string;
}

export interface StatementSection {
  currency: string;
  opening: string;
  lines: StatementLine[];
  /** How many of the period's lines are in the opening balance, because there were too many to list. */
  omitted: number;
  closing: string;
}

export interface Statement {
  debtor: NamedDebtor;
  from: Day | null;
  to: Day | null;
  /** One for each currency. */
  sections: StatementSection[];
}

function sectionOf(postings: Posting[], from: Day = ""): StatementSection {
  const { currency } = at(postings, -1);
  const before = postings.filter(({ date }) => date < from).length;
  const start = Math.max(before, postings.length - MAX_STATEMENT_LINES);
  const opening = sum(postings.slice(0, start).map(({ amount }) => amount));
  let balance = opening;
  const lines = postings.slice(start).map(({ createdAt, currency: own, amount, ...line }) => {
    balance = balance.plus(amount);
    return { ...line, amount: moneyText(amount, own), balance: moneyText(balance, own) };
  });
  return {
    currency: currency.code,
    opening: moneyText(opening, currency),
    lines,
    omitted: start - before,
    closing: moneyText(balance, currency),
  };
}

/** The caller has checked who may see it. */
export async function statementOf(debtor: Debtor, { from, to }: DateRange): Promise<Statement> {
  const named = await findDebtor(debtor);
  const postings = (await postingsOf(debtor)).filter(({ date }) => !to || date <= to);
  const byCurrency = groupBy(postings, ({ currency }) => currency.code);
  return {
    debtor: named,
    from: from ?? null,
    to: to ?? null,
    sections: [...byCurrency.values()].map((own) => sectionOf(own, from)),
  };
}

export async function getStatement(actor: Actor, debtor: Debtor, query: unknown = {}): Promise<Statement> {
  authorize(actor, "orders");
  return statementOf(debtor, parsePeriod(query));
}
