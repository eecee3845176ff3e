import type { Messages } from "@/messages";
import { BLOCKS, type BlockType, type FieldSpecs } from "@/modules/website/documents/blocks";
import { mapProps, type Props } from "@/modules/website/documents/document";

export type Samples = Messages["blocks"]["samples"];

const STARTING_VALUES: Partial<Record<BlockType, Props>> = {
  hero: { buttonLink: "/shop" },
  callToAction: { buttonLink: "/shop" },
  gallery: { items: [{}, {}, {}] },
  features: { items: [{ icon: "package" }, { icon: "tag" }, { icon: "truck" }] },
  faq: { items: [{}, {}] },
  form: {
    fields: [{ required: true }, { input: "email", required: true }, { input: "long", required: true }],
  },
};

function withMissingValues(
  start: Props,
  specs: FieldSpecs,
  prefix: string,
  texts: Record<string, string | undefined>,
): Props {
  return mapProps(start, specs, prefix, (value, spec, key) => {
    if (value !== undefined) return value;
    const text = texts[key.replaceAll(".", "_")] ?? "";
    switch (spec.kind) {
      case "choice":
        return spec.options[0];
      case "number":
        return spec.usual;
      case "toggle":
        return false;
      case "slot":
        return [];
      case "rich":
        return text && `<p>${text}</p>`;
      case "line":
      case "text":
      case "plain":
      case "link":
        return text;
      default:
        return null;
    }
  });
}

/** A new block, with sample text in the site's language so that it shows what it is for. */
export function sampleProps(type: BlockType, samples: Samples): Props {
  return withMissingValues(STARTING_VALUES[type] ?? {}, BLOCKS[type], type, samples);
}

export function blankProps(specs: FieldSpecs, start: Props = {}): Props {
  return withMissingValues(start, specs, "", {});
}
