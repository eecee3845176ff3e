import { palettes, tone, type Palette } from "../core/color";
import { arc, cycle, point, type Point } from "../core/geometry";
import { fill, haze, place, repeat, stroke } from "../core/shapes";
import type { Picture, Sketch } from "../core/sketch";
import { anemone, cosmos } from "../flowers/open-blooms";
import type { Head } from "../flowers/petal";
import { gardenRose, ranunculus, rose } from "../flowers/rosette";
import { ribbonSpool, roll, trail, type Fabric } from "../goods/ribbon";
import { looseTwine, pinFrog, snips, twineSpool } from "../goods/tools";
import { lavender } from "../sprigs/dried";
import { eucalyptus, leaves, olive } from "../sprigs/foliage";
import { leaf, stem } from "../sprigs/leaf";
import { flatLay, stillLife, tints } from "./backdrop";

const route = (...pairs: [number, number][]): Point[] => pairs.map(([x, y]) => point(x, y));

function looseBloom(sketch: Sketch, head: Head, at: Point, radius: number): string {
  const foliage = repeat(2, (share) => leaf(sketch, leaves.rose, at, 3.6 + share * 1.1, radius * 1.75));
  return (
    haze(sketch, point(at.x + 10, at.y + 16), radius * 1.25, radius * 1.2, "#3a2c22", 0.3) +
    foliage +
    place(at, 0, radius / 100, head(sketch, 0.2))
  );
}

export function ribbonPicture(fabric: Fabric, tint: string): Picture {
  return flatLay(`ribbon ${fabric.width}`, tint, (sketch) => {
    const path = route(
      [300, 240],
      [335, 430],
      [480, 560],
      [720, 500],
      [900, 620],
      [850, 840],
      [610, 880],
      [440, 690],
      [240, 660],
      [110, 860],
    );
    return (
      eucalyptus(sketch, arc(point(1040, 460), point(850, 200), point(640, 130))) +
      looseBloom(sketch, ranunculus(palettes.ivory), point(790, 270), 100) +
      trail(sketch, fabric, path, 3) +
      place(point(300, 240), -0.2, 1, ribbonSpool(sketch, fabric, 115))
    );
  });
}

export function ribbonRange(colors: readonly Palette[]): Picture {
  return flatLay("ribbon range", tints.linen, (sketch) =>
    repeat(colors.length, (share, index) => {
      const fabric = { palette: cycle(colors, index), width: 130, sheen: 1 };
      const x = 200 + share * 600;
      const y = index % 2 ? 290 : 210;
      const path = route([x, y], [x, y + 170], [x + 90, y + 330], [x - 110, y + 530], [x + 30, 1080]);
      return (
        trail(sketch, fabric, path, 1.6 + share * 0.7) +
        place(point(x, y), 0, 1, ribbonSpool(sketch, fabric, 95))
      );
    }),
  );
}

export const twinePicture: Picture = flatLay(
  "twine",
  tints.sage,
  (sketch) =>
    repeat(7, (share) =>
      lavender(
        sketch,
        arc(
          point(640 - share * 60, 960),
          point(700, 700),
          point(740 + share * 190, 330 + share * share * 170),
        ),
      ),
    ) +
    looseTwine(
      route([420, 480], [480, 700], [200, 860], [110, 680], [340, 660], [480, 930], [700, 760], [900, 880]),
    ) +
    place(point(380, 340), -0.3, 1.3, twineSpool(sketch)),
);

export const snipsPicture: Picture = flatLay("snips", tints.linen, (sketch) => {
  const cutStem = arc(point(150, 930), point(150, 600), point(240, 260));
  return (
    olive(sketch, arc(point(760, 1020), point(920, 760), point(880, 470))) +
    stem(cutStem, palettes.fresh, 9) +
    leaf(sketch, leaves.rose, cutStem(0.45), -0.6, 140) +
    looseBloom(sketch, gardenRose(palettes.apricot), cutStem(1), 135) +
    place(point(610, 400), 0.36, 1.25, snips(sketch))
  );
});

export const pinFrogPicture: Picture = stillLife(
  "pin frog",
  tints.mist,
  (sketch) => {
    const flower = (at: Point, head: Head, radius: number): string =>
      stem(arc(point(420, 690), point(410, 450), at), palettes.fresh, 8) +
      place(at, (at.x - 420) / 500, radius / 100, head(sketch, 0.5));
    return (
      place(point(420, 770), 0, 2.4, pinFrog(sketch)) +
      flower(point(290, 210), cosmos(palettes.blush), 135) +
      flower(point(610, 310), anemone(palettes.white), 140) +
      place(point(790, 870), 0, 1.3, pinFrog(sketch))
    );
  },
  600,
);

export const kraftPicture: Picture = flatLay("kraft", tints.mist, (sketch) => {
  const { kraft } = palettes;
  const sheet = (path: string, from: number, to: number): string =>
    stroke(path, kraft[0], 14, 0.06) +
    stroke(path, kraft[0], 6, 0.08) +
    fill(
      path,
      sketch.linear(point(-220, 0), point(220, 60), [
        [0, tone(kraft, from)],
        [1, tone(kraft, to)],
      ]),
    ) +
    stroke(path, kraft[3], 1.5, 0.6);
  const heads = [rose(palettes.blush), ranunculus(palettes.ivory), rose(palettes.apricot)];
  const wrapped =
    sheet("M-50 400L-290-170L-120-300L20-400L280-190L50 400Z", 0.35, 0.7) +
    repeat(4, (share) =>
      eucalyptus(sketch, arc(point(0, 160), point(0, -80), point(share * 380 - 190, -290))),
    ) +
    route([-20, -230], [-140, -130], [120, -150], [-10, -70])
      .map((at, index) => looseBloom(sketch, cycle(heads, index), at, 90))
      .join("") +
    sheet("M280-190C190-60 40 20-130 90L-50 400H50Z", 0.5, 0.75) +
    sheet("M-290-170C-180-50-20 30 140 110L50 400H-50Z", 0.95, 0.6) +
    looseTwine(route([-96, 266], [0, 286], [92, 266])) +
    looseTwine(
      route(
        [-70, 390],
        [0, 280],
        [90, 190],
        [130, 270],
        [0, 280],
        [-130, 270],
        [-90, 190],
        [0, 280],
        [80, 380],
      ),
    );
  const paperRoll =
    haze(sketch, point(0, 30), 520, 120, "#3a2c22", 0.3) +
    roll(sketch, palettes.wood, -424, 424, 24) +
    roll(sketch, kraft, -410, 410, 72);
  return place(point(185, 500), -1.5, 1, paperRoll) + place(point(620, 510), 0.12, 1.05, wrapped);
});
