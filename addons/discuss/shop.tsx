import type { ReactNode } from "react";
import { can } from "@/kit";
import type { AddonViewProps, ShopViews } from "@/kit/shop";
import { loadSettings } from "./settings";
import { Launcher } from "./views/launcher";
import { wordsOf } from "./words";

async function LiveChat({ t, visit }: AddonViewProps): Promise<ReactNode> {
  // Hidden from staff: they answer chats, and their button to edit the page is in the same corner.
  if (can(visit.actor, "enquiries") || !(await loadSettings()).liveChat) return null;
  return <Launcher words={wordsOf(t, "chat")} />;
}

export default { slots: { "page.end": LiveChat }, isImpersonal: true } satisfies ShopViews;
