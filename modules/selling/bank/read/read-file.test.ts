import fc from "fast-check";
import { zipSync } from "fflate";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { isRefusal } from "@/platform/errors/refusal";
import { camt, camtEntry, OWN_IBAN } from "@/testing/bank";
import { MAX_ENTRIES } from "./entry";
import type { ReadOptions } from "./options";
import { readBankFile } from "./read-file";

async function read(content: Buffer | string, options: ReadOptions = {}) {
  const file = await readBankFile(Buffer.from(content), options, "USD");
  const entries = file.statements.flatMap((statement) => statement.entries);
  const lines = entries.map(({ bookedOn, amount, currency, payer, text }) =>
    [bookedOn, amount, currency, payer, text].join("|"),
  );
  return { ...file, entries, lines, pending: file.statements[0]?.pending };
}

const detail = (amount: string, payer: string, number: string) =>
  `<TxDtls><AmtDtls><TxAmt><Amt Ccy="EUR">${amount}</Amt></TxAmt></AmtDtls>
  <RltdPties><Dbtr><Pty><Nm>${payer}</Nm></Pty></Dbtr></RltdPties>
  <RmtInf><Strd><CdtrRefInf><Ref>${number}</Ref></CdtrRefInf></Strd></RmtInf></TxDtls>`;

const batch = (total: string) =>
  `<Ntry><Amt Ccy="EUR">${total}</Amt><CdtDbtInd>CRDT</CdtDbtInd><Sts><Cd>BOOK</Cd></Sts>
  <BookgDt><DtTm>2026-03-04T23:30:00+01:00</DtTm></BookgDt>
  <NtryDtls>${detail("10.10", "Ada", "R-1")}${detail("20", "Bo &amp; Co", "R-2")}</NtryDtls></Ntry>`;

test("a batch is split into its transactions, unless they do not add up to it", async () => {
  expect((await read(camt(batch("30.10")))).lines).toEqual([
    "2026-03-04|10.1|EUR|Ada|R-1",
    "2026-03-04|20|EUR|Bo & Co|R-2",
  ]);
  expect((await read(camt(batch("29.10")))).lines).toEqual(["2026-03-04|29.1|EUR||R-1 R-2"]);
});

test("CAMT gives reversals and the amount that was sent, and leaves out what is pending", async () => {
  const { entries, pending } = await read(
    camt(
      camtEntry({ amount: "1" }, "PDNG"),
      camtEntry({ amount: "1" }, "<Cd>PDNG</Cd>"),
      { amount: "-5", payer: "Ada", extra: "<RvslInd>true</RvslInd>" },
      { amount: "108", detail: '<AmtDtls><InstdAmt><Amt Ccy="EUR">100</Amt></InstdAmt></AmtDtls>' },
    ),
  );
  expect(pending).toBe(2);
  expect(entries).toMatchObject([
    { amount: "-5", isReversal: true, payer: "Ada", account: OWN_IBAN, text: "" },
    { amount: "108", sentAmount: "100", sentCurrency: "EUR" },
  ]);
});

test("CAMT reads the same with a namespace prefix, and in any encoding", async () => {
  const xml = camt({ amount: "1", payer: "Müller" }).toString();
  const files = [
    xml.replace(/<(\/?)(?=[A-Z])/g, "<$1ns2:").replace("xmlns", "xmlns:ns2"),
    `\ufeff\n${xml}`,
    iconv.encode(xml.replace("UTF-8", "ISO-8859-1"), "latin1"),
    iconv.encode(xml, "utf-16"),
  ];
  for (const file of files) expect((await read(file)).lines).toEqual(["2026-03-04|1|USD|Müller|"]);
});

test("a zip gives each of its statements, and names the files that are none", async () => {
  const zip = zipSync({
    "b.xml": camt({ amount: "2" }),
    "a.xml": camt({ amount: "1" }),
    "a.pdf": Buffer.from("%PDF"),
    "__MACOSX/._a.xml": Buffer.from("x"),
  });
  const { entries, leftOut } = await read(Buffer.from(zip));
  expect(entries.map(({ amount }) => amount)).toEqual(["1", "2"]);
  expect(leftOut).toEqual([{ code: "BANK_FILE_LEFT_OUT", params: { name: "a.pdf" } }]);
});

test("a German file with title lines, in Windows-1252, with a pending row", async () => {
  const text = `Umsatzanzeige;Datei erstellt am: 05.03.2026
IBAN;DE89 3704 0044 0532 0130 00

Buchung;Valuta;Auftraggeber/Empfänger;Verwendungszweck;Saldo;Betrag;Währung;Info
04.03.26;05.03.26;Müller GmbH;RE-7 für März;9.000,00;1.234,50;EUR;Umsatz gebucht
05.03.26;05.03.26;Bo;RE-8;9.000,00;5,00;EUR;Umsatz vorgemerkt
05.03.26;;;Endsaldo;;9.000,00;EUR;`;
  const file = await read(iconv.encode(text, "windows-1252"));
  expect(file.lines).toEqual(["2026-03-04|1234.5|EUR|Müller GmbH|RE-7 für März"]);
  expect([file.pending, file.entries[0]?.account]).toEqual([1, OWN_IBAN]);
});

