import type { ReactNode } from "react";
import { PropertyDrawer } from "@/components/admin/catalog/property-drawer";
import type { RecordNames } from "@/components/admin/form/records-field";
import { BLANK_PROPERTY, getProperty } from "@/modules/goods/catalog/properties/define";
import {
  isLink,
  itemsOf,
  LINK_TARGETS,
  type Property,
  type PropertyFields,
  valueOf,
} from "@/modules/goods/catalog/properties/types";
import { namesFor } from "@/modules/office/palette/look-up";
import { distinct, patched } from "@/platform/values/collections";
import { removeProperty, saveProperty } from "../_actions/trade";
import type { Screen } from "./admin-page";
import { deleteButton } from "./parts";
import { recordId } from "./staff";

/** The names of all the records that these values, or these properties' defaults, link to. */
export async function linkedNames(
  { actor }: Screen,
  properties: Property[],
  values: unknown[] = [],
  productIds: number[] = [],
): Promise<RecordNames> {
  const names: RecordNames = {};
  for (const target of LINK_TARGETS) {
    const links = properties.filter((property) => isLink(property) && property.linkTo === target);
    const ids = links.flatMap((property) =>
      [{}, ...values].flatMap((one) => itemsOf(valueOf(property, one)).map(Number)),
    );
    for (const { id, label } of await namesFor(
      actor,
      target,
      target === "product" ? [...ids, ...productIds] : ids,
    ))
      names[`${target} ${id}`] = label;
  }
  return names;
}

/** Open while the address has `?property=`. A new one belongs to `owner`. */
export async function propertyDrawer(
  screen: Screen,
  owner: { categoryId: number } | { productId: number },
  closeHref: string,
): Promise<ReactNode> {
  const { actor, t, query } = screen;
  if (!query.property) return null;
  const open = query.property === "new" ? null : await getProperty(actor, recordId(query.property));
  return (
    <PropertyDrawer
      key={query.property}
      initial={patched<PropertyFields>({ ...BLANK_PROPERTY, ...owner }, open ?? {})}
      version={open?.version}
      save={saveProperty.bind(null, open?.id ?? null)}
      names={await linkedNames(screen, distinct([open]))}
      closeHref={closeHref}
    >
      {open &&
        deleteButton(
          { ...screen, id: open.id },
          {
            name: open.name,
            warning: t("properties.deleteWarning"),
            action: removeProperty,
            list: closeHref,
          },
        )}
    </PropertyDrawer>
  );
}
