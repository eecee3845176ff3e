import { palettes, type Palette } from "../art/core/color";
import type { Picture } from "../art/core/sketch";
import { tulip } from "../art/flowers/cupped-blooms";
import { anemone, chamomile, cosmos, sunflower } from "../art/flowers/open-blooms";
import { lisianthus, ranunculus } from "../art/flowers/rosette";
import { profiles } from "../art/goods/vessel";
import { tints } from "../art/scenes/backdrop";
import { bouquetPicture } from "../art/scenes/bouquets";
import { leaves } from "../art/sprigs/foliage";
import { delphinium, stock } from "../art/sprigs/spikes";
import { describeProduct, inColors } from "./listing";
import type { DemoProduct } from "./types";

const tulips = (palette: Palette, tint: string): Picture =>
  bouquetPicture("tulip", tint, {
    vessel: { profile: profiles.jug, glaze: palettes.chalk, flutes: 12 },
    blooms: {
      heads: [tulip(palette)],
      count: 13,
      radius: 84,
      leaf: leaves.strap,
      upright: true,
      stemWidth: 11,
    },
  });

const ranunculusBunch = (palette: Palette, tint: string): Picture =>
  bouquetPicture("ranunculus", tint, {
    vessel: { profile: profiles.jar },
    blooms: { heads: [ranunculus(palette)], count: 10, radius: 110, width: 0.96, leaf: leaves.lance },
  });

const anemones = (palette: Palette, tint: string): Picture =>
  bouquetPicture("anemone", tint, {
    vessel: { profile: profiles.urn, glaze: palettes.forest },
    blooms: { heads: [anemone(palette)], count: 8, radius: 132, leaf: leaves.lance },
  });

const delphiniums = (palette: Palette, tint: string): Picture =>
  bouquetPicture("delphinium", tint, {
    vessel: { profile: profiles.jug, glaze: palettes.chalk, speckled: true },
    fan: { sprigs: [delphinium(palette)], count: 7, length: 640, splay: 0.7, scale: 0.88 },
  });

const stocks = (palette: Palette, tint: string): Picture =>
  bouquetPicture("stock", tint, {
    vessel: { profile: profiles.jar },
    fan: { sprigs: [stock(palette)], count: 7, length: 620, splay: 0.68, scale: 0.92 },
  });

