import pLimit from "p-limit";
import sharp from "sharp";
import { demoCategories, demoHeroPicture, demoProducts } from "./catalogue";

export type Drawing = () => string;

/** Turns every drawing of the demo into a JPEG, as a merchant's own photographs would be. */
export async function renderPictures(): Promise<Map<Drawing, Buffer>> {
  const owners = [...demoCategories, ...demoProducts, ...demoProducts.flatMap((product) => product.variants)];
  const drawings = new Set([demoHeroPicture, ...owners.flatMap(({ picture }) => (picture ? [picture] : []))]);
  const inTurn = pLimit(3);
  const render = async (draw: Drawing): Promise<[Drawing, Buffer]> => [
    draw,
    await sharp(Buffer.from(draw())).jpeg({ quality: 92, chromaSubsampling: "4:4:4" }).toBuffer(),
  ];
  return new Map(await Promise.all([...drawings].map((draw) => inTurn(render, draw))));
}
