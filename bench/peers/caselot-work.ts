import { at } from "@/platform/values/collections";
import { ADDRESS, firstVariantOf, signInBuyers } from "./buyer";
import { CASELOT_PORT } from "./caselot-shop";
import { NOUNS, PHOTOS, priceText, productName } from "./catalogue";
import { firstProductViews, firstSearchViews } from "./first-views";
import { type Ask, check, connectTo, json, type Work } from "./load";
import { isJpeg, newSize, productFor, type RowName } from "./rows";
import type { SeenRow } from "./seen-pages";
import { LISTS } from "./wholesale";

interface Product {
  name: string;
  variants: { price: string; imageUrl: string }[];
}

export async function caselotWork(products: number): Promise<Record<Exclude<RowName, SeenRow>, Work>> {
  // The first list is left to the row of pages that were seen before.
  const buyers = (await signInBuyers(CASELOT_PORT, LISTS)).slice(1);
  const { ask: askOnce, close } = connectTo(CASELOT_PORT);
  const images = [] as string[];
  for (let id = 1; id <= PHOTOS; id++)
    images.push(at(json<Product>(await askOnce(`/api/v1/products/${id}`)).variants, 0).imageUrl);
  await close();
  const image = async (ask: Ask, turn: number, width: number): Promise<void> => {
    const reply = await ask(at(images, turn % PHOTOS).replace("/1024x0", `/${width}x0`));
    check(isJpeg(reply), reply);
  };
  const add = async (ask: Ask, turn: number): Promise<{ token: string; total: string }> => {
    const id = productFor(turn, products);
    const { token } = json<{ token: string }>(await ask("/api/v1/carts", { json: {} }));
    const reply = await ask(`/api/v1/carts/${token}/lines`, {
      json: { variantId: firstVariantOf(id), quantity: 2 },
    });
    const { total } = json<{ total: string }>(reply);
    check(Number(total) === Number(priceText(id, 0)) * 2, reply);
    return { token, total };
  };
  return {
    tradePage: firstProductViews(buyers, products),
    buyerSearch: firstSearchViews(buyers, products),
    async productJson(ask, turn) {
      const id = productFor(turn, products);
      const reply = await ask(`/api/v1/products/${id}`);
      const { name, variants } = json<Product>(reply);
      check(name === productName(id) && variants[1]?.price === priceText(id, 1), reply);
    },
    async search(ask, turn) {
      const term = at(NOUNS, turn % NOUNS.length);
      const reply = await ask(`/api/v1/products?q=${term}&limit=24`);
      const { items } = json<{ items: Product[] }>(reply);
      check(items.length === 24 && items.every(({ name }) => name.includes(term)), reply);
    },
    addToCart: async (ask, turn) => void (await add(ask, turn)),
    async checkout(ask, turn) {
      const { token, total } = await add(ask, turn);
      const details = { email: `buyer${turn}@example.com`, address: ADDRESS, paymentProvider: "transfer" };
      const reply = await ask(`/api/v1/carts/${token}/checkout`, { json: details });
      check(json<{ total: string }>(reply).total === total, reply);
    },
    cachedImage: (ask, turn) => image(ask, turn, 256),
    newImage: (ask, turn) => image(ask, turn, newSize(turn)),
  };
}
