import { blocksViews } from "@/addons/generated/blocks";
import { shopViews } from "@/addons/generated/shop";
import { installedViews, slotFor } from "@/app/_lib/addon-views";
import type { BlockViews } from "@/components/blocks/types";
import type { AddonViewProps, ShopPage, ShopSlots, ShopViews } from "@/kit/shop";
import { matchPath } from "@/platform/addons/routes";

export const ShopSlot: ReturnType<typeof slotFor<ShopSlots>> = slotFor<ShopSlots>(shopViews);

export async function findAddonPage(
  address: string,
): Promise<{ page: ShopPage; props: AddonViewProps & { params: Record<string, string> } } | null> {
  const pageIn = ({ pages = [] }: ShopViews): ShopPage | undefined =>
    pages.find(({ path }) => matchPath(path, address));
  const [found] = await installedViews(shopViews, pageIn);
  const page = found && pageIn(found.views);
  return page ? { page, props: { ...found.props, params: matchPath(page.path, address) ?? {} } } : null;
}

export async function installedBlockViews(): Promise<Record<string, BlockViews>> {
  return Object.fromEntries((await installedViews(blocksViews)).map(({ name, views }) => [name, views]));
}
