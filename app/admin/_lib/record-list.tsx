import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import type { Choice } from "@/components/admin/form/fields";
import { type DrawerField, SpecDrawer } from "@/components/admin/form/spec-form";
import { DataList, type DataListProps } from "@/components/admin/list/data-list";
import type { BulkResult } from "@/components/admin/list/types";
import type { Outcome } from "@/components/ui/failure";
import type { VatCategory } from "@/modules/base/tax/vat-categories";
import { patched } from "@/platform/values/collections";
import { formatMoney } from "@/platform/language/format";
import { moneyText } from "@/platform/numbers/money";
import { countryChoices } from "@/platform/places/countries";
import { placeName, type Zone } from "@/platform/places/places";
import type { RecordStore, Stored } from "@/platform/records/records";
import type { Screen } from "./admin-page";
import { siteOptions } from "./content-site";
import { recordId, type Saved } from "./staff";

export interface RecordListSpec<Fields> extends Pick<
  DataListProps<Stored<Fields>>,
  "columns" | "actions" | "bulk" | "groupings" | "dateLabel"
> {
  kind: RecordStore<Fields>;
  /** The list's address, and the group of its messages. */
  href: string;
  words: "taxes" | "taxRegions" | "delivery" | "promotions" | "aliases";
  icon: LucideIcon;
  fields: DrawerField[];
  save(id: number | null, input: object): Promise<Outcome<Saved>>;
  remove(ids: number[]): Promise<Outcome<BulkResult>>;
  /** Given the listed records, adds what the columns need beyond them. */
  onListed?(records: Stored<Fields>[]): Promise<void>;
}

/** A list of short records, each edited in a drawer. */
export async function recordList<Fields extends { name: string }>(
  { actor, t, query }: Screen,
  spec: RecordListSpec<Fields>,
): Promise<ReactNode> {
  const { kind, href, words, icon, fields, columns, bulk = [] } = spec;
  const open = query.edit && query.edit !== "new" ? await kind.get(actor, recordId(query.edit)) : null;
  const listed = await kind.browse(actor, query);
  await spec.onListed?.(listed.items);
  return (
    <>
      <DataList
        listed={listed}
        columns={columns}
        actions={spec.actions}
        groupings={spec.groupings}
        dateLabel={spec.dateLabel}
        title={t(`places.${words}`)}
        text={listed.total > 0 ? t(`${words}.text`) : undefined}
        create={{ label: t(`${words}.add`), href: `${href}?edit=new` }}
        empty={{ icon, title: t(`${words}.emptyTitle`), text: t(`${words}.text`) }}
        nameOf={({ name }) => name}
        hrefOf={({ id }) => `${href}?edit=${id}`}
        bulk={[
          ...bulk,
          {
            label: t("kit.delete"),
            verb: "deleted",
            action: spec.remove,
            warning: t(words === "aliases" ? "aliases.deleteWarning" : "kit.ordersKeep"),
          },
        ]}
      />
      {query.edit && (
        <SpecDrawer
          key={query.edit}
          title={open?.name ?? t(`${words}.add`)}
          fields={fields}
          initial={patched(kind.blank, open ?? {})}
          version={open?.version}
          save={spec.save.bind(null, open?.id ?? null)}
          done={t(`${words}.saved`)}
          closeHref={href}
        />
      )}
    </>
  );
}

export function taxOptions({ visit }: Screen): Choice<number>[] {
  return visit.taxBook.taxes.map(({ id, name }) => ({ value: id, label: name }));
}

export function vatCategoryOptions({ t }: Screen, categories: readonly VatCategory[]): Choice<string>[] {
  return [
    { value: "", label: t("taxes.vatCategories.auto") },
    ...categories.map((value) => ({ value, label: t(`taxes.vatCategories.${value}`) })),
  ];
}

function firstFew({ t }: Screen, all: string[]): string {
  const names = all.slice(0, 3).join(", ");
  return all.length > 3 ? t("zones.more", { names, count: all.length - 3 }) : names;
}

export function zoneText(screen: Screen, { places, postcodes }: Zone): string {
  const names = places.map((place) => placeName(place, screen.visit.language));
  const where = firstFew(screen, names) || screen.t("zones.everywhere");
  return postcodes.length > 0 ? `${where}: ${firstFew(screen, postcodes)}` : where;
}

export function zoneFields({ t, visit }: Screen): DrawerField[] {
  return [
    { kind: "places", path: "places", label: t("zones.where"), countries: countryChoices(visit.language) },
    { kind: "list", path: "postcodes", label: t("zones.postcodes"), hint: t("zones.postcodesHint") },
  ];
}

export function shopMoney({ visit: { shop, language } }: Screen, amount: string): string {
  return formatMoney(moneyText(amount, shop.currency), shop.currency.code, language);
}

/** Shown only when there is more than one site. */
export async function siteField({ t }: Screen): Promise<DrawerField[]> {
  const sites = await siteOptions();
  return sites.length > 1
    ? [
        {
          kind: "select",
          path: "siteId",
          label: t("sites.site"),
          choices: [{ value: null, label: t("sites.all") }, ...sites],
        },
      ]
    : [];
}
