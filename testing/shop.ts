import { addToCart, type OnWrongQuantity, setLineQuantity } from "@/modules/selling/cart/change";
import { createCart, findCart } from "@/modules/selling/cart/store";
import { viewCart } from "@/modules/selling/cart/view";
import { createProduct, getProduct } from "@/modules/goods/catalog/products";
import { openVisit } from "@/modules/storefront/visits/visit";
import { placeOrder } from "@/modules/selling/checkout/place";
import { createPricelist } from "@/modules/goods/pricing/pricelist-save";
import { ANONYMOUS, systemActor } from "@/platform/access/access";
import { queryChannel } from "@/platform/db/pools";
import { isRefusal } from "@/platform/errors/refusal";
import { randomToken } from "@/platform/access/secrets";

export const staff = systemActor("Test");

export const buyer = {
  email: "ada@example.com",
  address: { name: "Ada Florist", street: "1 Main St", city: "Salem", postcode: "97301", country: "US" },
};

export const guest = (code?: string | null) => openVisit(ANONYMOUS, null, { code });

export async function product(fields: object = {}) {
  const record = await createProduct(staff, { name: "Rose", listPrice: "10", published: true, ...fields });
  return { ...record, variantId: record.variants[0]!.id, variantIds: record.variants.map(({ id }) => id) };
}

export const stockOf = async (productId: number) => (await getProduct(staff, productId)).variants[0]!.stock;

export const pricelist = (rules: object[], fields: object = {}) =>
  createPricelist(staff, { name: "Trade", code: randomToken(), rules, ...fields });

/** A cart, with the calls that a shopper makes on it. Each sees the shop as it is at that moment. */
export async function shopper(pricelistCode?: string | null) {
  const { token } = await createCart(await guest(), { pricelistCode });
  const stored = async () => (await findCart(await guest(), token))!;
  return {
    token,
    stored,
    view: async () => viewCart(await guest(), await stored()),
    add: async (variantId: number, quantity: unknown, mode: OnWrongQuantity = "refuse", note?: string) =>
      addToCart(await guest(), token, { variantId, quantity, note }, mode),
    set: async (lineId: number | null, quantity: unknown, mode: OnWrongQuantity = "refuse") =>
      setLineQuantity(await guest(), token, lineId!, { quantity }, mode),
    checkOut: async (fields: object = {}) => placeOrder(await guest(), token, { ...buyer, ...fields }),
  };
}

/** The first problem that the work is refused with. */
export async function refusal(work: Promise<unknown>) {
  try {
    await work;
  } catch (error) {
    if (isRefusal(error)) return error.problems[0];
    throw error;
  }
  throw new Error("Expected a refusal, but the work was accepted.");
}

export async function countQueries(work: () => Promise<unknown>, counts = (_sql: string) => true) {
  let count = 0;
  const countOne = (query: unknown) => {
    if (counts(typeof query === "string" ? query : (query as { text: string }).text)) count++;
  };
  queryChannel.subscribe(countOne);
  await work().finally(() => queryChannel.unsubscribe(countOne));
  return count;
}
