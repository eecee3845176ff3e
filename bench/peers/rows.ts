import { PHOTOS } from "./catalogue";
import type { Reply, Work } from "./load";

export const ROWS = {
  cachedPage: { label: "guest product page, cached", target: 0.4 },
  tradePage: { label: "product page for a trade buyer", target: 1.5 },
  productJson: { label: "product JSON", target: 5 },
  search: { label: "search", target: 100 },
  addToCart: { label: "add to a new cart", target: 5 },
  checkout: { label: "whole guest checkout", target: 5 },
  cachedImage: { label: "image, cached", target: 3 },
  newImage: { label: "image, first time", target: 1.2 },
};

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
