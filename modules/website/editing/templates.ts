import type { Site } from "@/modules/base/sites/shop";
import { messagesFor } from "@/platform/language/i18n";
import { DEFAULT_LANGUAGE } from "@/platform/language/languages";
import type { BlockType } from "@/modules/website/documents/blocks";
import type { PageDocument, PageMeta } from "@/modules/website/documents/document";
import { sampleProps } from "./samples";
import { validateDocument } from "@/modules/website/documents/validate";

export const TEMPLATE_BLOCKS = {
  blank: [],
  landing: ["hero", "features", "productGrid", "quote", "callToAction"],
  about: ["hero", "imageText", "quote", "gallery"],
  contact: ["hero", "form"],
  faq: ["hero", "faq", "callToAction"],
  article: ["text"],
} as const satisfies Record<string, readonly BlockType[]>;

export type Template = keyof typeof TEMPLATE_BLOCKS;
export const TEMPLATES = Object.keys(TEMPLATE_BLOCKS) as [Template, ...Template[]];

export function templateDocument(template: Template, site: Site, meta: Partial<PageMeta>): PageDocument {
  const { samples } = messagesFor(site.languages[0] ?? DEFAULT_LANGUAGE).blocks;
  const opening =
    template === "landing"
      ? { heading: meta.title }
      : { heading: meta.title, layout: "centered", buttonLabel: "", buttonLink: "" };
  const content = TEMPLATE_BLOCKS[template].map((type) => ({
    type,
    props: { ...sampleProps(type, samples), ...(type === "hero" && opening) },
  }));
  return validateDocument({ root: { props: meta }, content });
}

/** What a site shows at "/" until it has a home page of its own. */
export function defaultHomeDocument(site: Site, language: string): PageDocument {
  const { samples } = messagesFor(language).blocks;
  const hero = {
    id: "hero",
    heading: site.name,
    text: site.tagline,
    layout: "centered",
    buttonLabel: samples.hero_buttonLabel,
    buttonLink: "/shop",
  };
  const content = [
    { type: "hero", props: hero },
    { type: "productGrid", props: { ...sampleProps("productGrid", samples), id: "products" } },
  ];
  return validateDocument({ root: { props: { title: site.name } }, content });
}
