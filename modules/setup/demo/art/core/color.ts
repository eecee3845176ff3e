import { clamp, lerp } from "./geometry";

/** One material from its deepest shadow to its brightest highlight. */
export type Palette = readonly [deep: string, shade: string, body: string, light: string];

export function mix(from: string, to: string, share: number): string {
  const start = parseInt(from.slice(1), 16);
  const end = parseInt(to.slice(1), 16);
  const channel = (bits: number): number =>
    Math.round(lerp((start >> bits) & 255, (end >> bits) & 255, share)) << bits;
  return `#${(channel(16) | channel(8) | channel(0)).toString(16).padStart(6, "0")}`;
}

export function tone([deep, shade, body, light]: Palette, brightness: number): string {
  const position = clamp(brightness) * 3;
  if (position < 1) return mix(deep, shade, position);
  return position < 2 ? mix(shade, body, position - 1) : mix(body, light, position - 2);
}

const materials = {
  crimson: ["#220208", "#600716", "#9e1027", "#d23848"],
  scarlet: ["#6b0d12", "#b51f24", "#e04438", "#f7866c"],
  coral: ["#a82f35", "#e55d58", "#f7917c", "#fecdb4"],
  apricot: ["#b8562a", "#ea9460", "#f9c39b", "#feead4"],
  sunset: ["#a82c25", "#e8622f", "#f89a4f", "#fdc9a0"],
  blush: ["#a5485c", "#dd8c9b", "#f4c0c6", "#fff0ed"],
  pink: ["#7d1c3a", "#c24d70", "#e88a9f", "#fbd3d8"],
  sand: ["#8f5f55", "#c9a091", "#e8cbbd", "#faece2"],
  latte: ["#a2614d", "#d9a58d", "#f2d3be", "#fff3e6"],
  ivory: ["#8f8c62", "#d3cdab", "#f4efdd", "#fffffb"],
  white: ["#8d9484", "#ced1c4", "#f3f2eb", "#ffffff"],
  butter: ["#a8730f", "#e3b23c", "#f7da7a", "#fff5c6"],
  gold: ["#7d4205", "#d3870c", "#f3b71e", "#fde06a"],
  lilac: ["#573a62", "#94759f", "#c4aacb", "#efe2ef"],
  violet: ["#221640", "#4a377c", "#7865a8", "#b9abd9"],
  plum: ["#220715", "#52142f", "#822b4e", "#bb6c8a"],
  cobalt: ["#161f62", "#2d48a8", "#5a7ed8", "#a9c2f4"],
  sky: ["#3b4f8f", "#7391cc", "#a8c1e9", "#e2ecfb"],
  lime: ["#465f24", "#86a250", "#bbcf87", "#ebf2c8"],
  leaf: ["#10271a", "#254a2e", "#477443", "#8fb071"],
  fresh: ["#26451f", "#4b7639", "#7ba35a", "#bdd496"],
  silver: ["#2d463d", "#587667", "#8aa593", "#cbdac8"],
  olive: ["#27351f", "#4d6240", "#7e9068", "#bfc9a9"],
  straw: ["#7a5a2b", "#b8935a", "#dfc490", "#f9eed2"],
  oat: ["#94785a", "#c9af8d", "#ebdabd", "#fffaec"],
  kraft: ["#5f4125", "#9a7348", "#c49d6e", "#e4c79e"],
  wood: ["#4b2f1a", "#8a6038", "#bb9161", "#e6c99f"],
  chalk: ["#8a8170", "#c4bcaa", "#e9e3d5", "#fffdf7"],
  sage: ["#394c40", "#6b8270", "#9db09b", "#d9e3d2"],
  forest: ["#081c15", "#153a2b", "#28604a", "#6b9f85"],
  clay: ["#5c2a19", "#9b5134", "#c57f5b", "#ebb897"],
  rosewood: ["#75404a", "#b4777e", "#daa8a7", "#f9e3dd"],
  slate: ["#232f3c", "#4a5f74", "#7f96aa", "#cddae3"],
  zinc: ["#414b4e", "#788487", "#adb7b7", "#e9eeec"],
  iron: ["#0e1011", "#24282a", "#484e51", "#949c9e"],
  brass: ["#4f370e", "#94712a", "#c9a552", "#f6e5a8"],
} as const satisfies Record<string, Palette>;

export const palettes: Readonly<Record<keyof typeof materials, Palette>> = materials;