export const seasonal: DemoProduct[] = [
  {
    key: "dutch-tulip",
    name: "Dutch Tulip",
    category: "seasonal",
    description: describeProduct(
      "Crisp single tulips, cut in tight bud and flown in twice a week. They keep growing in the vase and lean toward the light.",
      "36 to 40 cm stems",
      "Vase life of 5 to 7 days in cold, shallow water",
      "Grown in North Holland",
    ),
    unit: "stem",
    listPrice: "0.95",
    cost: "0.48",
    quantityRule: { min: "30", step: "10", countBy: "product" },
    featured: true,
    ...inColors("TULIP", [
      { color: "Pink", stock: "1800", picture: tulips(palettes.pink, tints.linen) },
      { color: "White", stock: "1500", picture: tulips(palettes.white, tints.moss) },
      { color: "Yellow", stock: "1200", picture: tulips(palettes.butter, tints.mist) },
      { color: "Red", stock: "1400", picture: tulips(palettes.scarlet, tints.sand) },
    ]),
  },
  {
    key: "italian-ranunculus",
    name: "Italian Ranunculus",
    category: "seasonal",
    description: describeProduct(
      "Layer upon layer of tissue-thin petals around a green eye, growing fuller every day they are open.",
      "Heads 2 to 3 inches across",
      "Vase life of 7 to 10 days",
      "Grown on the Ligurian coast",
    ),
    unit: "stem",
    listPrice: "2.60",
    cost: "1.35",
    featured: true,
    ...inColors("RANUNCULUS", [
      { color: "Clementine", stock: "700", picture: ranunculusBunch(palettes.sunset, tints.mist) },
      { color: "Blush", stock: "850", picture: ranunculusBunch(palettes.blush, tints.sage) },
      { color: "Burgundy", stock: "320", picture: ranunculusBunch(palettes.plum, tints.blush) },
    ]),
  },
  {
    key: "french-anemone",
    name: "French Anemone",
    category: "seasonal",
    description: describeProduct(
      "Silky petals around an inky center. They close at night and open again each morning.",
      "35 to 40 cm stems",
      "Thirsty: top up the water daily",
      "Vase life of 5 to 7 days",
    ),
    unit: "stem",
    listPrice: "2.30",
    cost: "1.20",
    ...inColors("ANEMONE", [
      { color: "White", stock: "560", picture: anemones(palettes.white, tints.clay) },
      { color: "Violet", stock: "340", picture: anemones(palettes.violet, tints.linen) },
    ]),
  },
  {
    key: "delphinium",
    name: "Delphinium",
    category: "seasonal",
    description: describeProduct(
      "Tall spires in a true blue that few other flowers can offer, for urns, arches and entryways.",
      "80 to 90 cm stems",
      "Vase life of 6 to 8 days",
      "Toxic if eaten: keep away from pets and children",
    ),
    unit: "stem",
    listPrice: "2.90",
    cost: "1.50",
    ...inColors("DELPHINIUM", [
      { color: "Cobalt", stock: "420", picture: delphiniums(palettes.cobalt, tints.linen) },
      { color: "Sky Blue", stock: "360", picture: delphiniums(palettes.sky, tints.sand) },
    ]),
  },
  {
    key: "scented-stock",
    name: "Scented Stock",
    category: "seasonal",
    description: describeProduct(
      "Ruffled double florets with a clove scent that fills a room.",
      "60 to 70 cm stems",
      "Vase life of 5 to 8 days",
      "Field grown in California",
    ),
    unit: "stem",
    listPrice: "1.70",
    cost: "0.85",
    ...inColors("STOCK", [
      { color: "Lavender", stock: "520", picture: stocks(palettes.lilac, tints.linen) },
      { color: "Peach", stock: "440", picture: stocks(palettes.apricot, tints.sage) },
    ]),
  },
  {
    key: "double-lisianthus",
    name: "Double Lisianthus",
    category: "seasonal",
    description: describeProduct(
      "As soft as a rose to look at and far tougher in the heat, which makes it a safe choice for outdoor weddings.",
      "Three or more blooms and buds on each stem",
      "60 cm long",
      "Vase life of up to two weeks",
    ),
    unit: "stem",
    listPrice: "2.40",
    cost: "1.25",
    picture: bouquetPicture("lisianthus", tints.mauve, {
      vessel: { profile: profiles.jug, glaze: palettes.chalk },
      blooms: {
        heads: [lisianthus(palettes.violet), lisianthus(palettes.lilac)],
        count: 12,
        radius: 98,
        leaf: leaves.lance,
        stemWidth: 6,
      },
    }),
    variants: [{ sku: "LISIANTHUS", stock: "610" }],
  },
  {
    key: "sunflower",
    name: "Sunflower",
    category: "seasonal",
    description: describeProduct(
      "Golden petals and a dark chocolate center, on a pollen-free variety that keeps table linens clean.",
      "Heads 4 to 5 inches across",
      "70 cm stems",
      "Vase life of 7 to 10 days",
    ),
    unit: "stem",
    listPrice: "1.60",
    cost: "0.75",
    quantityRule: { min: "5", step: "5" },
    picture: bouquetPicture("sunflower", tints.mist, {
      vessel: { profile: profiles.jug, glaze: palettes.slate, speckled: true },
      blooms: { heads: [sunflower], count: 7, radius: 152, leaf: leaves.broad, stemWidth: 13 },
    }),
    variants: [{ sku: "SUNFLOWER", stock: "750" }],
  },
  {
    key: "chamomile",
    name: "Chamomile",
    category: "seasonal",
    description: describeProduct(
      "A cloud of tiny daisies that makes any arrangement look freshly gathered from a meadow.",
      "Branching stems, 50 to 60 cm long",
      "Vase life of 7 to 10 days",
      "For decoration only",
    ),
    unit: "stem",
    listPrice: "0.85",
    cost: "0.40",
    quantityRule: { min: "20", step: "20" },
    picture: bouquetPicture("chamomile", tints.moss, {
      vessel: { profile: profiles.bottle, glaze: palettes.clay },
      blooms: { heads: [chamomile], count: 90, radius: 43, stemWidth: 2.2 },
    }),
    variants: [{ sku: "CHAMOMILE", stock: "1600" }],
  },
  {
    key: "garden-cosmos",
    name: "Garden Cosmos",
    category: "seasonal",
    description: describeProduct(
      "Airy, papery blooms on wiry stems, cut from our own field in mixed pinks and white.",
      "In season from July to the first frost",
      "45 to 60 cm stems",
      "Vase life of 4 to 6 days",
    ),
    unit: "stem",
    listPrice: "1.10",
    cost: "0.50",
    picture: bouquetPicture("cosmos", tints.sage, {
      vessel: { profile: profiles.bottle },
      blooms: {
        heads: [cosmos(palettes.pink), cosmos(palettes.blush), cosmos(palettes.white)],
        count: 13,
        radius: 90,
        stemWidth: 4,
      },
    }),
    variants: [{ sku: "COSMOS", stock: "0" }],
  },
];
