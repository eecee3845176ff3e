import iconv from "iconv-lite";
import type { Day } from "@/platform/calendar/days";
import type { Decimal } from "@/platform/numbers/decimal";

// DATEV's "Buchungsstapel": EXTF header 700, format version 13. Windows-1252, semicolons, CRLF, text in quotes.

interface Column {
  heading: string;
  isText: boolean;
}

function texts(...headings: string[]): Column[] {
  return headings.map((heading) => ({ heading, isText: true }));
}

function numbers(...headings: string[]): Column[] {
  return headings.map((heading) => ({ heading, isText: false }));
}

function numberedPairs(count: number, first: string, second: string): Column[] {
  return Array.from({ length: count }, (_, index) =>
    texts(`${first} ${index + 1}`, `${second} ${index + 1}`),
  ).flat();
}

const COLUMNS: Column[] = [
  numbers("Umsatz (ohne Soll/Haben-Kz)"),
  texts("Soll/Haben-Kennzeichen", "WKZ Umsatz"),
  numbers("Kurs", "Basis-Umsatz"),
  texts("WKZ Basis-Umsatz"),
  numbers("Konto", "Gegenkonto (ohne BU-Schlüssel)"),
  texts("BU-Schlüssel"),
  numbers("Belegdatum"),
  texts("Belegfeld 1", "Belegfeld 2"),
  numbers("Skonto"),
  texts("Buchungstext"),
  numbers("Postensperre"),
  texts("Diverse Adressnummer"),
  numbers("Geschäftspartnerbank", "Sachverhalt", "Zinssperre"),
  texts("Beleglink"),
  numberedPairs(8, "Beleginfo - Art", "Beleginfo - Inhalt"),
  texts("KOST1 - Kostenstelle", "KOST2 - Kostenstelle"),
  numbers("Kost-Menge"),
  texts("EU-Land u. UStID (Bestimmung)"),
  numbers("EU-Steuersatz (Bestimmung)"),
  texts("Abw. Versteuerungsart"),
  numbers("Sachverhalt L+L", "Funktionsergänzung L+L"),
  numbers("BU 49 Hauptfunktionstyp", "BU 49 Hauptfunktionsnummer", "BU 49 Funktionsergänzung"),
  numberedPairs(20, "Zusatzinformation - Art", "Zusatzinformation- Inhalt"),
  numbers("Stück", "Gewicht", "Zahlweise"),
  texts("Forderungsart"),
  numbers("Veranlagungsjahr", "Zugeordnete Fälligkeit", "Skontotyp"),
  texts("Auftragsnummer", "Buchungstyp"),
  numbers("USt-Schlüssel (Anzahlungen)"),
  texts("EU-Land (Anzahlungen)"),
  numbers("Sachverhalt L+L (Anzahlungen)", "EU-Steuersatz (Anzahlungen)", "Erlöskonto (Anzahlungen)"),
  texts("Herkunft-Kz", "Buchungs GUID"),
  numbers("KOST-Datum"),
  texts("SEPA-Mandatsreferenz"),
  numbers("Skontosperre"),
  texts("Gesellschaftername"),
  numbers("Beteiligtennummer"),
  texts("Identifikationsnummer", "Zeichnernummer"),
  numbers("Postensperre bis"),
  texts("Bezeichnung SoBil-Sachverhalt"),
  numbers("Kennzeichen SoBil-Buchung", "Festschreibung"),
  numbers("Leistungsdatum", "Datum Zuord. Steuerperiode", "Fälligkeit"),
  texts("Generalumkehr (GU)"),
  numbers("Steuersatz"),
  texts("Land", "Abrechnungsreferenz"),
  numbers("BVV-Position"),
  texts("EU-Land u. UStID (Ursprung)"),
  numbers("EU-Steuersatz (Ursprung)", "Abw. Skontokonto"),
].flat();

export interface DatevHeader {
  createdAt: Date;
  consultant: string;
  client: string;
  yearStart: Day;
  accountLength: number;
  from: Day;
  to: Day;
  currency: string;
}

