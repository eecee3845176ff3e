import { singleton } from "@/platform/runtime/singleton";

/** What a block's field holds. The editor's controls and the server's validation both come from this. */
export type FieldSpec =
  | { kind: "line" | "text" | "rich" }
  /** Text that is not shown as it is, and so is not edited on the page. */
  | { kind: "plain"; isWording?: boolean; rows?: boolean }
  | { kind: "link" | "toggle" | "slot" | "image" | "product" | "category" | "section" }
  | { kind: "choice"; options: readonly [string, ...string[]] }
  | { kind: "number"; min: number; max: number; usual: number }
  | { kind: "list"; max: number; fields: FieldSpecs };

export type FieldSpecs = Record<string, FieldSpec>;

const line = { kind: "line" } as const;
const text = { kind: "text" } as const;
const rich = { kind: "rich" } as const;
const wording = { kind: "plain", isWording: true } as const;
const link = { kind: "link" } as const;
const image = { kind: "image" } as const;
const slot = { kind: "slot" } as const;
const button = { buttonLabel: line, buttonLink: link } as const;

function choice<const Options extends readonly [string, ...string[]]>(
  ...options: Options
): { kind: "choice"; options: Options } {
  return { kind: "choice", options };
}

export const ICONS = [
  "package",
  "tag",
  "truck",
  "leaf",
  "clock",
  "shield",
  "heart",
  "star",
  "phone",
  "people",
] as const;

export const BLOCKS = {
  hero: {
    heading: line,
    text,
    ...button,
    secondLabel: line,
    secondLink: link,
    image,
    layout: choice("split", "cover", "centered"),
  },
  text: { body: rich, align: choice("start", "center") },
  image: { image, caption: line, width: choice("wide", "narrow") },
  imageText: { image, heading: line, body: rich, ...button, side: choice("start", "end") },
  gallery: { heading: line, items: { kind: "list", max: 60, fields: { image, caption: line } } },
  columns: { columns: choice("two", "three"), first: slot, second: slot, third: slot },
  features: {
    heading: line,
    items: { kind: "list", max: 12, fields: { icon: choice(...ICONS), title: line, text } },
  },
  callToAction: { heading: line, text, ...button, tone: choice("strong", "soft") },
  quote: { quote: text, author: line, role: line },
  faq: { heading: line, items: { kind: "list", max: 50, fields: { question: line, answer: text } } },
  video: { url: { kind: "plain" }, caption: line },
  productGrid: {
    heading: line,
    category: { kind: "category" },
    sort: choice("featured", "newest", "name", "price-asc", "price-desc"),
    count: { kind: "number", min: 1, max: 24, usual: 8 },
  },
  featuredProduct: { product: { kind: "product" }, eyebrow: line, text },
  categoryTiles: { heading: line, category: { kind: "category" } },
  latestPosts: {
    heading: line,
    tag: { kind: "plain" },
    count: { kind: "number", min: 1, max: 12, usual: 3 },
  },
  form: {
    heading: line,
    text,
    fields: {
      kind: "list",
      max: 30,
      fields: {
        label: wording,
        input: choice("short", "long", "email", "phone", "choice", "checkbox"),
        required: { kind: "toggle" },
        options: { ...wording, rows: true },
      },
    },
    submitLabel: wording,
    thanks: { ...wording, rows: true },
  },
  priceCode: { heading: line, text },
  section: { section: { kind: "section" } },
} as const satisfies Record<string, FieldSpecs>;

/** What belongs to the page as a whole. It is drafted and published along with the blocks. */
export const PAGE_FIELDS = {
  title: wording,
  description: { ...wording, rows: true },
  image,
  author: { kind: "plain" },
  tags: { kind: "plain" },
  seoTitle: wording,
  noindex: { kind: "toggle" },
} as const satisfies FieldSpecs;

export type BlockType = keyof typeof BLOCKS;

/** Rich text and slots are left out, since a block that was saved without its add-on was never checked. */
export type AddonFieldSpecs = Record<
  string,
  FieldSpec & { kind: "line" | "text" | "plain" | "toggle" | "image" | "choice" | "number" }
>;

declare module "@/platform/addons/manifest" {
  interface Manifest {
    /** A block's type in a document is `<add-on>:<its key here>`. */
    blocks?: Record<string, AddonFieldSpecs>;
  }
}

const addonBlocks = singleton("addon blocks", () => new Map<string, FieldSpecs>());

/**
 * Registers add-ons' blocks. The server does so for every add-on as it starts, and the editor for the
 * installed ones.
 */
export function registerBlocks(addons: { name: string; blocks?: Record<string, FieldSpecs> }[]): void {
  addonBlocks.clear();
  for (const { name, blocks = {} } of addons)
    for (const [key, specs] of Object.entries(blocks)) addonBlocks.set(`${name}:${key}`, specs);
}

export function specOf(type: string): FieldSpecs | undefined {
  return Object.hasOwn(BLOCKS, type) ? BLOCKS[type as BlockType] : addonBlocks.get(type);
}

/** Stored, `Text` is a string and `Slot` a list of blocks. A view gets both as something to render. */
export type ValuesOf<Specs, Text, Slot> = {
  -readonly [Name in keyof Specs]: Specs[Name] extends { kind: "line" | "text" | "rich" }
    ? Text
    : Specs[Name] extends { kind: "plain" | "link" }
      ? string
      : Specs[Name] extends { kind: "toggle" }
        ? boolean
        : Specs[Name] extends { kind: "number" }
          ? number
          : Specs[Name] extends { kind: "slot" }
            ? Slot
            : Specs[Name] extends { options: readonly (infer Option)[] }
              ? Option
              : Specs[Name] extends { fields: infer Inner }
                ? ValuesOf<Inner, Text, Slot>[]
                : number | null;
};
