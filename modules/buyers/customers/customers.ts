import { z } from "zod";
import { electronicAddress } from "@/modules/base/sites/electronic-address";
import { paymentDays } from "@/modules/base/sites/payment-terms";
import { TAX_DISPLAYS, type TaxDisplay } from "@/modules/base/tax/display";
import { vatNumber } from "@/modules/base/tax/vat-number";
import { type Actor, authorize } from "@/platform/access/access";
import { announce, changedFields } from "@/platform/records/changes";
import { patched } from "@/platform/values/collections";
import { insertAndReturn } from "@/platform/db/bulk";
import { db, type Prisma, type Row, transaction } from "@/platform/db/client";
import { lockName, lockRows } from "@/platform/db/locks";
import { email, id, readOnly, requiredText, text } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { type Page, pageById, type PageRequest } from "@/platform/lists/paging";
import { checkVersion, refuse } from "@/platform/errors/refusal";
import { type Address, addressInput } from "./address";

export const MAX_ADDRESSES = 50;

export interface CustomerFields {
  email: string;
  name: string;
  company: string;
  phone: string;
  note: string;
  /** The first is the default address. */
  addresses: Address[];
  pricelistId: number | null;
  companyId: number | null;
  isManager: boolean;
  vatNumber: string;
  electronicAddress: string;
  taxExempt: boolean;
  /** Null follows the site. */
  taxDisplay: TaxDisplay | null;
  /** Null follows their company, and then the shop. */
  paymentDays: number | null;
}

export interface CustomerRecord extends CustomerFields {
  id: number;
  version: number;
  hasAccount: boolean;
  createdAt: string;
}

export const BLANK_CUSTOMER: CustomerFields = {
  email: "",
  name: "",
  company: "",
  phone: "",
  note: "",
  addresses: [],
  pricelistId: null,
  companyId: null,
  isManager: false,
  vatNumber: "",
  electronicAddress: "",
  taxExempt: false,
  taxDisplay: null,
  paymentDays: null,
};

export const customerPatch = z
  .strictObject({
    ...readOnly("id", "hasAccount", "createdAt"),
    version: z.number(),
    email,
    name: requiredText(200),
    company: text(200),
    phone: text(40),
    note: text(5000),
    addresses: z.array(addressInput).max(MAX_ADDRESSES),
    pricelistId: id.nullable(),
    vatNumber,
    electronicAddress,
    companyId: id.nullable(),
    isManager: z.boolean(),
    taxExempt: z.boolean(),
    taxDisplay: z.enum(TAX_DISPLAYS).nullable(),
    paymentDays: paymentDays.nullable(),
  })
  .partial();

const WITH_USER = { user: { select: { id: true } } } as const;

function toRecord({
  user,
  updatedAt,
  ...row
}: Prisma.CustomerGetPayload<{ include: typeof WITH_USER }>): CustomerRecord {
  return {
    ...row,
    addresses: row.addresses as unknown as Address[],
    hasAccount: user !== null,
    createdAt: row.createdAt.toISOString(),
  };
}

/** Checks no permission, and nor do `lockedCustomer` and `writeCustomer`: the caller must have done so. */
export async function loadCustomer(customerId: number): Promise<CustomerRecord> {
  return toRecord(
    (await db().customer.findUnique({ where: { id: customerId }, include: WITH_USER })) ??
      refuse("NOT_FOUND"),
  );
}

export async function lockedCustomer(customerId: number): Promise<CustomerRecord> {
  await lockRows("Customer", [customerId]);
  return loadCustomer(customerId);
}

export async function findCustomerId(address: string): Promise<number | null> {
  return (await db().customer.findUnique({ where: { email: address }, select: { id: true } }))?.id ?? null;
}

export async function writeCustomer(
  actor: Actor,
  before: CustomerRecord | null,
  patch: Partial<CustomerFields>,
): Promise<CustomerRecord> {
  const fields = patched(patched(BLANK_CUSTOMER, before ?? {}), patch);
  if (before && changedFields(before, fields).length === 0) return before;
  if (fields.email !== before?.email) {
    await lockName(`address ${fields.email}`);
    if (await findCustomerId(fields.email)) refuse("ALREADY_TAKEN", "email");
  }
  if (fields.pricelistId && !(await db().pricelist.count({ where: { id: fields.pricelistId } })))
    refuse("UNKNOWN_REFERENCE", "pricelistId");
  if (fields.companyId && !(await db().company.count({ where: { id: fields.companyId } })))
    refuse("UNKNOWN_REFERENCE", "companyId");
  const data = { ...fields, addresses: fields.addresses.map((address) => ({ ...address })) };
  const after = toRecord(
    before
      ? await db().customer.update({
          where: { id: before.id },
          data: { ...data, version: { increment: 1 } },
          include: WITH_USER,
        })
      : await db().customer.create({ data, include: WITH_USER }),
  );
  await announce(actor, { model: "customer", id: after.id, before, after });
  return after;
}

/**
 * The customer with this email, created if need be. An existing one is not updated, since anyone can type any
 * email.
 */
export async function ensureCustomer(
  actor: Actor,
  known: Pick<CustomerFields, "email"> & Partial<Address>,
): Promise<number> {
  const existing = await findCustomerId(known.email);
  if (existing) return existing;
  await lockName(`address ${known.email}`);
  const { name = known.email, company, phone } = known;
  const fields = patched(BLANK_CUSTOMER, { email: known.email, name, company, phone });
  const [row] = await insertAndReturn<Row.Customer>("Customer", [{ ...fields }], { skipDuplicates: true });
  // Someone else has created the customer while we waited for the lock.
  if (!row) return (await findCustomerId(known.email)) ?? refuse("NOT_FOUND");
  await announce(actor, {
    model: "customer",
    id: row.id,
    before: null,
    after: toRecord({ ...row, user: null }),
  });
  return row.id;
}

export async function getCustomer(actor: Actor, customerId: number): Promise<CustomerRecord> {
  authorize(actor, "customers");
  return loadCustomer(customerId);
}

export function listCustomers(actor: Actor, request: PageRequest): Promise<Page<CustomerRecord>> {
  authorize(actor, "customers");
  return pageById(
    request,
    async (window) => (await db().customer.findMany({ ...window, include: WITH_USER })).map(toRecord),
    () => db().customer.count(),
  );
}

export async function createCustomer(actor: Actor, input: unknown): Promise<CustomerRecord> {
  authorize(actor, "customers");
  const patch = parseInput(customerPatch.required({ email: true }), input);
  return transaction(() => writeCustomer(actor, null, { name: patch.email, ...patch }));
}

export async function updateCustomer(
  actor: Actor,
  customerId: number,
  input: unknown,
): Promise<CustomerRecord> {
  authorize(actor, "customers");
  const patch = parseInput(customerPatch, input);
  return transaction(async () => {
    const before = await lockedCustomer(customerId);
    checkVersion(before, patch.version);
    if (before.hasAccount && (patch.email ?? before.email) !== before.email)
      refuse("EMAIL_BELONGS_TO_ACCOUNT", "email");
    return writeCustomer(actor, before, patch);
  });
}
