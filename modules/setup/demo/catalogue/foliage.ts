import { palettes } from "../art/core/color";
import { profiles } from "../art/goods/vessel";
import { tints } from "../art/scenes/backdrop";
import { bouquetPicture } from "../art/scenes/bouquets";
import { eucalyptus, fern, olive, ruscus } from "../art/sprigs/foliage";
import { describeProduct } from "./listing";
import type { DemoProduct } from "./types";

export const foliage: DemoProduct[] = [
  {
    key: "silver-dollar-eucalyptus",
    name: "Silver Dollar Eucalyptus",
    category: "foliage",
    description: describeProduct(
      "Round, blue-green leaves on arching branches, with a clean, cool scent.",
      "Five to seven stems in a bunch",
      "Lasts two weeks, then dries well",
      "Grown in California",
    ),
    unit: "bunch",
    listPrice: "9.50",
    cost: "4.80",
    picture: bouquetPicture("eucalyptus", tints.linen, {
      vessel: { profile: profiles.bottle, glaze: palettes.chalk, speckled: true },
      fan: { sprigs: [eucalyptus], count: 11, length: 540, splay: 0.85 },
    }),
    variants: [{ sku: "EUCALYPTUS-SD", stock: "220" }],
  },
  {
    key: "olive-branch",
    name: "Olive Branch",
    category: "foliage",
    description: describeProduct(
      "Slender gray-green leaves with silver undersides, for garlands and long tables.",
      "Six to eight branches in a bunch",
      "May carry fruit in the fall",
      "Lasts 7 to 10 days",
    ),
    unit: "bunch",
    listPrice: "12.00",
    cost: "6.20",
    picture: bouquetPicture("olive", tints.sand, {
      vessel: { profile: profiles.urn, glaze: palettes.clay },
      fan: { sprigs: [olive], count: 11, length: 540, splay: 0.78 },
    }),
    variants: [{ sku: "OLIVE", stock: "90" }],
  },
  {
    key: "italian-ruscus",
    name: "Italian Ruscus",
    category: "foliage",
    description: describeProduct(
      "Long, glossy and trailing. It holds for a day out of water, so it is our first pick for arches and installations.",
      "Five stems in a bunch",
      "70 to 90 cm long",
      "Lasts up to three weeks",
    ),
    unit: "bunch",
    listPrice: "11.00",
    cost: "5.60",
    picture: bouquetPicture("ruscus", tints.blush, {
      vessel: { profile: profiles.jar },
      fan: { sprigs: [ruscus], count: 11, length: 540, splay: 0.78 },
    }),
    variants: [{ sku: "RUSCUS", stock: "160" }],
  },
  {
    key: "sword-fern",
    name: "Sword Fern",
    category: "foliage",
    description: describeProduct(
      "Deep green woodland fronds that give a bouquet its outline.",
      "About 20 fronds in a bunch",
      "Gathered in the Pacific Northwest",
      "Lasts two weeks",
    ),
    unit: "bunch",
    listPrice: "6.50",
    cost: "3.10",
    quantityRule: { min: "2", step: "1" },
    picture: bouquetPicture("fern", tints.stone, {
      vessel: { profile: profiles.jug, glaze: palettes.chalk, flutes: 12 },
      fan: { sprigs: [fern], count: 9, length: 620, splay: 0.9 },
    }),
    variants: [{ sku: "FERN-SWORD", stock: "140" }],
  },
];
