"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Panel } from "@/components/ui/panel";
import type { CategoryChoice } from "@/modules/goods/catalog/browse";
import type { Picture } from "@/modules/base/media/picture";
import type { OwnRuleText } from "@/modules/goods/quantity/input";
import { NumberField, SelectField, TextField } from "../form/fields";
import { ImagesField } from "../form/images-field";
import { RecordPage, type RecordFormProps } from "../form/record-page";
import { useRecordForm } from "../form/use-record-form";
import type { SeoFields } from "@/modules/goods/catalog/seo-values";
import { SearchPanel, type SearchAddress } from "../seo/search-preview";
import { QuantityLimits } from "./quantity-limits";

export interface CategoryValues extends SeoFields {
  name: string;
  description: string;
  parentId: number | null;
  position: string;
  image: Picture | null;
  quantityRule: OwnRuleText;
}

export function CategoryForm({
  initial,
  version,
  save,
  parents,
  address,
  children,
  ...page
}: RecordFormProps<CategoryValues> & {
  children?: ReactNode;
  parents: CategoryChoice[];
  address: SearchAddress;
}): ReactNode {
  const t = useTranslations("admin");
  const form = useRecordForm({
    initial,
    version,
    save,
    toInput: ({ image, position, ...fields }) => ({
      ...fields,
      imageId: image && image.id,
      position: position === undefined ? undefined : Number(position),
    }),
    done: t(version ? "categories.saved" : "categories.created"),
    onSaved: ({ id }) => (version ? undefined : `/admin/categories/${id}`),
  });
  const aside = (
    <>
      <Panel title={t("products.organisation")} className="space-y-4">
        <SelectField
          path="parentId"
          label={t("categories.parent")}
          choices={[
            { value: null, label: t("kit.none") },
            ...parents.map(({ id, label }) => ({ value: id, label })),
          ]}
        />
        <NumberField path="position" label={t("categories.position")} hint={t("categories.positionHint")} />
      </Panel>
      <Panel title={t("categories.picture")}>
        <ImagesField path="image" errorPath="imageId" single />
      </Panel>
    </>
  );
  return (
    <RecordPage
      {...page}
      form={form}
      title={initial.name || t("categories.new")}
      back="/admin/categories"
      aside={aside}
    >
      <Panel className="space-y-4">
        <TextField path="name" label={t("products.name")} />
        <TextField path="description" label={t("products.description")} rows={3} />
      </Panel>
      <Panel title={t("limits.title")} className="space-y-4">
        <p className="text-sm text-muted">{t("categories.limitsHint")}</p>
        <QuantityLimits
          path="quantityRule"
          inherited={parents.find(({ id }) => id === form.values.parentId)?.rules ?? []}
          withCounting
        />
      </Panel>
      {children}
      <SearchPanel {...address} values={form.values} description={form.values.description} />
    </RecordPage>
  );
}
