import type { ReactNode } from "react";
import { Band, type ShopViews, type AddonViewProps } from "@/kit/shop";
import { loadTally } from "./tally";

async function Greeting({ t }: AddonViewProps): Promise<ReactNode> {
  return (
    <Band>
      <h1 className="font-display text-3xl">{(await loadTally()).greeting}</h1>
      <p className="mt-2 text-muted">{t("intro")}</p>
    </Band>
  );
}

export default {
  pages: [{ path: "/example-addon", access: "public", title: "title", isIndexed: true, View: Greeting }],
} satisfies ShopViews;
