import { addressInput } from "@/modules/buyers/customers/address";
import { db, type Prisma } from "@/platform/db/client";
import { groupBy } from "@/platform/values/collections";
import type { FileOrder } from "./types";

type NewCustomer = Prisma.CustomerCreateManyInput;

/** Their name and address are those of their latest order, and they are a customer since their first. */
function customerOf(email: string, orders: FileOrder[]): NewCustomer {
  const newestFirst = orders.map(({ fields }) => fields).sort((a, b) => b.placedAt.localeCompare(a.placedAt));
  const addresses = newestFirst.flatMap((order) => order.billingAddress ?? order.shippingAddress ?? []);
  const [latest] = addresses;
  const { data: address } = addressInput.safeParse(latest);
  const since = newestFirst.at(-1)?.placedAt;
  return {
    email,
    name: addresses.find(({ name }) => name)?.name ?? email,
    company: latest?.company ?? "",
    phone: (newestFirst.find(({ phone }) => phone)?.phone ?? latest?.phone ?? "").slice(0, 40),
    addresses: address ? [{ ...address }] : [],
    createdAt: since,
    updatedAt: since,
  };
}

export interface OrderCustomers {
  /** By email. */
  ids: Map<string, number>;
  created: { id: number; email: string }[];
}

/**
 * Gives the function that finds the customers with some emails, and makes those who are missing. One who exists is
 * never touched. The new ones are not announced, or a welcome mail or a webhook would fire for each old buyer.
 */
export function customerFinder(orders: FileOrder[]): (emails: string[]) => Promise<OrderCustomers> {
  const ordersOf = groupBy(orders, ({ fields }) => fields.email);
  const select = { id: true, email: true };
  const find = (emails: string[]): Promise<OrderCustomers["created"]> =>
    db().customer.findMany({ where: { email: { in: emails } }, select });
  return async (emails) => {
    const known = new Set((await find(emails)).map(({ email }) => email));
    // A buyer may sign up at this very moment, so duplicates are skipped and all are looked up again.
    const created = await db().customer.createManyAndReturn({
      data: emails
        .filter((email) => !known.has(email))
        .map((email) => customerOf(email, ordersOf.get(email) ?? [])),
      skipDuplicates: true,
      select,
    });
    return { ids: new Map((await find(emails)).map(({ id, email }) => [email, id])), created };
  };
}
