import { palettes } from "../core/color";
import { ORIGIN, point } from "../core/geometry";
import { fill, place } from "../core/shapes";
import { Sketch, type Picture } from "../core/sketch";
import { tulip } from "../flowers/cupped-blooms";
import { bowlPeony, dahlia, peony } from "../flowers/full-blooms";
import { anemone } from "../flowers/open-blooms";
import type { Head } from "../flowers/petal";
import { gardenRose, ranunculus, rose } from "../flowers/rosette";
import { bucket, profiles } from "../goods/vessel";
import { eucalyptus, leaves, olive } from "../sprigs/foliage";
import { delphinium, stock } from "../sprigs/spikes";
import { arrange } from "./arrangement";
import type { Standing } from "./bouquets";

const { apricot, blush, butter, coral, crimson, ivory, latte, lilac, pink, sky, sunset, white } = palettes;

const sized =
  (scale: number, head: Head): Head =>
  (sketch, tilt) =>
    place(ORIGIN, 0, scale, head(sketch, tilt));

const centerpiece: readonly Head[] = [
  sized(0.8, ranunculus(pink)),
  rose(ivory),
  gardenRose(apricot),
  sized(0.9, anemone(white)),
  sized(1.2, dahlia(latte)),
  rose(crimson),
  sized(1.12, bowlPeony(coral)),
  rose(blush),
  sized(0.78, ranunculus(sunset)),
  sized(1.25, peony(blush)),
];

/** Back to front. */
const stall: readonly Standing[] = [
  {
    x: 310,
    y: 1010,
    scale: 1,
    vessel: bucket,
    fan: {
      sprigs: [delphinium(sky), stock(lilac), delphinium(sky)],
      count: 8,
      length: 590,
      splay: 0.4,
      scale: 0.8,
    },
  },
  {
    x: 1290,
    y: 1010,
    scale: 1,
    vessel: bucket,
    fan: {
      sprigs: [stock(ivory), stock(apricot), stock(blush)],
      count: 8,
      length: 570,
      splay: 0.36,
      scale: 0.8,
    },
  },
  {
    x: 805,
    y: 1060,
    scale: 1.1,
    vessel: { profile: profiles.urn, glaze: palettes.chalk, flutes: 13 },
    fan: { sprigs: [eucalyptus, olive], count: 11, length: 630, splay: 0.8, scale: 0.72 },
    collar: { sprigs: [eucalyptus], count: 6, length: 290, splay: 1.7, scale: 0.6 },
    blooms: { heads: centerpiece, count: 17, radius: 88, leaf: leaves.rose, width: 0.92, height: 0.98 },
  },
  {
    x: 1195,
    y: 1100,
    scale: 0.56,
    vessel: { profile: profiles.jug, glaze: palettes.clay },
    blooms: {
      heads: [ranunculus(butter), ranunculus(sunset), anemone(white)],
      count: 7,
      radius: 104,
      leaf: leaves.lance,
      width: 0.76,
      height: 0.76,
    },
  },
  {
    x: 415,
    y: 1100,
    scale: 0.56,
    vessel: { profile: profiles.jug, glaze: palettes.sage, speckled: true },
    blooms: {
      heads: [tulip(pink), tulip(blush)],
      count: 9,
      radius: 76,
      leaf: leaves.strap,
      upright: true,
      stemWidth: 11,
      width: 0.72,
      height: 0.84,
    },
  },
];

export const heroPicture: Picture = () => {
  const sketch = new Sketch("market stall");
  const wall = sketch.radial(point(680, 420), 1050, [
    [0, "#4f7460"],
    [0.55, "#2c5040"],
    [1, "#173127"],
  ]);
  const table = sketch.linear(point(0, 930), point(0, 1200), [
    [0, "#b3a288"],
    [0.4, "#d9cbb3"],
    [1, "#eadfcc"],
  ]);
  const flowers = stall.map((item) => place(item, 0, item.scale, arrange(sketch, item)));
  return sketch.toSvg(
    fill("M0 0H1600V930H0Z", wall) + fill("M0 930H1600V1200H0Z", table) + flowers.join(""),
    1600,
    1200,
  );
};
