import type { Debtor } from "@/modules/base/sites/account-credit";
import { distinct, groupBy } from "@/platform/values/collections";
import type { Entry } from "../read/entry";
import { plainWords, spansOf, squashed } from "../words";
import type { Item, Ledger } from "./types";

const MAX_NAME_WORDS = 5;

/** Legal forms and titles, which a bank and a shop seldom write alike. */
const FILLERS = new Set(
  `gmbh mbh ag kg ug ohg gbr ek co und and et ltd limited plc llp llc inc sa sas sarl eurl bv nv vof sl srl spa
  the mr mrs ms miss dr herr frau mme mlle`.split(/\s+/),
);

export interface Payer {
  reason: "payerAccount" | "payerName";
  /** Their open items, oldest first. */
  items: Item[];
}

export interface PayerIndex {
  byName: Map<string, { item: Item }[]>;
  byDebtor: Map<string, Item[]>;
  accounts: Map<string, Ledger["accounts"]>;
}

export function debtorKey(debtor: Debtor | null): string {
  return debtor ? `${debtor.kind} ${debtor.id}` : "";
}

function nameWords(text: string): string[] {
  return plainWords(text)
    .filter((word) => word.length > 1 && !FILLERS.has(word))
    .map(squashed);
}

/** Banks put the surname first or last. */
function nameKey(words: string[]): string {
  return words.toSorted().join(" ");
}

export function indexPayers(open: Item[], accounts: Ledger["accounts"]): PayerIndex {
  const names = open.flatMap((item) =>
    distinct(item.names.map((name) => nameKey(nameWords(name)))).map((key) => ({ item, key })),
  );
  return {
    byName: groupBy(
      names.filter(({ key }) => key.length > 2),
      ({ key }) => key,
    ),
    byDebtor: groupBy(open, ({ debtor }) => debtorKey(debtor)),
    accounts: groupBy(accounts, ({ payerAccount }) => payerAccount),
  };
}

/** Many banks have no column for the payer, and put the name in the text. The longest name found wins. */
function namedItems({ byName }: PayerIndex, { payer, text }: Entry): Item[] {
  const words = nameWords(payer || text);
  const parts = [...spansOf(words, MAX_NAME_WORDS)]
    .map((span) => span.words)
    .filter((part) => !payer || part.length > 1)
    .sort((a, b) => b.length - a.length);
  const found = [words, ...parts].map((part) => byName.get(nameKey(part))).find(Boolean);
  return found?.map(({ item }) => item) ?? [];
}

export function findPayer(index: PayerIndex, entry: Entry): Payer | null {
  const [known, ...others] = index.accounts.get(entry.payerAccount) ?? [];
  // An account that has paid for several buyers is a payment service's, and says nothing.
  const owed = known && others.length === 0 ? index.byDebtor.get(debtorKey(known.debtor)) : undefined;
  if (owed) return { reason: "payerAccount", items: owed };
  const items = namedItems(index, entry);
  return items.length > 0 ? { reason: "payerName", items } : null;
}
