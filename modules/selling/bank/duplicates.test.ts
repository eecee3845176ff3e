import fc from "fast-check";
import { expect, test } from "vitest";
import { newEntries, type SourcedEntry } from "./duplicates";

const entry = (fields: Partial<SourcedEntry> = {}): SourcedEntry => ({
  source: "camt",
  account: "DE89370400440532013000",
  bookedOn: "2026-03-04",
  amount: "10",
  currency: "EUR",
  sentAmount: null,
  sentCurrency: null,
  payer: "Müller GmbH",
  payerAccount: "",
  text: "RE-1",
  bankReference: "",
  isReversal: false,
  ...fields,
});

function verdict(known: Partial<SourcedEntry>, added: Partial<SourcedEntry>) {
  const [found] = newEntries([entry(added)], [entry(known)]);
  return !found ? "known" : found.mayBeDuplicate ? "doubtful" : "new";
}

test("a transfer is known again in another format's words", () => {
  const csv = { source: "csv", account: "0532013000", payer: "MUELLER GMBH" };
  expect(verdict({}, { ...csv, text: "GUTSCHRIFT SVWZ+RE-1" })).toBe("known");
  expect(verdict({}, { ...csv, text: "RE-12" })).toBe("doubtful");
  expect(verdict({}, { ...csv, payer: "", text: "VIR MULLER RE-1" })).toBe("doubtful");
  expect(verdict({}, { ...csv, payer: "Ada" })).toBe("new");
});

test("another text, account or bank reference makes another transfer", () => {
  expect(verdict({}, { text: "RE-2" })).toBe("new");
  expect(verdict({}, { account: "GB29NWBK60161331926819" })).toBe("new");
  expect(verdict({ bankReference: "A" }, { bankReference: "B" })).toBe("doubtful");
  expect(verdict({ bankReference: "A" }, { bankReference: "A", text: "Reworded" })).toBe("known");
});

test("overlapping statements, in any order, give each transfer once, identical ones too", () => {
  const transfers = fc.array(
    fc.record({ day: fc.integer({ min: 1, max: 4 }), text: fc.constantFrom("A", "B") }),
  );
  const periods = fc.array(fc.tuple(fc.integer({ min: 1, max: 4 }), fc.nat(3)), { maxLength: 4 });
  const summary = (entries: SourcedEntry[]) => entries.map(({ bookedOn, text }) => bookedOn + text).sort();
  fc.assert(
    fc.property(transfers, periods, (all, some) => {
      const between = (from: number, length: number) =>
        all
          .filter(({ day }) => day >= from && day <= from + length)
          .map(({ day, text }) => entry({ bookedOn: `2026-03-0${day}`, text }));
      const known: SourcedEntry[] = [];
      for (const [from, length] of [...some, [1, 3] as const])
        known.push(...newEntries(between(from, length), known));
      expect(summary(known)).toEqual(summary(between(1, 3)));
    }),
  );
});
