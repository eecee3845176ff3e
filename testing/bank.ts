export interface CamtEntry {
  amount: string;
  text?: string;
  payer?: string;
  iban?: string;
  day?: string;
  currency?: string;
  reference?: string;
  /** More XML for the entry, and for its transaction. */
  extra?: string;
  detail?: string;
}

export const OWN_IBAN = "DE89370400440532013000";

export function camtEntry(entry: CamtEntry, status = "BOOK") {
  const { amount, text = "", payer = "", iban = "", day = "2026-03-04", currency = "USD" } = entry;
  return `<Ntry><Amt Ccy="${currency}">${amount.replace("-", "")}</Amt>
    <CdtDbtInd>${amount.startsWith("-") ? "DBIT" : "CRDT"}</CdtDbtInd>${entry.extra ?? ""}<Sts>${status}</Sts>
    <BookgDt><Dt>${day}</Dt></BookgDt><AcctSvcrRef>${entry.reference ?? ""}</AcctSvcrRef>
    <NtryDtls><TxDtls><Refs><EndToEndId>NOTPROVIDED</EndToEndId></Refs>${entry.detail ?? ""}
    <RltdPties><Dbtr><Nm>${payer}</Nm></Dbtr><DbtrAcct><Id><IBAN>${iban}</IBAN></Id></DbtrAcct></RltdPties>
    <RmtInf><Ustrd>${text}</Ustrd></RmtInf></TxDtls></NtryDtls></Ntry>`;
}

/** A CAMT.053 file. An entry is its XML, or the facts to make that from. */
export function camt(...entries: (CamtEntry | string)[]) {
  const body = entries.map((entry) => (typeof entry === "string" ? entry : camtEntry(entry))).join("");
  return Buffer.from(`<?xml version="1.0" encoding="UTF-8"?>
    <Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.02"><BkToCstmrStmt><Stmt>
    <Acct><Id><IBAN>${OWN_IBAN}</IBAN></Id></Acct>${body}</Stmt></BkToCstmrStmt></Document>`);
}
