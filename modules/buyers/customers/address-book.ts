import { z } from "zod";
import { type Actor, ownCustomerId } from "@/platform/access/access";
import { announce } from "@/platform/records/changes";
import { db, transaction } from "@/platform/db/client";
import { lockRows } from "@/platform/db/locks";
import { parseInput } from "@/platform/input/parse";
import { checkVersion, refuse } from "@/platform/errors/refusal";
import { type Address, strictAddressInput } from "./address";
import { type CustomerRecord, loadCustomer, lockedCustomer, MAX_ADDRESSES, writeCustomer } from "./customers";
import { customerTerms } from "./terms";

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

/** The addresses that a customer orders to: their company's if they have one, which only its managers edit. */
export interface AddressBook {
  version: number;
  addresses: Address[];
  mayEdit: boolean;
}

async function findBook(
  customerId: number,
): Promise<AddressBook & { write(actor: Actor, addresses: Address[]): Promise<unknown> }> {
  const company = (await customerTerms(customerId))?.company;
  if (!company) {
    const customer = await lockedCustomer(customerId);
    return {
      ...customer,
      mayEdit: true,
      write: (actor, addresses) => writeCustomer(actor, customer, { addresses }),
    };
  }
  await lockRows("Company", [company.id]);
  const row = await db().company.findUniqueOrThrow({ where: { id: company.id } });
  return {
    version: row.version,
    addresses: row.addresses as unknown as Address[],
    mayEdit: company.isManager,
    async write(actor, addresses) {
      await db().company.update({
        where: { id: row.id },
        data: { addresses: addresses.map((address) => ({ ...address })), version: { increment: 1 } },
      });
      await announce(actor, {
        model: "company",
        id: row.id,
        before: { addresses: row.addresses },
        after: { addresses },
      });
    },
  };
}

export async function ownAddressBook(actor: Actor): Promise<AddressBook> {
  const { version, addresses, mayEdit } = await findBook(ownCustomerId(actor));
  return { version, addresses, mayEdit };
}

/** The address of a first order fills in the next checkout. */
export async function keepFirstAddress(actor: Actor, customerId: number, address: Address): Promise<void> {
  const book = await findBook(customerId);
  if (book.mayEdit && book.addresses.length === 0) await book.write(actor, [address]);
}

const place = { version: z.coerce.number(), index: z.coerce.number().int().min(0) };

const addressEdit = z.discriminatedUnion("edit", [
  z.object({ edit: z.literal("add"), address: strictAddressInput }),
  z.object({ edit: z.literal("replace"), address: strictAddressInput, ...place }),
  z.object({ edit: z.enum(["remove", "prefer"]), ...place }),
]);

/** Addresses are named by their place in the book, so an edit also says which version of the book it saw. */
export async function editOwnAddresses(actor: Actor, input: unknown): Promise<void> {
  const customerId = ownCustomerId(actor);
  const request = parseInput(addressEdit, input);
  await transaction(async () => {
    const book = await findBook(customerId);
    if (!book.mayEdit) refuse("FORBIDDEN");
    const addresses = [...book.addresses];
    if (request.edit === "add") {
      if (addresses.push(request.address) > MAX_ADDRESSES)
        refuse("TOO_MANY", undefined, { max: MAX_ADDRESSES });
    } else {
      checkVersion(book, request.version);
      const [chosen] = addresses.splice(
        request.index,
        1,
        ...(request.edit === "replace" ? [request.address] : []),
      );
      if (!chosen) refuse("NOT_FOUND");
      if (request.edit === "prefer") addresses.unshift(chosen);
    }
    await book.write(actor, addresses);
  });
}
