import { brotliDecompressSync } from "node:zlib";
import { at } from "@/platform/values/collections";
import { signIn } from "../lib/sign-in.js";
import { BUYER, CASELOT_PORT } from "./caselot-shop";
import { NOUNS, PHOTOS, priceText, productName } from "./catalogue";
import { type Ask, check, connectTo, type Reply, type Work } from "./load";
import { isJpeg, newSize, productFor, type Works } from "./rows";

const CACHED_PAGES = 1000;
const BROWSER = { "accept-encoding": "gzip, deflate, br, zstd", "user-agent": "Mozilla/5.0" };
const ADDRESS = { name: "Ada Buyer", street: "1 Main St", city: "Salem", postcode: "97301", country: "US" };

interface Product {
  name: string;
  variants: { price: string; imageUrl: string }[];
}

const pageOf = (id: number): string => `/shop/${productName(id).toLowerCase().replaceAll(" ", "-")}-${id}`;

function json<Answer>(reply: Reply): Answer {
  check(reply.status < 300, reply);
  return JSON.parse(reply.body.toString()) as Answer;
}

async function pageWith(ask: Ask, id: number, price: number, headers: object): Promise<Buffer> {
  const reply = await ask(pageOf(id), { headers: { ...BROWSER, ...headers } });
  check(reply.status === 200, reply);
  const html = brotliDecompressSync(reply.body, { chunkSize: 2 ** 17 });
  check(html.includes(productName(id)) && html.includes(`$${price.toFixed(2)}`), { ...reply, body: html });
  return reply.body;
}

/** Each page is read and checked once. From then on, a reply must be the very same bytes. */
export async function guestPages(): Promise<[url: string, body: Buffer][]> {
  const { ask, close } = connectTo(CASELOT_PORT);
  const pages = [] as [string, Buffer][];
  for (let id = 1; id <= CACHED_PAGES; id++)
    pages.push([pageOf(id), await pageWith(ask, id, Number(priceText(id, 0)), {})]);
  await close();
  return pages;
}

/** Another worker's render of a page may differ in ways that do not show, so a new version is checked in full. */
export function cachedPageWork(pages: [string, Buffer][], onMiss?: () => void): Work {
  const versions = pages.map(([, body]) => [body]);
  return async (ask, turn) => {
    const index = turn % pages.length;
    const known = at(versions, turn % pages.length);
    const reply = await ask(at(pages, index)[0], { headers: BROWSER });
    if (reply.headers["x-cache"] === "miss") onMiss?.();
    if (reply.status === 200 && known.some((body) => body.equals(reply.body))) return;
    const html = brotliDecompressSync(reply.body);
    check(html.includes(productName(index + 1)) && html.includes(`$${priceText(index + 1, 0)}`), reply);
    known.unshift(reply.body);
    known.splice(8);
  };
}

export async function caselotWork(products: number): Promise<Works> {
  const cookie = await signIn(`http://localhost:${CASELOT_PORT}`, BUYER);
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
    const reply = await ask(`/api/v1/carts/${token}/lines`, { json: { variantId: id * 2 - 1, quantity: 2 } });
    const { total } = json<{ total: string }>(reply);
    check(Number(total) === Number(priceText(id, 0)) * 2, reply);
    return { token, total };
  };
  return {
    async tradePage(ask, turn) {
      const id = productFor(turn, products);
      await pageWith(ask, id, Math.round(Number(priceText(id, 0)) * 90) / 100, { cookie });
    },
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
