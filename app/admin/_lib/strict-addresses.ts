import { z } from "zod";
import { strictAddressInput, strictPickupAddressInput } from "@/modules/buyers/customers/address";
import { MAX_ADDRESSES } from "@/modules/buyers/customers/customers";
import { parseInput } from "@/platform/input/parse";

const addresses = z.object({
  address: strictPickupAddressInput.nullish(),
  billingAddress: strictAddressInput.nullish(),
  addresses: z.array(strictAddressInput).max(MAX_ADDRESSES).optional(),
});

/**
 * Holds a form's addresses to their countries' rules, which the API does not. A form sends only what has changed,
 * so an old address does not stand in the way of other edits.
 */
export function withStrictAddresses<Args extends unknown[], Result>(
  save: (...args: Args) => Promise<Result>,
): (...args: Args) => Promise<Result> {
  return (...args) => {
    parseInput(addresses, args.at(-1));
    return save(...args);
  };
}
