"use client";

import { Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Button, ButtonLink } from "@/components/ui/button";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import type { CategoryChoice } from "@/modules/goods/catalog/browse";
import type { Property } from "@/modules/goods/catalog/properties/types";
import { UNITS } from "@/modules/goods/catalog/units";
import { CheckField, type Choice, GroupError, NumberField, SelectField, TextField } from "../form/fields";
import { ImagesField } from "../form/images-field";
import { type RecordFormProps, RecordPage } from "../form/record-page";
import { type RecordNames, RecordsField } from "../form/records-field";
import { RichTextField } from "../form/rich-text-field";
import { SeveralField } from "../form/several-field";
import { useRecordForm } from "../form/use-record-form";
import { Drawer } from "../kit/drawer";
import { type SearchAddress, SearchPanel } from "../seo/search-preview";
import { OnSiteField } from "../settings/site-fields";
import { OptionsEditor } from "./options-editor";
import { productInput, type ProductValues, variantLabel } from "./product-values";
import { PropertyFieldList } from "./property-fields";
import { PropertyLinks } from "./property-links";
import { QuantityLimits, readableRule } from "./quantity-limits";
import { TagsField } from "./tags-field";
import { VariantGrid } from "./variant-grid";

export interface ProductFormProps extends RecordFormProps<ProductValues> {
  sites: Choice[];
  taxes: Choice<number>[];
  /** The properties of every category, and this product's own. */
  properties: Property[];
  /** A pricelist on which an import gave it a sale price or a tier. */
  specialPriceListId?: number;
  names: RecordNames;
  /** Null until the product is saved. */
  href: string | null;
  address: SearchAddress;
  categories: CategoryChoice[];
  currency: string;
}

