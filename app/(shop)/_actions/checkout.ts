"use server";

import { refresh } from "next/cache";
import { goTo } from "@/app/_lib/go-to";
import { attempt, entriesUnder, formEntries } from "@/app/_lib/attempt";
import { currentVisit } from "@/app/_lib/visit";
import type { Refused } from "@/components/ui/use-entries";
import { placeOrder } from "@/modules/orders/place";

export async function checkOut(_previous: Refused | null, form: FormData): Promise<Refused> {
  const entries = formEntries(form);
  // The form names its own cart, so that an old tab can never order a newer one.
  const { cart = "", email, note, paymentProvider, expectedTotal = "", expectedCurrency } = entries;
  const input = {
    email,
    note,
    paymentProvider,
    expectedTotal,
    expectedCurrency,
    address: entriesUnder(entries, "address"),
  };
  const { value: order, failure } = await attempt(async () => placeOrder(await currentVisit(), cart, input));
  refresh();
  if (failure) return { entries, failure };
  goTo(order.url);
}
