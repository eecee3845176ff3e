import { getMessages } from "next-intl/server";
import type { ReactNode } from "react";
import { AddedMessages } from "@/components/ui/added-messages";
import type { Messages } from "@/messages";

type Namespace = keyof Messages;

/** What client components read. Messages travel with every page, so a page gets only the sets that it needs. */
const NAMESPACES = {
  /** The header, the footer, the error page and the forms of page blocks. */
  everyPage: ["frame", "problems", "priceCode", "home", "address"],
  buyBox: ["product", "quantity", "units"],
  orderGrid: ["grid", "rows", "order"],
  /** The cart, checkout and account, which are never cached and not where a visitor lands. */
  privatePage: [
    "product",
    "quantity",
    "units",
    "grid",
    "rows",
    "order",
    "cart",
    "checkout",
    "payment",
    "quickOrder",
    "messages",
  ],
} satisfies Record<string, Namespace[]>;

export type MessageSet = keyof typeof NAMESPACES;

export async function messagesForScripts(set: MessageSet): Promise<Partial<Messages>> {
  const messages = await getMessages();
  return Object.fromEntries(NAMESPACES[set].map((name) => [name, messages[name]]));
}

export async function ScriptMessages({
  set,
  children,
}: {
  set: MessageSet;
  children: ReactNode;
}): Promise<ReactNode> {
  return <AddedMessages messages={await messagesForScripts(set)}>{children}</AddedMessages>;
}

export function PrivateLayout({ children }: { children: ReactNode }): ReactNode {
  return <ScriptMessages set="privatePage">{children}</ScriptMessages>;
}