test.each([
  ["French", 'Date;Libellé;Débit euros;Crédit euros;\n13/03/2026;"A\nB";;1 200,00;\n13/03/2026;C;4,50;;'],
  [
    "British",
    'Date,Description,Paid out,Paid in,Balance\n13 Mar 2026,A B,,"€1,200.00",1\n13 Mar 2026,C,€4.50,,2',
  ],
  ["Dutch", 'Datum,Af Bij,Bedrag (EUR),Mededelingen\n20260313,Bij,"1200,00",A B\n20260313,Af,"4,50",C'],
  [
    "unnamed sign",
    "Buchungstag;Text;Währung;Umsatz;\n13.03.2026;A B;EUR;1.200,00;H\n13.03.2026;C;EUR;4,50;S",
  ],
  ["trailing sign", "Datum;Text;Umsatz in EUR\n13.03.2026;A B;1.200,00+\n13.03.2026;C;4,50-"],
  ["headless", "13.03.2026;A B;1200,00;EUR\n13.03.2026;C;-4,50;EUR"],
])("a %s file gives money in and money out", async (_, text) => {
  expect((await read(text)).lines).toEqual(["2026-03-13|1200|EUR||A B", "2026-03-13|-4.5|EUR||C"]);
});

test("a file without headings keeps a row that equals its first", async () => {
  expect((await read("13/03/2026,A,5.00\n13/03/2026,A,5.00")).entries).toHaveLength(2);
});

test("what could be read two ways is asked about", async () => {
  const text = "Date,Text,Amount\n03/04/2026,A,1.234";
  expect(await read(text)).toMatchObject({ question: { code: "AMBIGUOUS_DATE" }, entries: [] });
  expect((await read(text, { dateOrder: "dmy" })).question?.code).toBe("AMBIGUOUS_NUMBER");
  expect((await read(text, { dateOrder: "dmy", decimalMark: "," })).lines).toEqual([
    "2026-04-03|1234|USD||A",
  ]);
  const withBalance = "13/03/2026,A,905.00,5.00";
  expect((await read(withBalance)).question?.code).toBe("BANK_NEEDS_AMOUNT_COLUMN");
  expect((await read(withBalance, { columns: ["date", "text", null, "amount"] })).entries[0]?.amount).toBe(
    "5",
  );
});

test("a currency that cannot be read is not taken for the shop's", async () => {
  const text = "Date,Amount,Currency\n2026-03-01,1.00,kr";
  expect((await read(text)).leftOut).toMatchObject([{ code: "BANK_ROW_CURRENCY" }]);
  expect((await read(text, { currency: "SEK" })).entries[0]?.currency).toBe("SEK");
});

test("a row that cannot be read is named, and the others are kept", async () => {
  const file = await read("Date,Text,Amount\n2026-02-31,A,1.00\n2026-03-01,B,ten\n2026-03-01,C,3.00");
  expect(file.entries).toHaveLength(1);
  expect(file.leftOut).toEqual([
    { code: "BANK_ROW_DATE", params: { row: 2, value: "2026-02-31" } },
    { code: "BANK_ROW_AMOUNT", params: { row: 3, value: "ten" } },
  ]);
});

test.each([
  ["FILE_EMPTY", ""],
  ["NOT_A_BANK_STATEMENT", "%PDF-1.7"],
  ["NOT_A_BANK_STATEMENT", "<Invoice/>"],
  ["NOT_A_BANK_STATEMENT", "SKU,Price\nA,1"],
  ["BROKEN_XML", camt({ amount: "1" }).subarray(0, -40)],
  ["BROKEN_XML", '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'],
  ["XML_TOO_COMPLEX", "<a>".repeat(41)],
  ["BANK_ENTRY_INCOMPLETE", camt({ amount: "1,5" })],
  ["BROKEN_ZIP", Buffer.from(zipSync({ "a.xml": camt() })).subarray(0, 60)],
  ["TOO_MANY_ROWS", `Date,Amount\n${"2026-03-01,1\n".repeat(MAX_ENTRIES + 1)}`],
])("bad file %# is refused with %s", async (code, content) => {
  await expect(read(content)).rejects.toThrow(code);
});

test("a damaged file is read or refused, and never a fault", async () => {
  const files = [camt(batch("30.10")).toString(), "Datum;Text;Soll;Haben\n13.03.2026;A;;1,00\n"];
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...files), fc.nat(), fc.string(), async (text, place, junk) => {
      const cut = place % text.length;
      const outcome = await read(text.slice(0, cut) + junk + text.slice(cut + 2)).catch(
        (error: unknown) => error,
      );
      expect(outcome instanceof Error && !isRefusal(outcome)).toBe(false);
    }),
  );
});
