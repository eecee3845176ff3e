import type { ComponentType, ReactNode } from "react";
import { specOf, type BlockType } from "@/modules/website/documents/blocks";
import { mapProps, type Block, type Props } from "@/modules/website/documents/document";
import { Form, PriceCode } from "./forms";
import { CategoryTiles, FeaturedProduct, LatestPosts, Products } from "./goods";
import { Hero } from "./hero";
import { Unfinished } from "./parts";
import { Gallery, ImageText, SingleImage, Video } from "./pictures";
import type { Surroundings, ViewProps } from "./types";
import { CallToAction, Columns, Faq, Features, Quote, Section, Text } from "./words";

/** The public page and the editor both render through these. */
const VIEWS: { [Type in BlockType]: ComponentType<ViewProps<Type>> } = {
  hero: Hero,
  text: Text,
  image: SingleImage,
  imageText: ImageText,
  gallery: Gallery,
  columns: Columns,
  features: Features,
  callToAction: CallToAction,
  quote: Quote,
  faq: Faq,
  video: Video,
  productGrid: Products,
  featuredProduct: FeaturedProduct,
  categoryTiles: CategoryTiles,
  latestPosts: LatestPosts,
  form: Form,
  priceCode: PriceCode,
  section: Section,
};

export type Setting = Omit<Surroundings, "renderSection">;

/** `props` must be ready to render: rich text and slots as elements. */
export function BlockView({
  type,
  props,
  setting,
}: {
  type: string;
  props: Props;
  setting: Setting;
}): ReactNode {
  const [addon = "", key] = type.split(":");
  const View = (key ? setting.addonViews[addon]?.[key] : VIEWS[type as BlockType]) as unknown as
    ComponentType<Props> | undefined;
  if (!View) return null;
  const around: Surroundings = {
    ...setting,
    renderSection(id) {
      const blocks = setting.data.sections[id];
      if (!blocks) return <Unfinished around={around} needs="section" />;
      return (
        <Blocks
          blocks={blocks}
          setting={{ ...setting, pageId: id, leadId: undefined, data: { ...setting.data, sections: {} } }}
        />
      );
    },
  };
  return <View {...props} around={around} />;
}

/** Stored blocks, whose rich text was sanitised when it was saved. One of an unknown type is skipped. */
export function Blocks({ blocks, setting }: { blocks: Block[]; setting: Setting }): ReactNode {
  return blocks.map(({ type, props }) => {
    const specs = specOf(type);
    if (!specs) return null;
    const ready = mapProps(props, specs, "", (value, { kind }) => {
      if (kind === "rich")
        return <div className="rich-text" dangerouslySetInnerHTML={{ __html: String(value) }} />;
      return kind === "slot" ? <Blocks blocks={value as Block[]} setting={setting} /> : value;
    });
    return <BlockView key={props.id} type={type} props={ready} setting={setting} />;
  });
}
