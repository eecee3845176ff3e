import { palettes, type Palette } from "../art/core/color";
import type { Picture } from "../art/core/sketch";
import { tulip } from "../art/flowers/cupped-blooms";
import { anemone, cosmos } from "../art/flowers/open-blooms";
import { ranunculus } from "../art/flowers/rosette";
import { bucket, profiles } from "../art/goods/vessel";
import { tints } from "../art/scenes/backdrop";
import { groupPicture } from "../art/scenes/bouquets";
import { pinFrogPicture, snipsPicture } from "../art/scenes/goods";
import { lavender } from "../art/sprigs/dried";
import { eucalyptus } from "../art/sprigs/foliage";
import { describeProduct } from "./listing";
import type { DemoProduct } from "./types";

function stoneware(glaze: Palette, tint: string): Picture {
  const vessel = { profile: profiles.urn, glaze, speckled: true };
  return groupPicture("stoneware", tint, [
    {
      x: 410,
      y: 860,
      scale: 1.75,
      vessel,
      fan: { sprigs: [eucalyptus], count: 3, length: 195, splay: 0.6, scale: 0.42 },
    },
    { x: 760, y: 915, scale: 1.1, vessel },
  ]);
}

const sageVase = stoneware(palettes.sage, tints.linen);
const terracottaVase = stoneware(palettes.clay, tints.sand);

export const vases: DemoProduct[] = [
  {
    key: "glass-bud-vase",
    name: "Glass Bud Vase",
    category: "vases",
    description: describeProduct(
      "A narrow neck holds a single stem upright. Scatter them down a long table for the easiest centerpiece there is.",
      "5 inches tall",
      "Recycled glass",
      "Dishwasher safe",
    ),
    unit: "piece",
    listPrice: "3.25",
    cost: "1.45",
    quantityRule: { min: "12", step: "12" },
    picture: groupPicture("bud vases", tints.blush, [
      {
        x: 500,
        y: 830,
        scale: 1.2,
        vessel: { profile: profiles.bud },
        blooms: {
          heads: [cosmos(palettes.pink)],
          count: 1,
          radius: 105,
          stemWidth: 5,
          width: 0.1,
          height: 0.6,
        },
      },
      {
        x: 240,
        y: 890,
        scale: 1.05,
        vessel: { profile: profiles.bud },
        blooms: {
          heads: [ranunculus(palettes.sunset)],
          count: 1,
          radius: 95,
          stemWidth: 5,
          width: 0.1,
          height: 0.5,
        },
      },
      {
        x: 760,
        y: 900,
        scale: 1.05,
        vessel: { profile: profiles.bud },
        blooms: {
          heads: [anemone(palettes.white)],
          count: 1,
          radius: 110,
          stemWidth: 5,
          width: 0.1,
          height: 0.55,
        },
      },
    ]),
    variants: [{ sku: "VASE-BUD", stock: "576" }],
  },
  {
    key: "glass-cylinder-vase",
    name: "Glass Cylinder Vase",
    category: "vases",
    description: describeProduct(
      "The workhorse of event design: clear, straight sided and weighted at the base.",
      "5 inches in diameter",
      "Polished rim",
      "Also suits floating candles",
    ),
    unit: "piece",
    listPrice: "7.50",
    cost: "3.50",
    quantityRule: { min: "6", step: "6" },
    picture: groupPicture("cylinders", tints.mist, [
      {
        x: 380,
        y: 860,
        scale: 1.5,
        vessel: { profile: profiles.cylinder },
        blooms: {
          heads: [tulip(palettes.blush)],
          count: 5,
          radius: 50,
          upright: true,
          stemWidth: 6,
          width: 0.38,
          height: 0.41,
        },
      },
      { x: 730, y: 910, scale: 1.15, vessel: { profile: profiles.cylinder } },
    ]),
    variants: [
      { sku: "VASE-CYL-8", options: { Height: "8 in" }, price: "7.50", stock: "240" },
      { sku: "VASE-CYL-12", options: { Height: "12 in" }, price: "10.50", stock: "144" },
    ],
  },
  {
    key: "stoneware-vase",
    name: "Speckled Stoneware Vase",
    category: "vases",
    description: describeProduct(
      "A round-shouldered vase with a satin, speckled glaze and enough weight for branches.",
      "Small is 6 inches tall, large is 9",
      "Glazed inside and watertight",
      "Each piece varies a little",
    ),
    unit: "piece",
    listPrice: "14.00",
    cost: "6.50",
    quantityRule: { min: "6", step: "6" },
    picture: stoneware(palettes.chalk, tints.moss),
    variants: [
      { sku: "VASE-STONE-CHALK-S", options: { Color: "Chalk", Size: "Small" }, stock: "96" },
      { sku: "VASE-STONE-CHALK-L", options: { Color: "Chalk", Size: "Large" }, price: "22.00", stock: "48" },
      { sku: "VASE-STONE-SAGE-S", options: { Color: "Sage", Size: "Small" }, stock: "72", picture: sageVase },
      {
        sku: "VASE-STONE-SAGE-L",
        options: { Color: "Sage", Size: "Large" },
        price: "22.00",
        stock: "0",
        picture: sageVase,
      },
      {
        sku: "VASE-STONE-TERRACOTTA-S",
        options: { Color: "Terracotta", Size: "Small" },
        stock: "60",
        picture: terracottaVase,
      },
    ],
  },
  {
    key: "french-flower-bucket",
    name: "French Flower Bucket",
    category: "vases",
    description: describeProduct(
      "The tall galvanized bucket that lines our market floor, as good for display as for conditioning.",
      "13 inches tall",
      "Sealed, watertight seams",
      "Nests for storage",
    ),
    unit: "piece",
    listPrice: "11.00",
    cost: "5.20",
    quantityRule: { min: "6", step: "6" },
    picture: groupPicture("buckets", tints.sand, [
      {
        x: 390,
        y: 860,
        scale: 1.4,
        vessel: bucket,
        fan: { sprigs: [lavender], count: 44, length: 270, splay: 0.65, scale: 0.5 },
      },
      { x: 730, y: 920, scale: 1.15, vessel: bucket },
    ]),
    variants: [{ sku: "BUCKET-FRENCH", stock: "120" }],
  },
  {
    key: "florist-snips",
    name: "Florist's Snips",
    category: "vases",
    description: describeProduct(
      "Short carbon steel blades and roomy handles make a clean cut, stem after stem.",
      "7 inches long",
      "Suits either hand",
      "Wipe dry and oil now and then",
    ),
    unit: "piece",
    listPrice: "28.00",
    cost: "13.00",
    picture: snipsPicture,
    variants: [{ sku: "TOOL-SNIPS" }],
  },
  {
    key: "brass-pin-frog",
    name: "Brass Pin Frog",
    category: "vases",
    description: describeProduct(
      "A weighted bed of pins that holds each stem where you put it, with no floral foam.",
      "2.75 inches across",
      "Rustproof brass pins",
      "Reusable for years",
    ),
    unit: "piece",
    listPrice: "12.50",
    cost: "5.50",
    picture: pinFrogPicture,
    variants: [{ sku: "TOOL-FROG" }],
  },
];
