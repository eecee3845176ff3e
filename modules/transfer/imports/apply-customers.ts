import { type Address, addressInput } from "@/modules/buyers/customers/address";
import {
  createCustomer,
  type CustomerRecord,
  findCustomerId,
  getCustomer,
  updateCustomer,
} from "@/modules/buyers/customers/customers";
import type { Actor } from "@/platform/access/access";
import { email } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { withAddressBook } from "./address-book";
import { pricelistNamed } from "./apply-pricelists";
import { keepingLineEnds } from "./line-ends";
import { oneByOne, withoutRepeats } from "./one-by-one";
import type { BatchResult, FileCustomer, FileProblem, ImportBatch, ImportContext } from "./types";

/** The file's address becomes the customer's default. If it is incomplete, the customer is imported without it. */
function withAddress(
  before: CustomerRecord | null,
  { address, fields, row }: FileCustomer,
): { addresses?: Address[]; warnings: FileProblem[] } {
  if (!address.street && !address.city) return { warnings: [] };
  const [usual = { name: fields.name ?? fields.email, company: fields.company }, ...others] =
    before?.addresses ?? [];
  const { data } = addressInput.safeParse({
    ...usual,
    ...Object.fromEntries(Object.entries(address).filter(([, part]) => part !== undefined)),
  });
  return data
    ? { addresses: [data, ...others], warnings: [] }
    : { warnings: [{ code: "ADDRESS_SKIPPED", row }] };
}

async function applyCustomer(actor: Actor, customer: FileCustomer): Promise<BatchResult> {
  const id = customer.storedId ?? (await findCustomerId(parseInput(email, customer.fields.email, "email")));
  const before = id ? await getCustomer(actor, id) : null;
  const { addresses, warnings } = (customer.addresses ? withAddressBook : withAddress)(before, customer);
  const { pricelist: value } = customer;
  const group = value || customer.pricelistIfAny;
  const listId = group ? await pricelistNamed(group, before?.pricelistId) : undefined;
  if (value && !listId)
    warnings.push({ code: "NO_SUCH_RECORD", row: customer.row, field: "pricelistId", params: { value } });
  const given = {
    ...keepingLineEnds(customer.fields, before),
    name: customer.fields.name ?? (before ? undefined : customer.nameIfNew),
    addresses,
    pricelistId: value === "" ? null : listId,
  };
  const input = Object.fromEntries(Object.entries(given).filter(([, part]) => part !== undefined));
  const after = await (id ? updateCustomer(actor, id, input) : createCustomer(actor, input));
  return {
    applied: [
      { model: "customer", id: after.id, row: customer.row, name: after.email, before, after, lines: 1 },
    ],
    errors: [],
    warnings,
  };
}

export function customerBatches({ actor }: ImportContext, customers: FileCustomer[]): ImportBatch[] {
  return oneByOne(
    withoutRepeats(customers, "email", ({ fields }) => fields.email?.toLowerCase()),
    50,
    (customer) => applyCustomer(actor, customer),
  );
}
