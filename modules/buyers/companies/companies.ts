import { z } from "zod";
import { type Address, addressInput } from "@/modules/buyers/customers/address";
import { MAX_ADDRESSES } from "@/modules/buyers/customers/customers";
import { refuseWithAccountCredit } from "@/modules/base/sites/account-credit";
import { electronicAddress } from "@/modules/base/sites/electronic-address";
import { INVOICE_FORMATS, type InvoiceFormat } from "@/modules/base/sites/invoice-formats";
import { INVOICING, type Invoicing, paymentDays } from "@/modules/base/sites/payment-terms";
import { vatNumber } from "@/modules/base/tax/vat-number";
import { type Actor, authorize } from "@/platform/access/access";
import { db, type Row } from "@/platform/db/client";
import { lockRows } from "@/platform/db/locks";
import { byRecord, byValue } from "@/platform/lists/groupings";
import { id, price, requiredText, text } from "@/platform/input/fields";
import { recordStore, type RecordStore } from "@/platform/records/records";
import { refuse } from "@/platform/errors/refusal";

export const COMPANY_STATES = ["applied", "approved", "rejected"] as const;

export interface CompanyFields {
  name: string;
  vatNumber: string;
  phone: string;
  addresses: Address[];
  pricelistId: number | null;
  /** In the shop's currency, as is the approval threshold. Null allows no payment on account. */
  creditLimit: string | null;
  approvalAbove: string | null;
  /** Null follows the shop, as does `invoicing`. */
  paymentDays: number | null;
  invoicing: Invoicing | null;
  registerNumber: string;
  electronicAddress: string;
  /** What routes an e-invoice inside the company, such as Germany's Leitweg-ID. */
  buyerReference: string;
  /** The XML that is mailed beside the PDF, if any. */
  invoiceFormat: InvoiceFormat | "";
  note: string;
  state: (typeof COMPANY_STATES)[number];
}

export type Application = {
  name: string;
  email: string;
  message: string;
  host: string | null;
  language: string;
};

export const companies: RecordStore<CompanyFields> = recordStore<CompanyFields>({
  table: "Company",
  permission: "customers",
  date: "createdAt",
  groupings: {
    state: byValue("state", COMPANY_STATES),
    pricelist: byRecord("pricelistId", "Pricelist", { isOptional: true }),
  },
  blank: {
    name: "",
    vatNumber: "",
    phone: "",
    addresses: [],
    pricelistId: null,
    creditLimit: null,
    approvalAbove: null,
    paymentDays: null,
    invoicing: null,
    registerNumber: "",
    electronicAddress: "",
    buyerReference: "",
    invoiceFormat: "",
    note: "",
    state: "approved",
  },
  shape: {
    name: requiredText(200),
    vatNumber,
    phone: text(40),
    addresses: z.array(addressInput).max(MAX_ADDRESSES),
    pricelistId: id.nullable(),
    creditLimit: price.nullable(),
    approvalAbove: price.nullable(),
    paymentDays: paymentDays.nullable(),
    invoicing: z.enum(INVOICING).nullable(),
    registerNumber: text(100),
    electronicAddress,
    buyerReference: text(100),
    invoiceFormat: z.enum(["", ...INVOICE_FORMATS]),
    note: text(5000),
    state: z.enum(COMPANY_STATES),
  },
  required: ["name"],
  ignored: ["creditUsed"],
  searched: ["name", "vatNumber"],
  filters: { state: Object.fromEntries(COMPANY_STATES.map((state) => [state, { state }])) },
  defaultSort: "-created",
  async check({ pricelistId }) {
    if (pricelistId && !(await db().pricelist.count({ where: { id: pricelistId } })))
      refuse("UNKNOWN_REFERENCE", "pricelistId");
  },
  async beforeRemove({ id: companyId, name }) {
    await refuseWithAccountCredit({ kind: "company", id: companyId }, name);
    await lockRows("Company", [companyId]);
    if (await db().order.count({ where: { companyId, OR: [{ due: { gt: 0 } }, { toRefund: { gt: 0 } }] } }))
      refuse("COMPANY_HAS_OPEN_ORDERS", undefined, { name });
  },
});

export type Member = Pick<Row.Customer, "id" | "name" | "email" | "isManager">;

export function membersOf(companyId: number): Promise<Member[]> {
  return db().customer.findMany({
    where: { companyId },
    orderBy: [{ isManager: "desc" }, { name: "asc" }],
    select: { id: true, name: true, email: true, isManager: true },
  });
}

/** What staff see beside a company's own fields. */
export async function companyDetails(
  actor: Actor,
  companyId: number,
): Promise<{ application: Application | null; members: Member[] }> {
  authorize(actor, "customers");
  const { application } = await db().company.findUniqueOrThrow({ where: { id: companyId } });
  return { application: application as Application | null, members: await membersOf(companyId) };
}
