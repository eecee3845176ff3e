import { removeProduct, saveProduct } from "@/app/admin/_actions/catalog";
import { adminPage } from "@/app/admin/_lib/admin-page";
import { siteOptions } from "@/app/admin/_lib/content-site";
import { deleteButton, historyOf } from "@/app/admin/_lib/parts";
import { ProductForm } from "@/components/admin/catalog/product-form";
import { productValues } from "@/components/admin/catalog/product-values";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { categoryChoices } from "@/modules/goods/catalog/browse";
import { getProduct } from "@/modules/goods/catalog/products";
import { findProperties } from "@/modules/goods/catalog/properties/load";
import { loadImportedRules } from "@/modules/goods/pricing/imported-rules";
import { findPictures } from "@/modules/base/media/store";
import { originOf } from "@/modules/base/sites/shop";
import { defaultTaxIds } from "@/modules/base/tax/taxes";
import { distinct } from "@/platform/values/collections";
import { AdminSlot } from "../../_lib/addons";
import { linkedNames, propertyDrawer } from "../../_lib/properties";
import { taxOptions } from "../../_lib/record-list";

export default adminPage("catalog", async (screen) => {
  const { actor, visit, t, id } = screen;
  const product = id ? await getProduct(actor, id) : null;
  const imageIds = product
    ? distinct([...product.imageIds, ...product.variants.map(({ imageId }) => imageId)])
    : [];
  const actions = product && (
    <>
      {product.published && (
        <ButtonLink href={product.url} target="_blank" tone="secondary">
          {t("kit.viewInShop")}
        </ButtonLink>
      )}
      <ButtonLink href={`/admin/stock?product=${product.id}`} tone="secondary">
        {t("places.stock")}
      </ButtonLink>
      <ButtonLink href={`/admin/price-tester?variant=${product.variants[0]?.id}`} tone="secondary">
        {t("products.testPrice")}
      </ButtonLink>
      {deleteButton(screen, {
        name: product.name,
        warning: t("products.deleteWarning"),
        action: removeProduct,
        list: "/admin/products",
      })}
    </>
  );
  const properties = await findProperties({ OR: [{ productId: null }, { productId: id ?? 0 }] });
  const imported = id ? ((await loadImportedRules([id])).get(id) ?? []) : [];
  const current = imported.filter(({ endsAt }) => !endsAt || new Date(endsAt) > visit.now);
  const values = [product, ...(product?.variants ?? [])].map((one) => one?.properties ?? {});
  const owner =
    screen.query.for === "category" && product?.categoryId
      ? { categoryId: product.categoryId }
      : { productId: id ?? 0 };
  return (
    <>
      <ProductForm
        properties={properties}
        specialPriceListId={current[0]?.pricelistId}
        names={await linkedNames(screen, properties, values, product?.relatedIds)}
        href={product && `/admin/products/${id}`}
        initial={{
          ...productValues(product, await findPictures(imageIds, visit.language)),
          taxIds: product?.taxIds ?? (await defaultTaxIds()),
        }}
        taxes={taxOptions(screen)}
        address={{ url: product && originOf(visit.site) + product.url, siteName: visit.site.name }}
        version={product?.version}
        sites={await siteOptions()}
        save={saveProduct.bind(null, id)}
        categories={await categoryChoices(actor)}
        currency={visit.shop.currency.code}
        badges={product && !product.published && <Badge>{t("products.statuses.draft")}</Badge>}
        actions={actions}
        footer={
          <div className="space-y-4">
            {id && <AdminSlot name="product" id={id} />}
            {await historyOf(screen, "product")}
          </div>
        }
      />
      {await propertyDrawer(screen, owner, `/admin/products/${id}`)}
    </>
  );
});
