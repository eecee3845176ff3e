// The interface for an add-on's part of the storefront.
import type { ComponentType } from "react";
import type { CartView } from "@/modules/selling/cart/view";
import type { Visit } from "@/modules/storefront/visits/visit";
import type { Receipt } from "@/modules/selling/orders/receipt";
import type { AddonText } from "@/platform/addons/text";

export { Band } from "@/components/blocks/parts";
export type { BlockViews } from "@/components/blocks/types";
export { Button, ButtonLink } from "@/components/ui/button";
export { Field } from "@/components/ui/field";
export { Image } from "@/components/ui/image";
export { Link } from "@/components/ui/link";
export { Notice } from "@/components/ui/notice";
export { Panel } from "@/components/ui/panel";
export { When } from "@/components/ui/when";

/** What every view gets: the visitor, and the add-on's own messages in their language. */
export interface AddonViewProps {
  visit: Visit;
  t: AddonText;
}

/** The named places in the shop's own pages, with what each knows. */
export interface ShopSlots {
  "page.end": object;
  "product.details": { productId: number; variantId: number };
  "cart.summary": { cart: CartView };
  "checkout.payment": { provider: string };
  "order.details": { order: Receipt };
  "account.top": object;
}

export type SlotViews<Slots> = { [Name in keyof Slots]?: ComponentType<AddonViewProps & Slots[Name]> };

export interface ShopPage {
  /** Such as /stock-alerts/:id. The shop's own routes come first, and pages from the editor after. */
  path: string;
  access: "public" | "signedIn";
  /** The key of a message. */
  title: string;
  isIndexed?: boolean;
  /** Makes it a tab of the customer's account, for a path such as /my/alerts. */
  isInAccount?: boolean;
  View: ComponentType<
    AddonViewProps & { params: Record<string, string>; query: Record<string, string | undefined> }
  >;
}

export interface ShopViews {
  pages?: ShopPage[];
  slots?: SlotViews<ShopSlots>;
  /**
   * Says that its slots on public pages show nothing of one customer's own. They then get a visit that stands for
   * everyone with the same prices, and the page can be cached. Without it, signed-in customers' pages are not.
   */
  isImpersonal?: boolean;
}
