import { palettes, type Palette } from "../art/core/color";
import type { Picture } from "../art/core/sketch";
import { calla } from "../art/flowers/cupped-blooms";
import { bowlPeony, dahlia, hydrangea, peony } from "../art/flowers/full-blooms";
import { lily } from "../art/flowers/open-blooms";
import { profiles } from "../art/goods/vessel";
import { tints } from "../art/scenes/backdrop";
import { bouquetPicture } from "../art/scenes/bouquets";
import { leaves } from "../art/sprigs/foliage";
import { describeProduct, inColors } from "./listing";
import type { DemoProduct } from "./types";

const STARGAZER: Palette = ["#7d1235", "#c93a68", "#eea0b4", "#fff6f4"];

const hydrangeas = (palette: Palette, tint: string): Picture =>
  bouquetPicture("hydrangea", tint, {
    vessel: { profile: profiles.urn, glaze: palettes.chalk, speckled: true },
    blooms: {
      heads: [hydrangea(palette)],
      count: 5,
      radius: 168,
      leaf: leaves.broad,
      stemWidth: 12,
      width: 0.9,
      height: 0.95,
    },
  });

const callas = (palette: Palette, tint: string): Picture =>
  bouquetPicture("calla", tint, {
    vessel: { profile: profiles.cylinder },
    blooms: {
      heads: [calla(palette)],
      count: 8,
      radius: 112,
      upright: true,
      stemWidth: 15,
      width: 0.85,
      height: 0.96,
    },
  });

export const focal: DemoProduct[] = [
  {
    key: "sarah-bernhardt-peony",
    name: "Sarah Bernhardt Peony",
    category: "focal",
    description: describeProduct(
      "The peony everyone pictures: enormous, shell pink and sweetly scented. Shipped in soft bud so that it opens with you.",
      "Opens to 6 or 7 inches across",
      "Allow two days at room temperature",
      "Vase life of 5 to 7 days",
    ),
    unit: "stem",
    listPrice: "4.80",
    cost: "2.60",
    quantityRule: { min: "5", step: "5" },
    featured: true,
    picture: bouquetPicture("sarah bernhardt", tints.sage, {
      vessel: { profile: profiles.urn, glaze: palettes.chalk, flutes: 13 },
      blooms: { heads: [peony(palettes.blush)], count: 5, radius: 180, leaf: leaves.lance },
    }),
    variants: [{ sku: "PEONY-SB", stock: "600" }],
  },
  {
    key: "cafe-au-lait-dahlia",
    name: "Café au Lait Dahlia",
    category: "focal",
    description: describeProduct(
      "Dinner-plate blooms in cream, blush and the palest mocha, no two quite alike. Our grower cuts only a few buckets each week.",
      "Heads 6 to 8 inches across",
      "Cut fully open and shipped in water",
      "Vase life of 3 to 5 days",
    ),
    unit: "stem",
    listPrice: "5.50",
    cost: "2.90",
    quantityRule: { min: "5", step: "5", max: "20" },
    featured: true,
    picture: bouquetPicture("cafe au lait", tints.moss, {
      vessel: { profile: profiles.jug, glaze: palettes.forest },
      blooms: { heads: [dahlia(palettes.latte)], count: 5, radius: 182, leaf: leaves.rose },
    }),
    variants: [{ sku: "DAHLIA-CAL", stock: "45" }],
  },
  {
    key: "coral-charm-peony",
    name: "Coral Charm Peony",
    category: "focal",
    description: describeProduct(
      "Opens a vivid coral around golden stamens, then fades day by day through peach to cream.",
      "Semi-double, bowl-shaped blooms",
      "Opens quickly in a warm room",
      "Vase life of 5 to 6 days",
    ),
    unit: "stem",
    listPrice: "5.20",
    cost: "2.80",
    quantityRule: { min: "5", step: "5" },
    picture: bouquetPicture("coral charm", tints.linen, {
      vessel: { profile: profiles.jar },
      blooms: { heads: [bowlPeony(palettes.coral)], count: 5, radius: 174, leaf: leaves.lance },
    }),
    variants: [{ sku: "PEONY-CC", stock: "280" }],
  },
  {
    key: "mophead-hydrangea",
    name: "Mophead Hydrangea",
    category: "focal",
    description: describeProduct(
      "Generous, rounded heads that fill a vase with only a few stems.",
      "Heads 6 to 7 inches across",
      "Each stem ships with its own water pouch",
      "Revive a tired head with a 30-minute soak",
    ),
    unit: "stem",
    listPrice: "4.20",
    cost: "2.20",
    quantityRule: { min: "5", step: "5" },
    featured: true,
    ...inColors("HYDRANGEA", [
      { color: "Blue", stock: "260", picture: hydrangeas(palettes.sky, tints.linen) },
      { color: "Pink", stock: "180", picture: hydrangeas(palettes.blush, tints.mist) },
      { color: "Green", stock: "210", picture: hydrangeas(palettes.lime, tints.blush) },
    ]),
  },
  {
    key: "oriental-lily",
    name: "Oriental Lily",
    category: "focal",
    description: describeProduct(
      "Large, freckled and richly perfumed, opening one bloom after another for up to two weeks.",
      "Three to five buds on each 80 cm stem",
      "Remove the anthers to prevent pollen stains",
      "Highly toxic to cats",
    ),
    unit: "stem",
    listPrice: "3.90",
    cost: "2.00",
    quantityRule: { min: "5", step: "5" },
    picture: bouquetPicture("lily", tints.mist, {
      vessel: { profile: profiles.cylinder },
      blooms: { heads: [lily(STARGAZER)], count: 5, radius: 184, leaf: leaves.lance },
    }),
    variants: [{ sku: "LILY-ORIENTAL", stock: "340" }],
  },
  {
    key: "calla-lily",
    name: "Calla Lily",
    category: "focal",
    description: describeProduct(
      "One sculpted curve on a smooth, leafless stem. Simple, modern and long lasting.",
      "50 to 60 cm stems",
      "Keep in shallow water",
      "Vase life of 7 to 10 days",
    ),
    unit: "stem",
    listPrice: "3.10",
    cost: "1.60",
    ...inColors("CALLA", [
      { color: "Ivory", stock: "420", picture: callas(palettes.ivory, tints.moss) },
      { color: "Plum", stock: "240", picture: callas(palettes.plum, tints.blush) },
    ]),
  },
];
