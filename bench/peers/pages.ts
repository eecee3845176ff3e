import { brotliDecompressSync } from "node:zlib";
import { distinct } from "@/platform/values/collections";
import { productName } from "./catalogue";
import { check, type Reply } from "./load";
import { centsOf } from "./wholesale";

export const BROWSER = { "accept-encoding": "gzip, deflate, br, zstd", "user-agent": "Mozilla/5.0" };
export const CARDS_ON_A_PAGE = 24;

/** Who asks for a page, and so what it must show. */
export interface Viewer {
  headers: Record<string, string>;
  /** Null for a guest. */
  list: number | null;
  /** Undefined while their cart is being changed. */
  cartLines: number | undefined;
}

export const GUEST: Viewer = { headers: BROWSER, list: null, cartLines: 0 };

export function productPath(id: number): string {
  return `/shop/${productName(id).toLowerCase().replaceAll(" ", "-")}-${id}`;
}

export function htmlOf(reply: Reply): Buffer {
  check(reply.status === 200, reply);
  return brotliDecompressSync(reply.body, { chunkSize: 2 ** 17 });
}

function checkHas(html: Buffer, text: string): void {
  if (html.includes(text)) return;
  const title = /<title>(.*?)<\/title>/.exec(html.toString())?.[1];
  throw new Error(`A wrong reply: the page "${title}" lacks "${text}".`);
}

function checkShows(html: Buffer, { list, cartLines }: Viewer, productIds: number[]): void {
  for (const id of productIds) {
    checkHas(html, productName(id));
    checkHas(html, `$${(centsOf(list, id) / 100).toFixed(2)}`);
  }
  if (cartLines !== undefined) checkHas(html, cartLines === 0 ? "Cart, empty" : `Cart, ${cartLines} item`);
}

export function checkProductPage(reply: Reply, viewer: Viewer, id: number): void {
  checkShows(htmlOf(reply), viewer, [id]);
}

/** A full page of products that all belong there, each at this viewer's price. */
export function checkListing(reply: Reply, viewer: Viewer, belongs: (id: number) => boolean): void {
  const html = htmlOf(reply);
  const links = html.toString("latin1").matchAll(/href="\/shop\/[a-z-]+-\d+-(\d+)"/g);
  const ids = distinct([...links].map(([, id]) => Number(id)));
  if (ids.length !== CARDS_ON_A_PAGE || !ids.every(belongs))
    throw new Error(`A wrong reply: a listing shows the products ${ids.join(", ")}.`);
  checkShows(html, viewer, ids);
}
