import { formatDay, today } from "@/platform/calendar/days";
import { formatMoney } from "@/platform/language/format";
import type { Translator } from "@/platform/language/i18n";
import type { Statement, StatementLine, StatementSection } from "./statement";

/** A statement's row in words, for the screen, the PDF and the mail alike. */
export interface StatementRow extends Pick<StatementLine, "url" | "reversibleId"> {
  date: string;
  text: string;
  amount: string;
  balance: string;
}

export function statementHeadings(t: Translator): string[] {
  return [t("statement.date"), t("statement.entry"), t("order.amount"), t("statement.balance")];
}

export function periodText({ from, to }: Statement, t: Translator, language: string): string {
  const last = formatDay(to ?? today(), language);
  return from
    ? t("statement.period", { from: formatDay(from, language), to: last })
    : t("statement.until", { to: last });
}

export function statementRows(section: StatementSection, t: Translator, language: string): StatementRow[] {
  const money = (amount: string): string => formatMoney(amount, section.currency, language);
  const balanceRow = (text: string, balance: string): StatementRow => ({
    date: "",
    text,
    amount: "",
    balance: money(balance),
  });
  return [
    balanceRow(t("statement.opening", { omitted: section.omitted }), section.opening),
    ...section.lines.map((line) => ({
      date: formatDay(line.date, language),
      text: `${t(`statement.kinds.${line.kind}`)} ${line.reference}`.trim(),
      amount: money(line.amount),
      balance: money(line.balance),
      url: line.url,
      reversibleId: line.reversibleId,
    })),
    balanceRow(t("statement.closing"), section.closing),
  ];
}
