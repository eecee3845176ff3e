import { actorOf } from "@/modules/office/accounts/sessions";
import { insertUser } from "@/modules/office/accounts/user-store";
import { addToCart } from "@/modules/selling/cart/change";
import { ensureOpenCart } from "@/modules/selling/cart/store";
import { placeOrder } from "@/modules/selling/checkout/place";
import { companies } from "@/modules/buyers/companies/companies";
import { updateCustomer } from "@/modules/buyers/customers/customers";
import { openVisit } from "@/modules/storefront/visits/visit";
import { ownCustomerId } from "@/platform/access/access";
import { transaction } from "@/platform/db/client";
import { newAddress } from "./accounts";
import { buyer, staff } from "./shop";

/** A signed-in customer, with the calls that they make on their cart. */
export async function customer(fields: object = {}) {
  const email = newAddress();
  // With no password, since hashing one takes longer than most tests.
  const actor = actorOf(await transaction(() => insertUser(staff, { email, name: "Ada", role: "customer" })));
  const id = ownCustomerId(actor);
  await updateCustomer(staff, id, fields);
  const visit = () => openVisit(actor);
  const token = async () => (await ensureOpenCart(await visit())).token;
  const add = async (variantId: number, quantity: number) =>
    addToCart(await visit(), await token(), { variantId, quantity }, "refuse");
  const checkOut = async (more: object = {}, cartToken?: string) =>
    placeOrder(await visit(), cartToken ?? (await token()), { ...buyer, email, ...more });
  async function buy(variantId: number, quantity: number, more: object = {}) {
    await add(variantId, quantity);
    return checkOut(more);
  }
  return { id, actor, email, visit, token, add, checkOut, buy };
}

export type Customer = Awaited<ReturnType<typeof customer>>;

/** An approved company with a manager and a clerk. */
export async function company(fields: object = {}) {
  const { id } = await companies.create(staff, { name: "Bloom Ltd", ...fields });
  return {
    id,
    manager: await customer({ companyId: id, isManager: true }),
    clerk: await customer({ companyId: id }),
  };
}
