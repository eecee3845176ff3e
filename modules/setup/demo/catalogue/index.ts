import { heroPicture } from "../art/scenes/hero";
import { dried } from "./dried";
import { focal } from "./focal";
import { foliage } from "./foliage";
import { ribbon } from "./ribbon";
import { roses } from "./roses";
import { seasonal } from "./seasonal";
import type { DemoProduct } from "./types";
import { vases } from "./vases";

export type { DemoCategory, DemoProduct, DemoRule, DemoVariant } from "./types";
export { demoCategories } from "./categories";

export const demoProducts: DemoProduct[] = [
  ...roses,
  ...seasonal,
  ...focal,
  ...foliage,
  ...dried,
  ...ribbon,
  ...vases,
];

export const demoHeroPicture: () => string = heroPicture;