export function ProductForm({
  initial,
  version,
  save,
  categories,
  currency,
  sites,
  taxes,
  properties,
  specialPriceListId,
  names,
  href,
  address,
  ...page
}: ProductFormProps): ReactNode {
  const t = useTranslations("admin");
  const form = useRecordForm({
    initial,
    version,
    save,
    toInput: productInput,
    done: t(version ? "products.saved" : "products.created"),
    onSaved: ({ id }) => (version ? undefined : `/admin/products/${id}`),
  });
  const { values } = form;
  const [openRow, setOpenRow] = useState<number | null>(null);
  const openVariant = values.variants[openRow ?? -1];
  const inherited = categories.find(({ id }) => id === values.categoryId)?.rules ?? [];
  const lineage = categories.find(({ id }) => id === values.categoryId)?.lineage ?? [];
  const ofProduct = properties.filter(({ categoryId, productId }) =>
    categoryId ? lineage.includes(categoryId) : !productId,
  );
  const ofShop = ofProduct.filter(({ categoryId }) => !categoryId);
  const ofVariants = properties.filter(({ productId }) => productId);
  const keptIds = new Set(values.variants.map(({ id }) => id));
  const dropped = initial.variants.filter(({ id }) => id && !keptIds.has(id));
  const compareAtField = (row: number): ReactNode => (
    <NumberField
      path={`variants.${row}.compareAtPrice`}
      label={t("products.compareAt")}
      aside={currency}
      hint={t("products.compareAtHint")}
      emptyIsNull
    />
  );
  const aside = (
    <>
      <Panel title={t("products.status")} className="space-y-2">
        <CheckField path="published" label={t("products.published")} hint={t("products.publishedHint")} />
        <CheckField path="featured" label={t("products.featured")} hint={t("products.featuredHint")} />
      </Panel>
      <Panel title={t("products.organisation")} className="space-y-4">
        <SelectField
          path="categoryId"
          label={t("products.category")}
          choices={[
            { value: null, label: t("kit.none") },
            ...categories.map(({ id, label }) => ({ value: id, label })),
          ]}
        />
        <TextField path="brand" label={t("products.brand")} />
        <TagsField />
        <OnSiteField sites={sites} />{" "}
      </Panel>
      <Panel title={t("products.charges")} className="space-y-4">
        {taxes.length > 0 && (
          <SeveralField
            path="taxIds"
            label={t("places.taxes")}
            choices={taxes}
            prompt={t("taxRegions.addTax")}
          />
        )}
        <CheckField
          path="needsDelivery"
          label={t("products.needsDelivery")}
          hint={t("products.needsDeliveryHint")}
        />{" "}
      </Panel>
      <Panel>
        <RecordsField
          path="relatedIds"
          kind="product"
          isMany
          label={t("products.related")}
          hint={t("products.relatedHint")}
          names={names}
        />
      </Panel>
    </>
  );
  return (
    <RecordPage
      {...page}
      form={form}
      title={initial.name || t("products.new")}
      back="/admin/products"
      aside={aside}
    >
      <Panel className="space-y-4">
        <TextField path="name" label={t("products.name")} />
        <RichTextField path="description" label={t("products.description")} />
      </Panel>
      <Panel title={t("images.title")}>
        <ImagesField path="images" errorPath="imageIds" />
      </Panel>
      <Panel title={t("products.pricing")}>
        <div className="grid gap-4 sm:grid-cols-3">
          <NumberField path="listPrice" label={t("products.listPrice")} aside={currency} />
          <NumberField
            path="cost"
            label={t("products.cost")}
            aside={currency}
            hint={t("products.costHint")}
          />
          <SelectField
            path="unit"
            label={t("products.unit")}
            choices={UNITS.map((unit) => ({ value: unit, label: t(`products.units.${unit}`) }))}
          />
          {values.variants.length === 1 && compareAtField(0)}
          <TextField
            path="content"
            label={t("products.content")}
            hint={t(
              values.variants.some(({ content }) => content)
                ? "products.contentOverridden"
                : "products.contentHint",
            )}
            className={values.variants.length === 1 ? "sm:col-span-2" : "sm:col-span-3"}
          />
        </div>
        {specialPriceListId && (
          <p className="mt-4 text-sm text-muted">
            {t("products.hasSpecialPrices")}{" "}
            <Link href={`/admin/pricelists/${specialPriceListId}`} className="link">
              {t("products.openPricelist")}
            </Link>
          </p>
        )}
      </Panel>
      <Panel title={t("limits.title")}>
        <QuantityLimits path="quantityRule" inherited={inherited} withCounting={values.variants.length > 1} />
      </Panel>
      <Panel title={t("variants.title")} className="space-y-4">
        <OptionsEditor />
        {form.isDirty && dropped.length > 0 && (
          <Notice tone="caution">
            {t("variants.dropping", {
              count: dropped.length,
              names: dropped.slice(0, 5).map(variantLabel).join(", "),
            })}
          </Notice>
        )}
        <VariantGrid form={form} saved={initial.variants} onOpen={setOpenRow} />
        <GroupError path="variants" />
        {href && (values.variants.length > 1 || ofVariants.length > 0) && (
          <div className="space-y-2 border-t border-line pt-4">
            <p className="text-sm text-muted">{t("properties.variantHint")}</p>
            <PropertyLinks properties={ofVariants} href={href} />
          </div>
        )}
      </Panel>
      <Panel title={t("properties.title")} className="space-y-4">
        <PropertyFieldList properties={ofProduct} path="properties" names={names} />
        {href && ofShop.length > 0 && (
          <div className="space-y-2">
            <p className="text-sm text-muted">{t("properties.shopHint")}</p>
            <PropertyLinks properties={ofShop} href={href} canAdd={false} />
          </div>
        )}
        {href && initial.categoryId ? (
          <ButtonLink href={`${href}?property=new&for=category`} scroll={false} tone="secondary" size="small">
            <Plus aria-hidden className="size-4" /> {t("properties.addToCategory")}
          </ButtonLink>
        ) : (
          <p className="text-sm text-muted">{t("properties.needsCategory")}</p>
        )}
      </Panel>
      <SearchPanel
        {...address}
        values={values}
        description={values.description.replace(/<[^>]*>/g, " ").replaceAll("&amp;", "&")}
      />
      {openVariant && (
        <Drawer
          title={variantLabel(openVariant) || values.name || t("variants.only")}
          onClose={() => setOpenRow(null)}
          footer={
            <Button type="button" onClick={() => setOpenRow(null)}>
              {t("form.done")}
            </Button>
          }
        >
          <Panel className="space-y-4">
            <div className="grid grid-cols-2 gap-4">
              <TextField path={`variants.${openRow}.barcode`} label={t("variants.barcode")} emptyIsNull />
              <NumberField
                path={`variants.${openRow}.weightGrams`}
                label={t("variants.weight")}
                emptyIsNull
              />
            </div>
            {values.variants.length > 1 && compareAtField(openRow ?? 0)}
            <TextField
              path={`variants.${openRow}.content`}
              label={t("products.content")}
              hint={t("variants.contentHint")}
              placeholder={values.content}
            />
            <CheckField path={`variants.${openRow}.backorder`} label={t("variants.backorder")} />
            <PropertyFieldList
              properties={ofVariants}
              path={`variants.${openRow}.properties`}
              names={names}
            />
          </Panel>
          <Panel title={t("limits.title")}>
            <QuantityLimits
              path={`variants.${openRow}.quantityRule`}
              inherited={[readableRule(values.quantityRule), ...inherited]}
            />
          </Panel>
          <Panel title={t("variants.picture")}>
            <ImagesField
              path={`variants.${openRow}.image`}
              errorPath={`variants.${openRow}.imageId`}
              single
            />
          </Panel>
        </Drawer>
      )}
    </RecordPage>
  );
}
