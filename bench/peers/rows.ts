import { PHOTOS } from "./catalogue";
import type { Reply, Work } from "./load";

/** "beside" is another checkout of Caselot. */
export type Peer = "bare" | "Vendure" | "beside";

export const ROWS = {
  cachedPage: { label: "guest product page, cached", peer: "bare", target: 0.4 },
  buyerPage: { label: "buyer's product page, seen before", peer: "bare", target: 0.15 },
  cartPage: { label: "guest with a cart, seen before", peer: "bare", target: 0.15 },
  tradePage: { label: "buyer's product page, first view", peer: "Vendure", target: 1.5 },
  buyerSearch: { label: "buyer's search page, first view", peer: "beside", target: 3 },
  productJson: { label: "product JSON", peer: "Vendure", target: 5 },
  search: { label: "search", peer: "Vendure", target: 100 },
  addToCart: { label: "add to a new cart", peer: "Vendure", target: 5 },
  checkout: { label: "whole guest checkout", peer: "Vendure", target: 6 },
  cachedImage: { label: "image, cached", peer: "Vendure", target: 3 },
  newImage: { label: "image, first time", peer: "Vendure", target: 1.2 },
} satisfies Record<string, { label: string; peer: Peer; target: number }>;

export type RowName = keyof typeof ROWS;
export type Works = Partial<Record<RowName, Work>>;

/** Spreads turns over the whole catalogue. */
export function productFor(turn: number, products: number): number {
  return ((turn * 7919) % products) + 1;
}

/** A size that nobody has asked for yet. It jumps about, since larger ones cost more and each shop must get the same mix. */
export function newSize(turn: number): number {
  return 300 + ((Math.floor(turn / PHOTOS) * 153) % 400);
}

export function isJpeg({ status, body }: Reply): boolean {
  return (
    status === 200 &&
    body.length > 1000 &&
    body.readUInt16BE(0) === 0xffd8 &&
    body.readUInt16BE(body.length - 2) === 0xffd9
  );
}
