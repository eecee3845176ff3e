import type { Shop } from "@/modules/base/sites/shop";
import { at, groupBy } from "@/platform/values/collections";
import { decimal } from "@/platform/numbers/decimal";
import type { TableCell } from "@/platform/tables/write-xlsx";
import type { NamedDebtor } from "./debtor";
import type { Receivable, Receivables } from "./report";
import { totalInShopCurrency } from "./shop-currency";

export const AGES = ["notDue", "to30", "to60", "to90", "older"] as const;

export type Age = (typeof AGES)[number];

export type AgedAmounts = Record<Age | "total" | "uninvoiced", string>;

export function ageOf({ daysOverdue }: Pick<Receivable, "daysOverdue">): Age {
  return AGES[Math.ceil(daysOverdue / 30)] ?? "older";
}

export function agedAmounts(
  shop: Shop,
  items: Receivable[],
  shipped: Receivables["uninvoiced"]["items"],
): AgedAmounts {
  const byAge = groupBy(items, ageOf);
  const ages = AGES.map((age) => [age, totalInShopCurrency(shop, byAge.get(age) ?? [], "open")]);
  return {
    ...(Object.fromEntries(ages) as Record<Age, string>),
    total: totalInShopCurrency(shop, items, "open"),
    uninvoiced: totalInShopCurrency(shop, shipped, "total"),
  };
}

/** Those who owe most come first. */
export function agedByDebtor(
  shop: Shop,
  { items, uninvoiced }: Receivables,
): (AgedAmounts & { debtor: NamedDebtor | null })[] {
  const keyOf = ({ debtor }: Pick<Receivable, "debtor">): string => `${debtor?.kind} ${debtor?.id}`;
  const invoices = groupBy(items, keyOf);
  const shipped = groupBy(uninvoiced.items, keyOf);
  return [...groupBy([...items, ...uninvoiced.items], keyOf)]
    .map(([key, own]) => ({
      debtor: at(own, 0).debtor,
      ...agedAmounts(shop, invoices.get(key) ?? [], shipped.get(key) ?? []),
    }))
    .sort((a, b) => decimal(b.total).cmp(a.total));
}

/** A row for each open invoice, with its amount in the shop's currency under its age. */
export function receivablesTable({ items, currency }: Receivables): TableCell[][] {
  const ages = ["Not due", "1-30 days", "31-60 days", "61-90 days", "Over 90 days"];
  return [
    [
      "Debtor",
      "Invoice",
      "Date",
      "Due date",
      "Days overdue",
      "Currency",
      "Open",
      ...ages.map((age) => `${age} (${currency})`),
    ],
    ...items.map((item) => [
      item.debtor?.name ?? "",
      item.number,
      item.date,
      item.dueDate ?? "",
      { number: String(item.daysOverdue) },
      item.currency,
      { number: item.open },
      ...AGES.map((age) => (item.amount && age === ageOf(item) ? { number: item.amount } : "")),
    ]),
  ];
}
