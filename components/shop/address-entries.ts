import type { Entries } from "@/components/ui/use-entries";
import type { Address } from "@/modules/buyers/customers/address";

export function addressEntries(address: Partial<Address>): Entries {
  return Object.fromEntries(Object.entries(address).map(([part, value]) => [`address.${part}`, value ?? ""]));
}
