import { getTranslations } from "next-intl/server";
import { orderList } from "@/app/(shop)/_actions/rows";
import { trimList } from "@/app/(shop)/_actions/trade";
import { accountMetadata } from "@/app/(shop)/_lib/private-title";
import { AddAll } from "@/components/shop/rows/add-all";
import { Image } from "@/components/ui/image";
import { Link } from "@/components/ui/link";
import { Panel } from "@/components/ui/panel";
import { PlainForm } from "@/components/ui/plain-form";
import { findOwnList } from "@/modules/selling/buying/lists";
import { parseId } from "@/platform/input/fields";
import { accountPage } from "../../_lib/account-page";
import { NotYours } from "../../_lib/not-yours";

export const generateMetadata = accountMetadata("title");

export default accountPage<"id">("lists", async (visit, { params }) => {
  const [t, list] = await Promise.all([
    getTranslations(),
    findOwnList(visit, parseId((await params).id) ?? 0),
  ]);
  if (!list) return <NotYours />;
  const id = String(list.id);
  return (
    <div className="space-y-4">
      <Panel
        title={list.name || t("lists.wishlist")}
        aside={
          list.name && (
            <PlainForm
              action={trimList}
              hidden={{ id }}
              submit={t("lists.delete")}
              tone="quiet"
              size="small"
            />
          )
        }
      >
        {list.lines.length === 0 && <p className="text-sm text-muted">{t("lists.emptyText")}</p>}
        <ul className="-my-3 divide-y divide-line text-sm">
          {list.lines.map(({ variantId, name, url, picture, unit, quantity }) => (
            <li key={variantId} className="flex items-center gap-3 py-3">
              <Image
                picture={picture}
                alt=""
                sizes="56px"
                className="size-14 shrink-0 rounded-control object-cover"
              />
              <div className="min-w-0 flex-1">
                {url ? (
                  <Link href={url} className="font-medium hover:underline">
                    {name}
                  </Link>
                ) : (
                  name
                )}
                <p className="text-muted">
                  {url
                    ? quantity && t("units.amount", { unit, count: Number(quantity) })
                    : t("product.soldOutText")}
                </p>
              </div>
              <PlainForm
                action={trimList}
                hidden={{ id, variantId: String(variantId) }}
                submit={
                  <>
                    {t("cart.remove")}
                    <span className="sr-only"> {name}</span>
                  </>
                }
                tone="quiet"
                size="small"
              />
            </li>
          ))}
        </ul>
      </Panel>
      {list.lines.length > 0 && <AddAll action={orderList} id={list.id} label={t("lists.addAll")} />}
    </div>
  );
});
