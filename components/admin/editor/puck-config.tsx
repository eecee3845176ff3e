import type { Config, Field, Fields } from "@puckeditor/core";
import type { Messages } from "@/messages";
import {
  BLOCKS,
  type BlockType,
  type FieldSpec,
  type FieldSpecs,
  PAGE_FIELDS,
  specOf,
} from "@/modules/website/documents/blocks";
import { allBlocks, type PageMeta, type Props } from "@/modules/website/documents/document";
import type { PageRecord } from "@/modules/website/pages/page-store";
import { blankProps, sampleProps, type Samples } from "@/modules/website/editing/samples";
import { CanvasBlock, CanvasPage, UnknownBlock } from "./canvas";
import type { AddonBlocks } from "./context";
import { ImageControl, LinkControl, PageSearchPreview, RecordControl, TextMenu } from "./controls";

type Words = Messages["blocks"];

const GROUPS: Record<keyof Words["groups"], BlockType[]> = {
  content: ["hero", "text", "imageText", "features", "callToAction", "quote", "faq"],
  media: ["image", "gallery", "video"],
  shop: ["productGrid", "featuredProduct", "categoryTiles", "priceCode"],
  more: ["columns", "form", "latestPosts", "section"],
};

const PAGE_FIELDS_SHOWN: Record<string, (keyof PageMeta)[]> = {
  page: ["title", "description", "image", "seoTitle", "noindex"],
  post: ["title", "description", "image", "author", "tags", "seoTitle", "noindex"],
};

function puckField(name: string, spec: FieldSpec, words: Words): Field {
  const label = (words.fields as Record<string, string>)[name] ?? name;
  const option = (value: string): string => (words.options as Record<string, string>)[value] ?? value;
  switch (spec.kind) {
    case "line":
    case "text":
      return { type: spec.kind === "line" ? "text" : "textarea", label, contentEditable: true };
    case "plain":
      return { type: spec.rows ? "textarea" : "text", label };
    case "rich":
      return {
        type: "richtext",
        label,
        contentEditable: true,
        options: {
          heading: { levels: [2, 3] },
          link: { openOnClick: false },
          textAlign: false,
          codeBlock: false,
        },
        renderMenu: (props) => <TextMenu {...props} />,
        renderInlineMenu: (props) => <TextMenu {...props} isInline />,
      };
    case "toggle":
      return {
        type: "radio",
        label,
        options: [
          { label: option("no"), value: false },
          { label: option("yes"), value: true },
        ],
      };
    case "choice":
      return {
        type: spec.options.length > 2 ? "select" : "radio",
        label,
        options: spec.options.map((value) => ({ label: option(value), value })),
      };
    case "number":
      return { type: "number", label, min: spec.min, max: spec.max };
    case "slot":
      return { type: "slot", disallow: ["columns"] };
    case "list":
      return {
        type: "array",
        label,
        max: spec.max,
        arrayFields: puckFields(spec.fields, words),
        defaultItemProps: blankProps(spec.fields),
        getItemSummary: (item: Props, index = 0) =>
          String(item.title || item.question || item.label || item.caption || index + 1),
      };
    case "link":
      return {
        type: "custom",
        render: ({ value, onChange }) => <LinkControl label={label} value={value} onChange={onChange} />,
      };
    case "image":
      return {
        type: "custom",
        render: ({ value, onChange }) => <ImageControl label={label} value={value} onChange={onChange} />,
      };
    default: {
      const { kind } = spec;
      return {
        type: "custom",
        render: ({ value, onChange }) => (
          <RecordControl kind={kind} label={label} value={value} onChange={onChange} />
        ),
      };
    }
  }
}

function puckFields(specs: FieldSpecs, words: Words): Fields {
  return Object.fromEntries(
    Object.entries(specs).map(([name, spec]) => [name, puckField(name, spec, words)]),
  );
}

function addonComponents(
  { name, blocks, words: own, samples }: AddonBlocks,
  words: Words,
): [string, object][] {
  return Object.entries(blocks).map(([key, specs]) => {
    const type = `${name}:${key}`;
    const labels = Object.fromEntries(
      Object.entries(own).map(([path, label]) => [path.replace(`${key}.`, ""), label]),
    );
    const start = Object.keys(specs).map((field) => [field, samples[`${key}.${field}Sample`]]);
    const component = {
      label: labels.name ?? key,
      fields: puckFields(specs, {
        ...words,
        fields: { ...words.fields, ...labels },
        options: { ...words.options, ...labels },
      }),
      defaultProps: blankProps(specs, Object.fromEntries(start)),
      render: (props: Props & { id: string }) => <CanvasBlock type={type} props={props} />,
    };
    return [type, component];
  });
}

/** `words` are in the editor's language, and `samples` in the site's. */
export function puckConfig(page: PageRecord, words: Words, samples: Samples, addons: AddonBlocks[]): Config {
  const added = addons.flatMap((addon) => addonComponents(addon, words));
  const known = (Object.keys(BLOCKS) as BlockType[]).map((type) => [
    type,
    {
      label: words.names[type],
      fields: puckFields(BLOCKS[type], words),
      defaultProps: sampleProps(type, samples),
      render: (props: Props & { id: string }) => <CanvasBlock type={type} props={props} />,
    },
  ]);
  // With no fields, Puck carries their props along untouched.
  const unknownTypes = allBlocks(page.content.content).flatMap(({ type }) => (specOf(type) ? [] : [type]));
  const unknown = unknownTypes.map((type) => [type, { render: () => <UnknownBlock type={type} /> }]);
  const groups = Object.entries(GROUPS).map(([group, components]) => [
    group,
    {
      title: words.groups[group as keyof typeof GROUPS],
      components: [
        ...components.filter((type) => type !== "section" || page.kind !== "section"),
        ...(group === "more" ? added.map(([type]) => type) : []),
      ],
    },
  ]);
  const pageFields = (PAGE_FIELDS_SHOWN[page.kind] ?? ["title"]).map((name) => [name, PAGE_FIELDS[name]]);
  return {
    components: Object.fromEntries([...known, ...unknown, ...added]),
    categories: { ...Object.fromEntries(groups), other: { visible: false } },
    root: {
      fields: {
        ...puckFields(Object.fromEntries(pageFields), words),
        ...(page.path && { searchPreview: { type: "custom", render: () => <PageSearchPreview /> } }),
      },
      render: ({ children, ...meta }: { children: React.ReactNode }) => (
        <CanvasPage meta={meta as PageMeta}>{children}</CanvasPage>
      ),
    },
  };
}
