import type { ComponentProps } from "react";
import { blocksViews } from "@/addons/generated/blocks";
import { shopViews } from "@/addons/generated/shop";
import { installedViews, slotFor } from "@/app/_lib/addon-views";
import type { BlockViews } from "@/components/blocks/types";
import type { ShopPage, ShopSlots, ShopViews } from "@/kit/shop";
import { matchPath } from "@/platform/addons/routes";
import { queryOf } from "@/platform/http/body";

export const ShopSlot: ReturnType<typeof slotFor<ShopSlots>> = slotFor<ShopSlots>(shopViews);

export async function findAddonPage(
  address: string,
): Promise<{ page: ShopPage; props: ComponentProps<ShopPage["View"]> } | null> {
  const pageIn = ({ pages = [] }: ShopViews): ShopPage | undefined =>
    pages.find(({ path }) => matchPath(path, address));
  const [found] = await installedViews(shopViews, pageIn, () => true);
  const page = found && pageIn(found.views);
  return page
    ? {
        page,
        props: { ...found.props, params: matchPath(page.path, address) ?? {}, query: queryOf(address) },
      }
    : null;
}

export async function addonTabs(): Promise<{ href: string; label: string }[]> {
  return (await installedViews(shopViews, ({ pages }) => pages)).flatMap(
    ({ views: { pages = [] }, props: { t } }) =>
      pages.flatMap(({ isInAccount, path, title }) => (isInAccount ? [{ href: path, label: t(title) }] : [])),
  );
}

export async function installedBlockViews(): Promise<Record<string, BlockViews>> {
  return Object.fromEntries((await installedViews(blocksViews)).map(({ name, views }) => [name, views]));
}
