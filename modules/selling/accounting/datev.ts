import { loadShop } from "@/modules/base/sites/shop";
import type { DateRange } from "@/platform/calendar/date-range";
import type { Day } from "@/platform/calendar/days";
import { type Problem, refuse, refuseIfAny } from "@/platform/errors/refusal";
import type { Currency } from "@/platform/numbers/money";
import { datevBookingsOf } from "./datev-bookings";
import { datevHead, type DatevHeader, datevLines } from "./datev-format";
import { type Account, journalEntries } from "./entries";
import { openExchange } from "./exchange";
import type { JournalSummary } from "./journal";
import { type LedgerSettings, loadLedgerSettings } from "./ledger-settings";

/** The most that DATEV imports in one batch. */
const MAX_DATEV_BOOKINGS = 99_999;

function yearStartOf(day: Day, { firstMonth }: LedgerSettings): Day {
  const year = Number(day.slice(0, 4)) - (Number(day.slice(5, 7)) < firstMonth ? 1 : 0);
  return `${year}-${String(firstMonth).padStart(2, "0")}-01`;
}

function fitsDatev({ number, role }: Account, { accountLength }: LedgerSettings): boolean {
  return /^\d+$/.test(number) && number.length <= accountLength + (role === "debtors" ? 1 : 0);
}

function settingsProblems({ from, to }: DateRange, settings: LedgerSettings, currency: Currency): Problem[] {
  const problems: Problem[] = [];
  // A booking's date has no year, so a batch cannot reach into a second one.
  if (!from || !to || yearStartOf(from, settings) !== yearStartOf(to, settings))
    problems.push({ code: "DATEV_PERIOD" });
  if (!settings.datevConsultant || !settings.datevClient) problems.push({ code: "DATEV_CLIENT_MISSING" });
  if (currency.decimals > 2) problems.push({ code: "DATEV_DECIMALS", params: { currency: currency.code } });
  return problems;
}

function journalProblems(
  { rows, missingRates, datevBookings }: JournalSummary,
  settings: LedgerSettings,
): Problem[] {
  const problems: Problem[] = [];
  if (rows.some(({ number }) => number === "")) problems.push({ code: "ACCOUNTS_MISSING" });
  const unfit = rows.find((account) => account.number !== "" && !fitsDatev(account, settings));
  if (unfit)
    problems.push({
      code: "DATEV_ACCOUNT",
      params: { account: unfit.number, length: settings.accountLength },
    });
  if (missingRates.length > 0)
    problems.push({ code: "DATEV_RATE_MISSING", params: { currencies: missingRates.join(", ") } });
  if (datevBookings > MAX_DATEV_BOOKINGS)
    problems.push({ code: "DATEV_TOO_LONG", params: { max: MAX_DATEV_BOOKINGS } });
  return problems;
}

/** Why this period's journal cannot be written for DATEV. Empty if it can. */
export async function datevProblems(period: DateRange, summary: JournalSummary): Promise<Problem[]> {
  const settings = await loadLedgerSettings();
  const { currency } = await loadShop();
  return [...settingsProblems(period, settings, currency), ...journalProblems(summary, settings)];
}

async function* datevBytes(header: DatevHeader, settings: LedgerSettings): AsyncGenerator<Uint8Array> {
  const exchange = openExchange(await loadShop());
  yield datevHead(header);
  for await (const entries of journalEntries(header, settings, exchange))
    yield datevLines(entries.flatMap((entry) => datevBookingsOf(entry, exchange.shop.currency)));
}

/** The journal as a DATEV batch in the shop's currency. It refuses before the first byte, and then streams. */
export async function datevBatch(
  period: DateRange,
  summary: JournalSummary,
): Promise<AsyncGenerator<Uint8Array>> {
  refuseIfAny(await datevProblems(period, summary));
  const settings = await loadLedgerSettings();
  const from = period.from ?? refuse("DATEV_PERIOD");
  const header = {
    createdAt: new Date(),
    consultant: settings.datevConsultant,
    client: settings.datevClient,
    yearStart: yearStartOf(from, settings),
    accountLength: settings.accountLength,
    from,
    to: period.to ?? refuse("DATEV_PERIOD"),
    currency: summary.currency,
  };
  return datevBytes(header, settings);
}
