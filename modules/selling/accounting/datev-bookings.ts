import { vatAreaOf } from "@/modules/base/tax/vat-area";
import { decimal } from "@/platform/numbers/decimal";
import { type Currency, moneyText } from "@/platform/numbers/money";
import type { DatevBooking } from "./datev-format";
import type { Account, Booking, JournalEntry } from "./entries";
import { type Amount, plus } from "./sales";

type TaxFields = Partial<Pick<DatevBooking, "taxKey" | "euDestination" | "euRate">>;

function taxFieldsOf({ account, vat }: Booking, { vatNumber, destination }: JournalEntry): TaxFields {
  if (account.role === "intraEu" || account.role === "reverseCharge") return { euDestination: vatNumber };
  if (!vat) return {};
  const { datevMode, datevKey, rate } = vat.settings;
  if (datevMode !== "oss" || !destination || !rate) return { taxKey: datevKey };
  return { taxKey: datevKey, euDestination: vatAreaOf(destination).prefix, euRate: decimal(rate) };
}

/** DATEV takes a gross amount and works out its VAT, unless the tax is set to be booked apart. */
export function datevBookingsOf(entry: JournalEntry, shopCurrency: Currency): DatevBooking[] {
  const { currency } = entry;
  const isForeign = currency.code !== shopCurrency.code;
  const against = (account: Account, amount: Amount, taxFields: TaxFields = {}): DatevBooking => ({
    amount: amount.converted,
    account: entry.debtor.number,
    contraAccount: account.number,
    taxKey: "",
    day: entry.day,
    dueDate: entry.dueDate,
    documentNumber: entry.number,
    text: [entry.buyerName, entry.reference].filter(Boolean).join(", "),
    euDestination: "",
    euRate: null,
    foreignAmount: isForeign ? `${currency.code} ${moneyText(amount.original.abs(), currency)}` : "",
    ...taxFields,
  });
  const bookings = entry.bookings.flatMap((booking) => {
    const { account, amount, vat } = booking;
    if (vat?.settings.datevMode === "net")
      return [against(account, amount), against(vat.account, vat.amount)];
    return [against(account, vat ? plus(amount, vat.amount) : amount, taxFieldsOf(booking, entry))];
  });
  return bookings.filter(({ amount }) => !amount.isZero());
}
