import { cache, type ComponentType, type ReactNode } from "react";
import type { AddonViewProps, SlotViews } from "@/kit/shop";
import { installedAddons } from "@/platform/addons/registry";
import { addonText } from "@/platform/addons/text";
import { currentVisit, personalVisit } from "./visit";

export const currentAddons: () => Promise<string[]> = cache(async () =>
  (await installedAddons()).map(({ name }) => name),
);

/** The views of the installed add-ons, in dependency order, each with what its components need. */
export async function installedViews<Views>(
  all: Record<string, Views>,
  isWanted: (views: Views) => unknown = () => true,
  needsPerson: (views: Views) => unknown = () => false,
): Promise<{ name: string; views: Views; props: AddonViewProps }[]> {
  if (!Object.values(all).some(isWanted)) return [];
  const wanted = (await currentAddons()).flatMap((name) => {
    const views = all[name];
    return views && isWanted(views) ? [{ name, views }] : [];
  });
  const visit = await (wanted.some(({ views }) => needsPerson(views)) ? personalVisit() : currentVisit());
  return wanted.map(({ name, views }) => ({
    name,
    views,
    props: { visit, t: addonText(name, visit.language, visit.site.languages[0]) },
  }));
}

/** Makes the component that renders what add-ons put in a named slot. */
export function slotFor<Slots>(
  all: Record<string, { slots?: SlotViews<Slots>; isImpersonal?: boolean }>,
): <Name extends keyof Slots>(props: { name: Name } & Slots[Name]) => Promise<ReactNode> {
  return async function Slot({ name, ...given }) {
    const filled = await installedViews(
      all,
      ({ slots }) => slots?.[name],
      ({ isImpersonal }) => !isImpersonal,
    );
    return filled.map(({ name: addon, views, props }) => {
      const View = views.slots?.[name] as ComponentType<AddonViewProps>;
      return <View key={addon} {...given} {...props} />;
    });
  };
}
