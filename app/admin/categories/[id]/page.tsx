import { removeCategory, saveCategory } from "@/app/admin/_actions/catalog";
import { adminPage } from "@/app/admin/_lib/admin-page";
import { deleteButton, historyOf } from "@/app/admin/_lib/parts";
import { CategoryForm } from "@/components/admin/catalog/category-form";
import { PropertyLinks } from "@/components/admin/catalog/property-links";
import { ButtonLink } from "@/components/ui/button";
import { Panel } from "@/components/ui/panel";
import { categoryChoices } from "@/modules/goods/catalog/browse";
import { getCategory } from "@/modules/goods/catalog/categories";
import { findProperties } from "@/modules/goods/catalog/properties/load";
import { seoFieldsOf } from "@/modules/goods/catalog/seo-values";
import { findPicture } from "@/modules/base/media/store";
import { NO_RULE } from "@/modules/goods/quantity/input";
import { originOf } from "@/modules/base/sites/shop";
import { propertyDrawer } from "../../_lib/properties";

export default adminPage("catalog", async (screen) => {
  const { actor, visit, t, id } = screen;
  const category = id ? await getCategory(actor, id) : null;
  const {
    name = "",
    description = "",
    parentId = null,
    position = 0,
    imageId = null,
    quantityRule = NO_RULE,
  } = category ?? {};
  const actions = category && (
    <>
      <ButtonLink href={`/admin/products?category=${id}`} tone="secondary">
        {t("places.products")}
      </ButtonLink>
      {deleteButton(screen, {
        name,
        warning: t("categories.deleteWarning"),
        action: removeCategory,
        list: "/admin/categories",
      })}
    </>
  );
  const href = `/admin/categories/${id}`;
  return (
    <>
      <CategoryForm
        initial={{
          name,
          description,
          parentId,
          ...seoFieldsOf(category),
          position: String(position),
          image: await findPicture(imageId, visit.language),
          quantityRule,
        }}
        address={{ url: category && originOf(visit.site) + category.url, siteName: visit.site.name }}
        version={category?.version}
        save={saveCategory.bind(null, id)}
        parents={(await categoryChoices(actor)).filter((choice) => choice.id !== id)}
        actions={actions}
        footer={await historyOf(screen, "category")}
      >
        {id && (
          <Panel title={t("properties.title")} className="space-y-3">
            <p className="text-sm text-muted">{t("properties.categoryHint")}</p>
            <PropertyLinks properties={await findProperties({ categoryId: id })} href={href} />
          </Panel>
        )}
      </CategoryForm>
      {id && (await propertyDrawer(screen, { categoryId: id }, href))}
    </>
  );
});
