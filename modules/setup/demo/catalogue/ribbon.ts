import { palettes, type Palette } from "../art/core/color";
import type { Picture } from "../art/core/sketch";
import { tints } from "../art/scenes/backdrop";
import { kraftPicture, ribbonPicture, twinePicture } from "../art/scenes/goods";
import { describeProduct, inColors } from "./listing";
import type { DemoProduct } from "./types";

const silk = (palette: Palette, tint: string): Picture =>
  ribbonPicture({ palette, width: 136, sheen: 1 }, tint);

const velvet = (palette: Palette, tint: string): Picture =>
  ribbonPicture({ palette, width: 92, sheen: 0.2 }, tint);

export const ribbon: DemoProduct[] = [
  {
    key: "silk-ribbon",
    name: "Hand-dyed Silk Ribbon",
    category: "ribbon",
    description: describeProduct(
      "Weightless habotai silk, dyed with plants in small batches and cut to the length you need.",
      "100% silk, 2 inches wide",
      "Torn on the bias for a soft edge",
      "Shades vary slightly between dye lots",
    ),
    unit: "metre",
    listPrice: "8.00",
    cost: "3.60",
    quantityRule: { min: "0.5", step: "0.25", max: "50" },
    featured: true,
    ...inColors("RIBBON-SILK", [
      { color: "Dusty Rose", stock: "180", picture: silk(palettes.rosewood, tints.linen) },
      { color: "Sage", stock: "140", picture: silk(palettes.sage, tints.linen) },
      { color: "French Blue", stock: "120", picture: silk(palettes.slate, tints.linen) },
    ]),
  },
  {
    key: "velvet-ribbon",
    name: "Velvet Ribbon",
    category: "ribbon",
    description: describeProduct(
      "A dense, plush pile that ties into a bow and stays there.",
      "1 inch wide, with a woven edge",
      "Single faced",
      "Cut in one continuous length",
    ),
    unit: "metre",
    listPrice: "4.50",
    cost: "1.90",
    quantityRule: { min: "1", step: "0.5" },
    ...inColors("RIBBON-VELVET", [
      { color: "Forest", stock: "200", picture: velvet(palettes.forest, tints.sand) },
      { color: "Garnet", stock: "160", picture: velvet(palettes.crimson, tints.blush) },
    ]),
  },
  {
    key: "kraft-paper-roll",
    name: "Kraft Paper Roll",
    category: "ribbon",
    description: describeProduct(
      "The paper we wrap our own bouquets in: sturdy enough for thorns and easy to fold.",
      "24 inches by 200 feet",
      "50 lb recycled stock",
      "Curbside recyclable",
    ),
    unit: "piece",
    listPrice: "24.00",
    cost: "12.50",
    picture: kraftPicture,
    variants: [{ sku: "WRAP-KRAFT", stock: "64" }],
  },
  {
    key: "jute-twine",
    name: "Jute Twine",
    category: "ribbon",
    description: describeProduct(
      "Soft three-ply jute on a wooden spool, for tying bunches without bruising the stems.",
      "300 feet on each spool",
      "Unbleached and compostable",
    ),
    unit: "piece",
    listPrice: "6.00",
    cost: "2.40",
    picture: twinePicture,
    variants: [{ sku: "WRAP-TWINE" }],
  },
];
