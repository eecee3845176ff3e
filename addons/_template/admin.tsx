import type { ReactNode } from "react";
import { type AdminViews, PageHeader, Panel } from "@/kit/admin";
import type { AddonViewProps } from "@/kit/shop";
import { loadTally } from "./tally";

async function Tally({ t }: AddonViewProps): Promise<ReactNode> {
  return <Panel title={t("title")}>{t("tally", { count: (await loadTally()).count })}</Panel>;
}

function TallyScreen(props: AddonViewProps): ReactNode {
  return (
    <>
      <PageHeader title={props.t("title")} />
      <Tally {...props} />
    </>
  );
}

export default {
  screens: [{ path: "tally", access: "orders", title: "title", View: TallyScreen }],
  slots: { dashboard: Tally },
} satisfies AdminViews;
