import type { ReactNode } from "react";
import { formatQuantity, keptForPages } from "@/kit";
import { type AddonViewProps, Link, Notice, type ShopSlots, type ShopViews } from "@/kit/shop";
import { AccountPage } from "./account-page";
import { findPacks } from "./packs";
import { ACCOUNT_PAGE } from "./routes";

async function PackNote({ t, visit, variantId }: AddonViewProps & { variantId: number }): Promise<ReactNode> {
  const pack = (await keptForPages("credit packs", findPacks)).find((one) => one.variantId === variantId);
  if (!pack) return null;
  return (
    <Notice tone="success" className="mt-4">
      {t("packNote", { credits: formatQuantity(pack.credits, visit.language), service: pack.service })}{" "}
      <a href={pack.privacyUrl} rel="noopener" className="underline">
        {t("privacy")}
      </a>
    </Notice>
  );
}

async function OrderNote({ t, order }: AddonViewProps & ShopSlots["order.details"]): Promise<ReactNode> {
  const packs = await findPacks();
  if (!order.lines.some((line) => packs.some(({ variantId }) => variantId === line.variantId))) return null;
  return (
    <Notice tone="info" className="mt-4">
      {t("orderNote")}{" "}
      <Link href={ACCOUNT_PAGE} className="link">
        {t("tab")}
      </Link>
    </Notice>
  );
}

export default {
  pages: [{ path: ACCOUNT_PAGE, access: "signedIn", isInAccount: true, title: "tab", View: AccountPage }],
  slots: { "product.details": PackNote, "order.details": OrderNote },
  isImpersonal: true,
} satisfies ShopViews;
