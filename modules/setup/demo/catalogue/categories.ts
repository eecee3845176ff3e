import { palettes } from "../art/core/color";
import { bowlPeony, dahlia, hydrangea, peony } from "../art/flowers/full-blooms";
import { anemone, cosmos, craspedia } from "../art/flowers/open-blooms";
import { gardenRose, ranunculus, rose } from "../art/flowers/rosette";
import { profiles } from "../art/goods/vessel";
import { tints } from "../art/scenes/backdrop";
import { bouquetPicture, groupPicture } from "../art/scenes/bouquets";
import { ribbonRange } from "../art/scenes/goods";
import { bunnyTail, lavender, pampas, wheat } from "../art/sprigs/dried";
import { eucalyptus, fern, leaves, olive, ruscus } from "../art/sprigs/foliage";
import { delphinium } from "../art/sprigs/spikes";
import type { DemoCategory } from "./types";

/** Parents come before their children. */
export const demoCategories: DemoCategory[] = [
  {
    key: "flowers",
    name: "Cut flowers",
    description: "Fresh from the growers, priced by the stem and sold by the bunch.",
    quantityRule: { min: "10" },
    picture: bouquetPicture("cut flowers", tints.linen, {
      vessel: { profile: profiles.urn, glaze: palettes.forest, flutes: 13 },
      blooms: {
        heads: [
          rose(palettes.blush),
          ranunculus(palettes.sunset),
          anemone(palettes.white),
          gardenRose(palettes.apricot),
          rose(palettes.pink),
        ],
        count: 9,
        radius: 112,
        leaf: leaves.rose,
        width: 0.9,
      },
      fan: { sprigs: [eucalyptus], count: 7, length: 560, splay: 1 },
    }),
  },
  {
    key: "roses",
    name: "Roses",
    description: "Classic, garden and spray roses, graded by length and kept cold from the farm.",
    parent: "flowers",
    picture: bouquetPicture("roses", tints.sage, {
      vessel: { profile: profiles.jug, glaze: palettes.chalk, flutes: 12 },
      blooms: {
        heads: [
          rose(palettes.blush),
          rose(palettes.crimson),
          gardenRose(palettes.apricot),
          rose(palettes.pink),
        ],
        count: 8,
        radius: 134,
        leaf: leaves.rose,
      },
    }),
  },
  {
    key: "seasonal",
    name: "Seasonal stems",
    description: "Whatever is at its best right now, from the first tulips to the last sunflowers.",
    parent: "flowers",
    picture: bouquetPicture("seasonal", tints.sand, {
      vessel: { profile: profiles.jug, glaze: palettes.slate },
      blooms: {
        heads: [
          ranunculus(palettes.butter),
          anemone(palettes.white),
          cosmos(palettes.pink),
          ranunculus(palettes.coral),
        ],
        count: 9,
        radius: 96,
        leaf: leaves.lance,
        height: 0.72,
        width: 0.9,
      },
      fan: { sprigs: [delphinium(palettes.sky)], count: 5, length: 610, splay: 0.55 },
    }),
  },
  {
    key: "focal",
    name: "Statement blooms",
    description: "Peonies, dahlias and the other large flowers an arrangement is built around.",
    parent: "flowers",
    picture: bouquetPicture("statement", tints.mist, {
      vessel: { profile: profiles.urn, glaze: palettes.chalk, speckled: true },
      blooms: {
        heads: [
          hydrangea(palettes.lime),
          dahlia(palettes.plum),
          bowlPeony(palettes.coral),
          dahlia(palettes.latte),
          peony(palettes.blush),
        ],
        count: 5,
        radius: 174,
        leaf: leaves.broad,
      },
    }),
  },
  {
    key: "foliage",
    name: "Foliage",
    description: "Greenery by the bunch, for shape, scent and something to rest the eye on.",
    picture: bouquetPicture("foliage", tints.linen, {
      vessel: { profile: profiles.urn, glaze: palettes.sage, flutes: 13 },
      fan: { sprigs: [fern, eucalyptus, olive, ruscus], count: 12, length: 570, splay: 0.9 },
    }),
  },
  {
    key: "dried",
    name: "Dried flowers",
    description: "Air-dried flowers and grasses that last for years without water.",
    picture: bouquetPicture("dried", tints.clay, {
      vessel: { profile: profiles.jug, glaze: palettes.chalk, speckled: true },
      blooms: {
        heads: [craspedia],
        count: 7,
        radius: 34,
        stemWidth: 3,
        stemPalette: palettes.straw,
        height: 0.7,
        width: 0.7,
      },
      fan: {
        sprigs: [pampas, wheat, lavender, bunnyTail(palettes.oat), lavender, wheat],
        count: 23,
        length: 540,
        splay: 0.72,
      },
    }),
  },
  {
    key: "ribbon",
    name: "Ribbon & wrap",
    description: "Silk and velvet cut to length, with paper and twine to finish the job.",
    picture: ribbonRange([palettes.rosewood, palettes.sage, palettes.apricot]),
  },
  {
    key: "vases",
    name: "Vases & supplies",
    description: "Vases by the case, and the tools we use at our own benches.",
    picture: groupPicture("vases", tints.linen, [
      {
        x: 480,
        y: 820,
        scale: 1.45,
        vessel: { profile: profiles.bottle, glaze: palettes.forest },
        fan: { sprigs: [eucalyptus], count: 3, length: 230, splay: 0.6, scale: 0.5 },
      },
      { x: 230, y: 900, scale: 1.1, vessel: { profile: profiles.urn, glaze: palettes.chalk, flutes: 13 } },
      {
        x: 770,
        y: 910,
        scale: 1.15,
        vessel: { profile: profiles.bud, glaze: palettes.clay, speckled: true },
        blooms: {
          heads: [ranunculus(palettes.blush)],
          count: 1,
          radius: 80,
          stemWidth: 5,
          width: 0.1,
          height: 0.45,
        },
      },
    ]),
  },
];
