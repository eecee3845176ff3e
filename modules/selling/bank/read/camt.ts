import { parseDay } from "@/platform/calendar/date-range";
import { refuse } from "@/platform/errors/refusal";
import { type Decimal, parseDecimal, sum } from "@/platform/numbers/decimal";
import { distinct } from "@/platform/values/collections";
import {
  accountText,
  type Entry,
  isStorableAmount,
  MAX_ENTRIES,
  oneLine,
  referenceText,
  type Statement,
} from "./entry";
import { nodesAt, readXml, textAt, textsAt, type XmlNode } from "./xml";

/** CAMT.053 is the day's statement. 052 and 054, the interim report and the notice, have the same entries. */
const MESSAGES = ["BkToCstmrStmt", "BkToCstmrAcctRpt", "BkToCstmrDbtCdtNtfctn"];

const DETAIL_AMOUNTS = ["Amt", "AmtDtls/TxAmt/Amt", "AmtDtls/CntrValAmt/Amt", "AmtDtls/InstdAmt/Amt"];
const SENT_AMOUNTS = ["AmtDtls/InstdAmt/Amt", "AmtDtls/TxAmt/Amt", "Amt"];

interface Money {
  amount: Decimal;
  currency: string;
}

/** An entry's own figures, which its transactions share. */
interface Booking extends Money, Pick<Entry, "account" | "bookedOn"> {
  node: XmlNode;
}

function amountsAt(node: XmlNode | undefined, paths: string[]): Money[] {
  return paths
    .flatMap((path) => nodesAt(node, path))
    .flatMap(({ text, attributes }) => {
      const amount = parseDecimal(text);
      const currency = attributes.Ccy?.toUpperCase() ?? "";
      return amount && isStorableAmount(amount) && /^[A-Z]{3}$/.test(currency) ? [{ amount, currency }] : [];
    });
}

function accountAt(node: XmlNode | undefined, path: string): string {
  return accountText(textAt(node, `${path}/Id/IBAN`, `${path}/Id/Othr/Id`));
}

function signed(amount: Decimal, direction: string): Decimal {
  return direction === "DBIT" ? amount.abs().negated() : amount.abs();
}

/** From version 8, a party's name is one level further down. */
function partyOf(detail: XmlNode | undefined, role: "Dbtr" | "Cdtr"): Pick<Entry, "payer" | "payerAccount"> {
  const names = [role, `Ultmt${role}`].flatMap((party) => [
    `RltdPties/${party}/Nm`,
    `RltdPties/${party}/Pty/Nm`,
  ]);
  return {
    payer: oneLine(textAt(detail, ...names)),
    payerAccount: accountAt(detail, `RltdPties/${role}Acct`),
  };
}

/** On a reversal, some banks keep the parties of the first payment, and others swap them. */
function otherParty(
  detail: XmlNode | undefined,
  booking: Booking,
  isReversal: boolean,
): ReturnType<typeof partyOf> {
  const debtor = partyOf(detail, "Dbtr");
  const creditor = partyOf(detail, "Cdtr");
  if (!isReversal) return booking.amount.lt(0) ? creditor : debtor;
  const isStranger = debtor.payerAccount ? debtor.payerAccount !== booking.account : !creditor.payer;
  return isStranger ? debtor : creditor;
}

function remittanceOf(details: XmlNode[], entry: XmlNode): string {
  const messages = details.flatMap((detail) =>
    textsAt(
      detail,
      "RmtInf/Ustrd",
      "RmtInf/Strd/RfrdDocInf/Nb",
      "RmtInf/Strd/CdtrRefInf/Ref",
      "RmtInf/Strd/AddtlRmtInf",
    ),
  );
  const notes = [...details.map((detail) => textAt(detail, "AddtlTxInf")), textAt(entry, "AddtlNtryInf")];
  const references = details.map((detail) => referenceText(textAt(detail, "Refs/EndToEndId")));
  return oneLine(distinct([...(messages.length > 0 ? messages : notes), ...references]).join(" "));
}

function toEntry(booking: Booking, details: XmlNode[], isPartOfBatch: boolean): Entry {
  const { node, currency } = booking;
  const detail = details.length === 1 ? details[0] : undefined;
  const isReversal = /^(true|1)$/.test(textAt(node, "RvslInd")) || nodesAt(detail, "RtrInf").length > 0;
  const sent = [
    ...amountsAt(detail, SENT_AMOUNTS),
    ...(isPartOfBatch ? [] : amountsAt(node, SENT_AMOUNTS)),
  ].find((money) => money.currency !== currency && money.amount.gt(0));
  const references = [textAt(node, "AcctSvcrRef"), textAt(detail, "Refs/AcctSvcrRef")].map(referenceText);
  return {
    account: booking.account,
    bookedOn: booking.bookedOn,
    amount: booking.amount.toFixed(),
    currency,
    sentAmount: sent?.amount.toFixed() ?? null,
    sentCurrency: sent?.currency ?? null,
    ...otherParty(detail, booking, isReversal),
    text: remittanceOf(details, node),
    bankReference: (isPartOfBatch ? references.findLast(Boolean) : references.find(Boolean)) ?? "",
    isReversal,
  };
}

/** A batch is split into its transactions only if they add up to what the bank booked. */
function entriesOf(booking: Booking): Entry[] {
  const details = nodesAt(booking.node, "NtryDtls/TxDtls");
  const parts = details.flatMap((detail) => {
    const money = amountsAt(detail, DETAIL_AMOUNTS).find(({ currency }) => currency === booking.currency);
    const direction = textAt(detail, "CdtDbtInd") || textAt(booking.node, "CdtDbtInd");
    return money ? [{ detail, amount: signed(money.amount, direction) }] : [];
  });
  const addsUp = parts.length === details.length && sum(parts.map(({ amount }) => amount)).eq(booking.amount);
  if (details.length < 2 || !addsUp) return [toEntry(booking, details, false)];
  return parts.map(({ detail, amount }) => toEntry({ ...booking, amount }, [detail], true));
}

function bookingOf(node: XmlNode, statement: XmlNode, position: number): Booking {
  const [money] = amountsAt(node, ["Amt"]);
  const direction = textAt(node, "CdtDbtInd");
  const date = textAt(node, "BookgDt/Dt", "BookgDt/DtTm", "ValDt/Dt", "ValDt/DtTm");
  const bookedOn = parseDay(date.slice(0, 10));
  if (!money || !bookedOn || !["CRDT", "DBIT"].includes(direction)) {
    refuse("BANK_ENTRY_INCOMPLETE", undefined, { position });
  }
  return {
    node,
    account: accountAt(statement, "Acct"),
    bookedOn,
    amount: signed(money.amount, direction),
    currency: money.currency,
  };
}

export function readCamt(xml: string): Statement {
  const statement: Statement = { source: "camt", entries: [], pending: 0 };
  let position = 0;
  const document = readXml(xml, "Ntry", (node, parent) => {
    position++;
    if (/^(PDNG|INFO|FUTR)$/.test(textAt(node, "Sts/Cd", "Sts"))) statement.pending++;
    else for (const entry of entriesOf(bookingOf(node, parent, position))) statement.entries.push(entry);
    if (statement.entries.length > MAX_ENTRIES) refuse("TOO_MANY_ROWS", undefined, { max: MAX_ENTRIES });
  });
  const isCamt = MESSAGES.some((name) => nodesAt(document, `Document/${name}`).length > 0);
  return isCamt || position > 0 ? statement : refuse("NOT_A_BANK_STATEMENT");
}