export interface DatevBooking {
  /** Debits `account`. Below zero it credits it. */
  amount: Decimal;
  account: string;
  contraAccount: string;
  taxKey: string;
  day: Day;
  dueDate: Day | null;
  documentNumber: string;
  text: string;
  /** A VAT number, or a country's prefix alone. */
  euDestination: string;
  euRate: Decimal | null;
  /** Such as "USD 12.50", for a document in another currency. */
  foreignAmount: string;
}

const ENCODING = "windows-1252";

/** Letters that Unicode does not take apart into a plain letter and an accent. */
const PLAIN_LETTERS: Record<string, string> = { Ł: "L", ł: "l", Đ: "D", đ: "d", ı: "i" };

function isEncodable(text: string): boolean {
  return iconv.decode(iconv.encode(text, ENCODING), ENCODING) === text && !text.includes("\ufffd");
}

function encodable(letter: string): string {
  const plain = PLAIN_LETTERS[letter] ?? letter.normalize("NFKD").replace(/\p{Mark}/gu, "");
  return [letter, plain].find(isEncodable) ?? "?";
}

/** One line of text in DATEV's character set. It never begins like a formula, since people open these files in Excel. */
function plainText(text: string, maxLength: number): string {
  return text
    .normalize("NFC")
    .replace(/[^\x20-\x7e]/gu, (letter) => (/[\p{Control}\s]/u.test(letter) ? " " : encodable(letter)))
    .replace(/^[\s=+\-@]+/, "")
    .slice(0, maxLength);
}

function quoted(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

function withComma(amount: Decimal): string {
  return amount.toFixed(2).replace(".", ",");
}

function compact(day: Day): string {
  return day.replaceAll("-", "");
}

function dayFirst(day: Day): string {
  return day.split("-").reverse().join("");
}

function encodeLines(lines: string[][]): Buffer {
  return iconv.encode(lines.map((cells) => `${cells.join(";")}\r\n`).join(""), ENCODING);
}

/** The two lines above the bookings. */
export function datevHead(header: DatevHeader): Buffer {
  const blank = quoted("");
  const format = [quoted("EXTF"), "700", "21", quoted("Buchungsstapel"), "13"];
  const origin = [
    header.createdAt.toISOString().replace(/\D/g, ""),
    "",
    quoted("RE"),
    quoted("Caselot"),
    blank,
  ];
  const client = [header.consultant, header.client, compact(header.yearStart), String(header.accountLength)];
  const batch = [compact(header.from), compact(header.to), quoted("Caselot"), blank];
  // Financial accounting, for no special purpose, and not locked, so that the accountant can still correct it.
  const use = ["1", "0", "0", quoted(header.currency)];
  const unused = ["", blank, "", "", blank, "", "", blank, blank];
  return encodeLines([
    [...format, ...origin, ...client, ...batch, ...use, ...unused],
    COLUMNS.map(({ heading }) => heading),
  ]);
}

function bookingCells(booking: DatevBooking): string[] {
  const values: Record<string, string> = {
    "Umsatz (ohne Soll/Haben-Kz)": withComma(booking.amount.abs()),
    "Soll/Haben-Kennzeichen": booking.amount.isNegative() ? "H" : "S",
    Konto: booking.account,
    "Gegenkonto (ohne BU-Schlüssel)": booking.contraAccount,
    "BU-Schlüssel": booking.taxKey,
    Belegdatum: dayFirst(booking.day).slice(0, 4),
    "Belegfeld 1": plainText(booking.documentNumber.replace(/[^A-Za-z\d$&%*+/-]+/g, "-"), 36),
    Buchungstext: plainText(booking.text, 60),
    "Beleginfo - Art 1": booking.foreignAmount && "Fremdwährung",
    "Beleginfo - Inhalt 1": booking.foreignAmount,
    "EU-Land u. UStID (Bestimmung)": plainText(booking.euDestination, 15),
    "EU-Steuersatz (Bestimmung)": booking.euRate ? withComma(booking.euRate) : "",
    // Left blank, this would lock the whole batch on import.
    Festschreibung: "0",
    Fälligkeit: booking.dueDate ? dayFirst(booking.dueDate) : "",
  };
  return COLUMNS.map(({ heading, isText }) => {
    const value = values[heading] ?? "";
    return isText ? quoted(value) : value;
  });
}

export function datevLines(bookings: DatevBooking[]): Buffer {
  return encodeLines(bookings.map(bookingCells));
}
