import { palettes, type Palette } from "../art/core/color";
import type { Picture } from "../art/core/sketch";
import { gardenRose, rose } from "../art/flowers/rosette";
import { profiles, type Vessel } from "../art/goods/vessel";
import { tints } from "../art/scenes/backdrop";
import { bouquetPicture } from "../art/scenes/bouquets";
import { leaves } from "../art/sprigs/foliage";
import { describeProduct, inColors } from "./listing";
import type { DemoProduct } from "./types";

const roseBunch = (seed: string, palette: Palette, tint: string, vessel: Vessel): Picture =>
  bouquetPicture(seed, tint, {
    vessel,
    blooms: { heads: [rose(palette)], count: 8, radius: 136, leaf: leaves.rose },
  });

const sprayBunch = (palette: Palette, tint: string): Picture =>
  bouquetPicture("spray rose", tint, {
    vessel: { profile: profiles.jar },
    blooms: { heads: [rose(palette)], count: 16, radius: 76, leaf: leaves.rose, stemWidth: 5 },
  });

export const roses: DemoProduct[] = [
  {
    key: "red-naomi-rose",
    name: "Red Naomi Rose",
    category: "roses",
    description: describeProduct(
      "The florist's red: a large, velvety head that opens slowly into a full spiral and holds its color to the last day.",
      "70 to 80 petals, with a light, sweet scent",
      "Vase life of 10 to 12 days",
      "Greenhouse grown in the Netherlands",
    ),
    unit: "stem",
    listPrice: "1.80",
    cost: "0.95",
    quantityRule: { min: "20", step: "10", max: "500" },
    featured: true,
    picture: roseBunch("red naomi", palettes.crimson, tints.blush, {
      profile: profiles.urn,
      glaze: palettes.chalk,
      flutes: 13,
    }),
    variants: [
      { sku: "ROSE-RN-50", options: { Length: "50 cm" }, price: "1.80", stock: "2400" },
      { sku: "ROSE-RN-60", options: { Length: "60 cm" }, price: "2.10", stock: "2400" },
      { sku: "ROSE-RN-70", options: { Length: "70 cm" }, price: "2.50", stock: "2400" },
    ],
  },
  {
    key: "juliet-garden-rose",
    name: "Juliet Garden Rose",
    category: "roses",
    description: describeProduct(
      "A deep cup of apricot petals, folded closely around a warmer heart. A wedding favorite that needs nothing beside it.",
      "Opens to about 4 inches across",
      "Allow two to three days to open fully",
      "Vase life of 5 to 7 days",
    ),
    unit: "stem",
    listPrice: "4.60",
    cost: "2.55",
    quantityRule: { min: "12", step: "12" },
    featured: true,
    picture: bouquetPicture("juliet", tints.stone, {
      vessel: { profile: profiles.jug, glaze: palettes.sage, speckled: true },
      blooms: {
        heads: [gardenRose(palettes.apricot)],
        count: 7,
        radius: 144,
        height: 0.97,
        leaf: leaves.rose,
      },
    }),
    variants: [{ sku: "ROSE-JULIET", stock: "480" }],
  },
  {
    key: "quicksand-rose",
    name: "Quicksand Rose",
    category: "roses",
    description: describeProduct(
      "Somewhere between blush and champagne, with a dusty finish that flatters nearly every palette.",
      "50 cm stems with few thorns",
      "Vase life of 8 to 10 days",
      "Grown in the highlands of Ecuador",
    ),
    unit: "stem",
    listPrice: "2.20",
    cost: "1.15",
    quantityRule: { min: "25", step: "25" },
    picture: roseBunch("quicksand", palettes.sand, tints.mist, {
      profile: profiles.jug,
      glaze: palettes.slate,
    }),
    variants: [{ sku: "ROSE-QUICKSAND", stock: "1250" }],
  },
  {
    key: "playa-blanca-rose",
    name: "Playa Blanca Rose",
    category: "roses",
    description: describeProduct(
      "A clean, soft white that opens wide like a garden rose and travels like a standard one.",
      "Guard petals left on for shipping",
      "Vase life of 10 to 12 days",
      "Grown in Colombia",
    ),
    unit: "stem",
    listPrice: "1.95",
    cost: "1.00",
    quantityRule: { min: "25", step: "25" },
    picture: roseBunch("playa blanca", palettes.ivory, tints.moss, { profile: profiles.jar }),
    variants: [
      { sku: "ROSE-PB-50", options: { Length: "50 cm" }, price: "1.95", stock: "1500" },
      { sku: "ROSE-PB-60", options: { Length: "60 cm" }, price: "2.25", stock: "900" },
    ],
  },
  {
    key: "ocean-song-rose",
    name: "Ocean Song Rose",
    category: "roses",
    description: describeProduct(
      "Cool, silvery lavender with a classic high center. Lovely against eucalyptus and anything plum.",
      "50 cm stems",
      "Lightly scented",
      "Vase life of 7 to 9 days",
    ),
    unit: "stem",
    listPrice: "2.10",
    cost: "1.10",
    picture: roseBunch("ocean song", palettes.lilac, tints.linen, {
      profile: profiles.urn,
      glaze: palettes.sage,
      speckled: true,
    }),
    variants: [{ sku: "ROSE-OCEAN", stock: "720" }],
  },
  {
    key: "spray-rose",
    name: "Spray Rose",
    category: "roses",
    description: describeProduct(
      "Small, perfect roses on branching stems, made for boutonnieres, flower crowns and filling out a centerpiece.",
      "Three to five blooms on each stem",
      "40 to 50 cm long",
      "Vase life of 7 to 10 days",
    ),
    unit: "stem",
    listPrice: "1.65",
    cost: "0.85",
    ...inColors("ROSE-SPRAY", [
      { color: "Pink", stock: "900", picture: sprayBunch(palettes.pink, tints.linen) },
      { color: "Coral", stock: "640", picture: sprayBunch(palettes.coral, tints.mist) },
      { color: "Yellow", stock: "380", picture: sprayBunch(palettes.butter, tints.sage) },
    ]),
  },
];
