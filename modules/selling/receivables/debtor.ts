import { type Debtor, DEBTOR_KINDS } from "@/modules/base/sites/account-credit";
import { findSite, type Site, siteById } from "@/modules/base/sites/shop";
import { db, type Row } from "@/platform/db/client";
import { parseId } from "@/platform/input/fields";
import { refuse } from "@/platform/errors/refusal";

export interface NamedDebtor extends Debtor {
  name: string;
}

export interface Contact {
  /** Blank if the debtor has no address. */
  email: string;
  site: Site;
  language: string | undefined;
}

/** For a debtor that a browser names. */
export function parseDebtor(given: { kind?: unknown; id?: unknown } | null): Debtor {
  const kind = DEBTOR_KINDS.find((one) => one === given?.kind);
  const id = parseId(given?.id);
  return kind && id ? { kind, id } : refuse("NOT_FOUND");
}

export function payerColumns({ kind, id }: Debtor): { companyId: number | null; customerId?: number } {
  return kind === "company" ? { companyId: id } : { companyId: null, customerId: id };
}

/** Test orders are nobody's debt. */
export function ordersOf(debtor: Debtor): ReturnType<typeof payerColumns> & { isTest: false } {
  return { ...payerColumns(debtor), isTest: false };
}

export function debtorOf({
  companyId,
  customerId,
}: Pick<Row.Order, "companyId" | "customerId">): Debtor | null {
  if (companyId) return { kind: "company", id: companyId };
  return customerId ? { kind: "customer", id: customerId } : null;
}

export async function findDebtor({ kind, id }: Debtor): Promise<NamedDebtor> {
  const query = { where: { id }, select: { name: true } };
  const row = await (kind === "company" ? db().company.findUnique(query) : db().customer.findUnique(query));
  return { kind, id, name: (row ?? refuse("NOT_FOUND")).name };
}

/** A company's mail goes to its first manager, or else to whoever ordered last. */
export async function contactOf(debtor: Debtor): Promise<Contact> {
  const person = await db().customer.findFirst({
    where: debtor.kind === "company" ? { companyId: debtor.id, isManager: true } : { id: debtor.id },
    orderBy: { id: "asc" },
    select: { email: true },
  });
  const order = await db().order.findFirst({
    where: ordersOf(debtor),
    orderBy: { id: "desc" },
    select: { email: true, siteId: true, language: true },
  });
  return {
    email: person?.email ?? order?.email ?? "",
    site: await (order ? siteById(order.siteId) : findSite()),
    language: order?.language,
  };
}
