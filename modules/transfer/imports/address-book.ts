import { type Address, addressInput } from "@/modules/buyers/customers/address";
import { type CustomerRecord, MAX_ADDRESSES } from "@/modules/buyers/customers/customers";
import { headingKey } from "@/platform/tables/csv";
import type { FileCustomer, FileProblem } from "./types";

function placeKey({ name, street, street2, postcode, city, country }: Address): string {
  return [name, street, street2, postcode, city, country].map(headingKey).join();
}

/** Puts a file's addresses first in a customer's address book. Those that the customer had at other places stay. */
export function withAddressBook(
  before: CustomerRecord | null,
  { addresses: given = [], fields, nameIfNew, row }: FileCustomer,
): { addresses?: Address[]; warnings: FileProblem[] } {
  const name = fields.name ?? before?.name ?? nameIfNew;
  const parsed = given.map(
    (address) => addressInput.safeParse({ ...address, name: address.name ?? name }).data,
  );
  const book = new Map<string, Address>();
  for (const address of [...parsed, ...(before?.addresses ?? [])]) {
    if (address && !book.has(placeKey(address))) book.set(placeKey(address), address);
  }
  const warnings: FileProblem[] = parsed.includes(undefined) ? [{ code: "ADDRESS_SKIPPED", row }] : [];
  if (book.size <= MAX_ADDRESSES) return { addresses: [...book.values()], warnings };
  warnings.push({ code: "TOO_MANY", row, field: "addresses", params: { max: MAX_ADDRESSES } });
  return {
    addresses: before?.addresses.length ? undefined : [...book.values()].slice(0, MAX_ADDRESSES),
    warnings,
  };
}
