import type { ReactNode } from "react";
import {
  CreditDrawer,
  PaybackDrawer,
  PaymentDrawer,
  StatementMailDrawer,
} from "@/components/admin/receivables/drawers";
import { hasMailServer } from "@/modules/base/mail/outbox";
import { MAX_ALLOTMENTS } from "@/modules/selling/receivables/allot";
import { contactOf } from "@/modules/selling/receivables/debtor";
import type { AccountSummary } from "@/modules/selling/receivables/summary";
import { distinct } from "@/platform/values/collections";
import { today } from "@/platform/calendar/days";
import {
  applyDebtorCredit,
  enterDebtorPayment,
  mailDebtorStatement,
  payBackDebtorCredit,
} from "../_actions/receivables";
import type { Screen } from "./admin-page";

/** The drawer that a statement's address asks for, if any. */
export async function StatementDrawer({
  screen: { query, visit, t },
  account,
  closeHref,
}: {
  screen: Screen;
  account: AccountSummary;
  closeHref: string;
}): Promise<ReactNode> {
  const { debtor, balances } = account;
  const debts = account.debts.slice(0, MAX_ALLOTMENTS);
  const balance = balances.find(({ currency }) => currency === query.currency);
  if (query.do === "payment") {
    const { currency, currencies } = visit.shop;
    const codes = distinct([debts[0]?.currency, currency.code, ...currencies.map(({ code }) => code)]);
    return (
      <PaymentDrawer
        save={enterDebtorPayment.bind(null, debtor)}
        closeHref={closeHref}
        debts={debts}
        currencies={codes}
        today={today()}
      />
    );
  }
  if (query.do === "credit" && balance) {
    return (
      <CreditDrawer
        save={applyDebtorCredit.bind(null, debtor)}
        closeHref={closeHref}
        debts={debts}
        balance={balance}
      />
    );
  }
  if (query.do === "payback" && balance) {
    return (
      <PaybackDrawer
        save={payBackDebtorCredit.bind(null, debtor)}
        closeHref={closeHref}
        balance={balance}
        today={today()}
      />
    );
  }
  if (query.do !== "mail") return null;
  return (
    <StatementMailDrawer
      save={mailDebtorStatement.bind(null, debtor)}
      closeHref={closeHref}
      initial={{ email: (await contactOf(debtor)).email, from: query.from, to: query.to }}
      done={t((await hasMailServer()) ? "outbox.sent" : "outbox.held")}
    />
  );
}
