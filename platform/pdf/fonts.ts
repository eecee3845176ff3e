import { readFileSync } from "node:fs";
import { inflateSync } from "node:zlib";
import { create, type Font } from "fontkit";
import { packageFile } from "@/scripts/lib/packages.js";
import { at } from "../values/collections";
import { config } from "../runtime/config";
import { baseLanguage } from "../language/languages";
import { singleton } from "../runtime/singleton";

export interface PdfFont {
  name: string;
  bytes: Buffer;
  face: Font;
}

const sans = (subset: string): string => `@fontsource/noto-sans/files/noto-sans-${subset}-WEIGHT-normal.woff`;
const script = (name: string): string =>
  `@fontsource/noto-sans-${name}/files/noto-sans-${name}-${name}-WEIGHT-normal.woff`;
const eastAsian = (code: string, subset: string): string =>
  `@openfonts/noto-sans-${code}_${subset}/files/noto-sans-${code}-${subset}-WEIGHT.woff`;

const ALPHABETS = [
  ...["latin", "latin-ext", "cyrillic", "cyrillic-ext", "greek", "vietnamese"].map(sans),
  ...["arabic", "hebrew", "thai", "devanagari"].map(script),
];
const CHINESE = eastAsian("sc", "chinese-simplified");
const JAPANESE = eastAsian("jp", "japanese");
const KOREAN = eastAsian("kr", "korean");

const loaded = singleton("pdf fonts", () => new Map<string, PdfFont>());

/** A WOFF file's tables, unpacked. Given the file itself, fontkit would unpack them again for every glyph. */
function unpack(woff: Buffer): Buffer {
  const count = woff.readUInt16BE(12);
  const head = Buffer.alloc(12 + 16 * count);
  woff.copy(head, 0, 4, 8);
  head.writeUInt16BE(count, 4);
  let offset = head.length;
  const tables = Array.from({ length: count }, (_, index) => {
    const entry = 44 + 20 * index;
    const record = 12 + 16 * index;
    const start = woff.readUInt32BE(entry + 4);
    const packed = woff.readUInt32BE(entry + 8);
    const length = woff.readUInt32BE(entry + 12);
    const stored = woff.subarray(start, start + packed);
    const table = Buffer.concat([packed < length ? inflateSync(stored) : stored], Math.ceil(length / 4) * 4);
    woff.copy(head, record, entry, entry + 4);
    head.writeUInt32BE(offset, record + 8);
    head.writeUInt32BE(length, record + 12);
    offset += table.length;
    return table;
  });
  return Buffer.concat([head, ...tables]);
}

function load(pattern: string, isBold: boolean): PdfFont {
  const name = pattern.replace("WEIGHT", isBold ? "700" : "400");
  let font = loaded.get(name);
  if (!font) {
    const bytes = unpack(readFileSync(/* turbopackIgnore: true */ packageFile(config().root, name)));
    font = { name, bytes, face: create(bytes) as Font };
    loaded.set(name, font);
  }
  return font;
}

/** The first font that can draw a character. Each is read only when those before it could not. */
export function fontFor(character: string, isBold: boolean, language: string): PdfFont {
  const points = [...character].map((one) => one.codePointAt(0) ?? 0);
  // Chinese and Japanese draw some of the same characters differently.
  const files = [
    ...ALPHABETS,
    ...(baseLanguage(language) === "ja" ? [JAPANESE, CHINESE] : [CHINESE, JAPANESE]),
    KOREAN,
  ];
  const drawing = (wanted: number[]): string | undefined =>
    files.find((file) => wanted.every((point) => load(file, isBold).face.hasGlyphForCodePoint(point)));
  return load(drawing(points) ?? drawing(points.slice(0, 1)) ?? at(files, 0), isBold);
}
