import { z } from "zod";
import { ownCustomerId, type Actor } from "@/platform/access";
import { transaction } from "@/platform/db/client";
import { parseInput } from "@/platform/input/parse";
import { checkVersion, refuse } from "@/platform/refusal";
import { addressInput, type Address } from "./address";
import { loadCustomer, lockedCustomer, MAX_ADDRESSES, writeCustomer, type CustomerRecord } from "./customers";

/** A customer's own record, less what is for staff only. */
export type OwnCustomer = Pick<
  CustomerRecord,
  "version" | "email" | "name" | "company" | "phone" | "vatNumber" | "addresses" | "createdAt"
>;

export async function getOwnCustomer(actor: Actor): Promise<OwnCustomer> {
  const { version, email, name, company, phone, vatNumber, addresses, createdAt } = await loadCustomer(
    ownCustomerId(actor),
  );
  return { version, email, name, company, phone, vatNumber, addresses, createdAt };
}

/** The address of a customer's first order fills in their next checkout. */
export async function keepFirstAddress(actor: Actor, customerId: number, address: Address): Promise<void> {
  const customer = await lockedCustomer(customerId);
  if (customer.addresses.length === 0) await writeCustomer(actor, customer, { addresses: [address] });
}

const place = { version: z.coerce.number(), index: z.coerce.number().int().min(0) };

const addressEdit = z.discriminatedUnion("edit", [
  z.object({ edit: z.literal("add"), address: addressInput }),
  z.object({ edit: z.literal("replace"), address: addressInput, ...place }),
  z.object({ edit: z.enum(["remove", "prefer"]), ...place }),
]);

/** Addresses are named by their place in the book, so an edit also says which version of the book it saw. */
export async function editOwnAddresses(actor: Actor, input: unknown): Promise<void> {
  const customerId = ownCustomerId(actor);
  const request = parseInput(addressEdit, input);
  await transaction(async () => {
    const customer = await lockedCustomer(customerId);
    const addresses = [...customer.addresses];
    if (request.edit === "add") {
      if (addresses.push(request.address) > MAX_ADDRESSES)
        refuse("TOO_MANY", undefined, { max: MAX_ADDRESSES });
    } else {
      checkVersion(customer, request.version);
      const [chosen] = addresses.splice(
        request.index,
        1,
        ...(request.edit === "replace" ? [request.address] : []),
      );
      if (!chosen) refuse("NOT_FOUND");
      if (request.edit === "prefer") addresses.unshift(chosen);
    }
    await writeCustomer(actor, customer, { addresses });
  });
}
