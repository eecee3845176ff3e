import { at } from "@/platform/values/collections";
import { NOUNS, PHOTOS, priceText, productName } from "./catalogue";
import { type Ask, check, connectTo } from "./load";
import { isJpeg, newSize, productFor, type Works } from "./rows";
import { VENDURE_PORT } from "./vendure-shop";

const ORDER =
  "... on Order { code state totalWithTax lines { quantity unitPriceWithTax linePriceWithTax } } ... on ErrorResult { errorCode }";

/** Vendure reports errors with status 200. */
async function call<Data>(ask: Ask, query: string, token?: string): Promise<{ data: Data; token: string }> {
  const reply = await ask("/shop-api", {
    json: { query },
    headers: token ? { authorization: `Bearer ${token}` } : {},
  });
  const text = reply.body.toString();
  check(reply.status === 200 && !/"(errors|errorCode)"/.test(text), reply);
  return {
    data: (JSON.parse(text) as { data: { it: Data } }).data.it,
    token: String(reply.headers["vendure-auth-token"]),
  };
}

function insist(isRight: boolean, data: unknown): void {
  if (!isRight) throw new Error(`A wrong reply from Vendure: ${JSON.stringify(data).slice(0, 400)}`);
}

export async function vendureWork(products: number): Promise<Works> {
  const { ask: askOnce, close } = connectTo(VENDURE_PORT);
  const images: string[] = [];
  for (let id = 1; id <= PHOTOS; id++) {
    const { data } = await call<{ featuredAsset: { source: string } }>(
      askOnce,
      `{ it: product(id: ${id}) { featuredAsset { source } } }`,
    );
    images.push(new URL(data.featuredAsset.source).pathname);
  }
  await close();
  const image = async (ask: Ask, turn: number, width: number): Promise<void> => {
    const reply = await ask(`${at(images, turn % PHOTOS)}?w=${width}&mode=resize`);
    check(isJpeg(reply), reply);
  };
  const add = async (ask: Ask, turn: number): Promise<string> => {
    const id = productFor(turn, products);
    const { data, token } = await call<{ totalWithTax: number }>(
      ask,
      `mutation { it: addItemToOrder(productVariantId: ${id * 2 - 1}, quantity: 2) { ${ORDER} } }`,
    );
    insist(data.totalWithTax === Number(priceText(id, 0)) * 200, data);
    return token;
  };
  return {
    async productJson(ask, turn) {
      const id = productFor(turn, products);
      const { data } = await call<{ name: string; variants: { price: number }[] }>(
        ask,
        `{ it: product(id: ${id}) { id name slug description featuredAsset { preview } variants { id sku price priceWithTax stockLevel options { name } } } }`,
      );
      insist(data.name === productName(id) && data.variants.length === 2, data);
    },
    async search(ask, turn) {
      const term = at(NOUNS, turn % NOUNS.length);
      const { data } = await call<{ items: { productName: string }[] }>(
        ask,
        `{ it: search(input: { term: "${term}", take: 24, groupByProduct: true }) { totalItems items { productId productName slug description productAsset { preview } price { ... on PriceRange { min max } ... on SinglePrice { value } } } } }`,
      );
      insist(data.items.length === 24 && data.items.every((item) => item.productName.includes(term)), data);
    },
    addToCart: async (ask, turn) => void (await add(ask, turn)),
    async checkout(ask, turn) {
      const token = await add(ask, turn);
      const steps = [
        `setCustomerForOrder(input: { emailAddress: "buyer${turn}@example.com", firstName: "Ada", lastName: "Buyer" })`,
        `setOrderShippingAddress(input: { streetLine1: "1 Main St", city: "Salem", postalCode: "97301", countryCode: "US" })`,
        "setOrderShippingMethod(shippingMethodId: [1])",
        `transitionOrderToState(state: "ArrangingPayment")`,
      ];
      for (const step of steps) await call(ask, `mutation { it: ${step} { ${ORDER} } }`, token);
      const { data } = await call<{ state: string }>(
        ask,
        `mutation { it: addPaymentToOrder(input: { method: "transfer", metadata: {} }) { ${ORDER} } }`,
        token,
      );
      insist(data.state === "PaymentAuthorized", data);
    },
    cachedImage: (ask, turn) => image(ask, turn, 256),
    newImage: (ask, turn) => image(ask, turn, newSize(turn)),
  };
}
