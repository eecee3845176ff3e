import { palettes } from "../art/core/color";
import { craspedia } from "../art/flowers/open-blooms";
import { profiles } from "../art/goods/vessel";
import { tints } from "../art/scenes/backdrop";
import { bouquetPicture } from "../art/scenes/bouquets";
import { bunnyTail, lavender, pampas, wheat } from "../art/sprigs/dried";
import { describeProduct } from "./listing";
import type { DemoProduct } from "./types";

export const dried: DemoProduct[] = [
  {
    key: "dried-lavender",
    name: "Dried Lavender",
    category: "dried",
    description: describeProduct(
      "Cut at its deepest color and hung to dry in the dark. A gentle squeeze brings back the scent.",
      "About 100 stems in a bunch",
      "35 to 40 cm long",
      "Grown in Washington State",
    ),
    unit: "bunch",
    listPrice: "9.00",
    cost: "4.20",
    picture: bouquetPicture("lavender", tints.linen, {
      vessel: { profile: profiles.jug, glaze: palettes.chalk, speckled: true },
      fan: { sprigs: [lavender], count: 64, length: 590, splay: 0.72 },
    }),
    variants: [{ sku: "DRY-LAVENDER", stock: "180" }],
  },
  {
    key: "bunny-tail-grass",
    name: "Bunny Tail Grass",
    category: "dried",
    description: describeProduct(
      "Soft, downy tufts on fine stems that nobody can resist touching.",
      "About 50 stems in a bunch",
      "Natural and undyed",
      "Keeps for years out of direct sun",
    ),
    unit: "bunch",
    listPrice: "8.50",
    cost: "3.90",
    picture: bouquetPicture("bunny tail", tints.clay, {
      vessel: { profile: profiles.bottle, glaze: palettes.chalk },
      fan: { sprigs: [bunnyTail(palettes.oat)], count: 38, length: 510, splay: 0.75 },
    }),
    variants: [{ sku: "DRY-BUNNY", stock: "130" }],
  },
  {
    key: "pampas-grass",
    name: "Pampas Grass",
    category: "dried",
    description: describeProduct(
      "Full, feathery plumes in a natural oat color, for floor vases and ceremony backdrops.",
      "100 to 110 cm long",
      "Shake out and leave a day to fluff",
      "A mist of hairspray reduces shedding",
    ),
    unit: "stem",
    listPrice: "4.50",
    cost: "2.00",
    quantityRule: { min: "3", step: "3" },
    picture: bouquetPicture("pampas", tints.moss, {
      vessel: { profile: profiles.bottle, glaze: palettes.clay, speckled: true },
      fan: { sprigs: [pampas], count: 9, length: 600, splay: 0.65 },
    }),
    variants: [{ sku: "DRY-PAMPAS", stock: "300" }],
  },
  {
    key: "billy-buttons",
    name: "Billy Buttons",
    category: "dried",
    description: describeProduct(
      "Mustard-yellow globes of craspedia that keep their color long after drying.",
      "20 stems in a bunch",
      "Heads about an inch across",
      "50 cm long",
    ),
    unit: "bunch",
    listPrice: "10.50",
    cost: "5.00",
    picture: bouquetPicture("craspedia", tints.mist, {
      vessel: { profile: profiles.bud, glaze: palettes.slate },
      blooms: {
        heads: [craspedia],
        count: 22,
        radius: 42,
        stemWidth: 4,
        stemPalette: palettes.sage,
        width: 0.85,
      },
    }),
    variants: [{ sku: "DRY-CRASPEDIA", stock: "95" }],
  },
  {
    key: "golden-wheat",
    name: "Golden Wheat",
    category: "dried",
    description: describeProduct(
      "Sun-dried bearded wheat for harvest tables, wreaths and sheaves.",
      "About 60 stems in a bunch",
      "60 cm long",
      "Grown in Kansas",
    ),
    unit: "bunch",
    listPrice: "7.00",
    cost: "3.10",
    picture: bouquetPicture("wheat", tints.sage, {
      vessel: { profile: profiles.jug, glaze: palettes.forest },
      fan: { sprigs: [wheat], count: 36, length: 540, splay: 0.68 },
    }),
    variants: [{ sku: "DRY-WHEAT", stock: "150" }],
  },
];
