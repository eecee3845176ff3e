import { mkdir, writeFile } from "node:fs/promises";
import path from "node:path";
import sharp from "sharp";
import { at } from "@/platform/values/collections";

const words = (text: string): string[] => text.split(/\s+/);

const LOOKS = words("Rustic Sleek Tall Round Nordic Ribbed Matte Glazed Classic Compact Folding");
const MATERIALS = words("Oak Steel Linen Copper Bamboo Marble Cotton Walnut Slate Brass Cork Wool Clay");

/** The benchmark's search words. Each matches a hundredth of the catalogue. */
export const NOUNS: string[] = words(`apron armchair awning barrel basin basket beaker bench blanket blind
  bookend bottle bowl bracket broom brush bucket cabinet candle canister carafe casket chair chest clock coaster
  colander cradle crate curtain cushion decanter desk doormat drawer dresser easel fender flask frame funnel
  goblet grater griddle hammock hamper hanger hinge hook jug kettle ladder ladle lantern lectern mallet mattress
  mirror mortar mug napkin ottoman pail parasol pedestal pestle pillow pitcher planter platter quilt rack rail
  rake rug sandal saucer scoop screen shelf shovel sieve skillet sofa spatula spoon stool tankard teapot towel tray
  trellis trivet trolley trowel tureen urn vase wardrobe whisk`);

export const PHOTOS = 20;
export const PHOTO_SIZE = { width: 2000, height: 1500 };
export const SHELVES = 40;
export const SIZES = ["Small", "Large"];
const DESCRIPTION = "A sturdy piece for daily use, made to last and packed with care. ".repeat(4).trim();

/** Products are numbered from 1, which is also their id in both shops. */
export function productName(number: number): string {
  const pick = (from: string[]): string => at(from, number % from.length);
  return `${pick(LOOKS)} ${pick(MATERIALS)} ${pick(NOUNS)} ${number}`;
}

export function priceText(number: number, size: number): string {
  return `${(number % 90) + size + 5}.50`;
}

export const photoName = (number: number): string => `photo-${number % PHOTOS}.jpg`;

function table(headings: string, products: number, row: (number: number, size: number) => unknown[]): string {
  const rows = Array.from({ length: products * SIZES.length }, (_, index) =>
    row(Math.floor(index / SIZES.length) + 1, index % SIZES.length),
  );
  return [headings, ...rows.map((cells) => cells.map((cell) => `"${String(cell)}"`).join())].join("\n");
}

export function shopifyExport(products: number): string {
  return table(
    "Handle,Title,Body (HTML),Type,Published,Option1 Name,Option1 Value,Variant SKU,Variant Inventory Tracker,Variant Inventory Qty,Variant Price",
    products,
    (number, size) => [
      `item-${number}`,
      ...[productName(number), `<p>${DESCRIPTION}</p>`, `Shelf ${number % SHELVES}`, "TRUE", "Size"].map(
        (cell) => (size === 0 ? cell : ""),
      ),
      ...[SIZES[size], `SKU-${number}-${size}`, "shopify", 1_000_000, priceText(number, size)],
    ],
  );
}

export function vendureExport(products: number): string {
  return table(
    "name,slug,description,assets,facets,optionGroups,optionValues,sku,price,taxCategory,stockOnHand,trackInventory,variantAssets,variantFacets",
    products,
    (number, size) => [
      ...[productName(number), `item-${number}`, `<p>${DESCRIPTION}</p>`, photoName(number), "", "Size"].map(
        (cell) => (size === 0 ? cell : ""),
      ),
      ...[
        SIZES[size],
        `SKU-${number}-${size}`,
        priceText(number, size),
        "Standard Tax",
        1_000_000,
        true,
        "",
        "",
      ],
    ],
  );
}

/** Three megapixels of blurred noise, which costs about as much to decode as a photo does. */
export async function writePhotos(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true });
  for (let number = 0; number < PHOTOS; number++) {
    const noise = { type: "gaussian", mean: 90 + number * 4, sigma: 60 } as const;
    const grain = await sharp({ create: { width: 400, height: 300, channels: 3, background: "grey", noise } })
      .png()
      .toBuffer();
    const photo = await sharp(grain).resize(PHOTO_SIZE).jpeg({ quality: 85 }).toBuffer();
    await writeFile(path.join(folder, photoName(number)), photo);
  }
}
