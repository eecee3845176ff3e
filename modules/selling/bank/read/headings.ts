import { plainWords } from "../words";
import { currencyIn } from "./amounts";
import { type Field, FIELDS } from "./fields";

/** Banks' headings without spaces, accents or a currency. Where a file has two for a field, the earlier wins. */
const HEADINGS: Record<Field, string> = {
  date: `buchungstag buchungsdatum buchung bookingdate bookeddate postingdate postdate dateposted completeddate
    datecompleted datecompletedutc datedecomptabilisation datecomptable boekingsdatum boekdatum fechacontable
    datacontabile bokforingsdag bogforingsdato dataksiegowania date datum fecha data dato transactiondate
    dateoperation datedoperation datedeloperation dateop fechaoperacion fechadeoperacion dataoperazione
    transactiedatum dateprocessed created valuedate valutadatum wertstellung wert datedevaleur datevaleur`,
  amount: `amount betrag umsatz buchungsbetrag montant montantdeloperation bedrag transactiebedrag importe importo
    valor belopp belob kwota transactionamount gross brutto value`,
  credit: `credit creditamount paidin moneyin in inflow deposit deposits haben gutschrift eingang einnahmen bij
    haber abono abonos ingresos entrate accrediti avere`,
  debit: `debit debet debitamount paidout moneyout out outflow withdrawal withdrawals soll belastung lastschrift
    ausgang ausgaben af debe cargo cargos gastos uscite addebiti dare`,
  sign: `sollhaben sollhabenkennzeichen sh afbij dc cd drcr crdr debitcredit creditdebit creditdebitindicator
    cdtdbtind sens sign signo segno vorzeichen`,
  currency: `paymentcurrency currency wahrung waehrung whrg buchungswahrung devise munt muntsoort moneda divisa
    waluta ccy`,
  payer: `zahlungspflichtiger beguenstigterzahlungspflichtiger begunstigterzahlungspflichtiger
    namezahlungsbeteiligter auftraggeberempfanger begunstigterauftraggeber empfangerzahlungspflichtiger
    auftraggeber zahlungsbeteiligter payer payername counterpartyname partnername naamtegenpartij
    naamomschrijving nomdelacontrepartie ordenante ordinante name naam nom counterparty contrepartie tiers
    payee empfanger`,
  payerAccount: `ibanzahlungsbeteiligter kontonummeriban partneriban counterpartyiban counterpartyaccount
    payeriban payeraccount tegenrekening tegenrekeningibanbban rekeningnummertegenpartij ibandelacontrepartie
    iban kontonummer`,
  text: `verwendungszweck vorgangverwendungszweck buchungstext kundenreferenz kundenreferenzendtoend
    zahlungsreferenz mitteilung mitteilungen beschreibung buchungsdetails text reference paymentreference
    customerreference description transactiondescription details transactiondetails narrative memo message label
    remittanceinformation libelle libelleoperation libellesimplifie libelledeloperation detaildelecriture
    informationscomplementaires motif communication omschrijving mededeling mededelingen vrijemededeling
    gestructureerdemededeling betalingskenmerk concepto descripcion referencia observaciones causale descrizione
    descricao tytul`,
  status: "status state statut estado stato info",
  account: `auftragskonto ibanauftragskonto ibanauftraggeberkonto ibankontoinhaber ibanbban rekening
    rekeningnummer account accountnum numerodecompte`,
  bankReference: "transactionid transaktionsid bankreference transaktionscode",
};

const RANKS = new Map(
  FIELDS.flatMap((field) => HEADINGS[field].split(/\s+/).map((key, rank) => [key, { field, rank }] as const)),
);

/** The field that a heading names, and its place among that field's headings. */
export function fieldOfHeading(heading: string): { field: Field; rank: number } | undefined {
  const words = plainWords(heading).filter((word) => !currencyIn(word.toUpperCase()) && !/\d/.test(word));
  // "Umsatz in EUR" and "Montant en euros" leave a small word behind.
  return RANKS.get(words.join("")) ?? RANKS.get(words.join(" ").replace(/ (in|en)$| /g, ""));
}
