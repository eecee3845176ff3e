"use client";

import { createContext, type ReactNode, use } from "react";
import { Link } from "@/components/ui/link";

const DeliveryUrl = createContext<string | null>(null);

/** Tells every price on the page where the site explains its delivery charges. */
export function DeliveryPage({ url, children }: { url: string | null; children: ReactNode }): ReactNode {
  return <DeliveryUrl value={url}>{children}</DeliveryUrl>;
}

/** Plain text on a site that has no delivery page. */
export function DeliveryLink({ children }: { children: ReactNode }): ReactNode {
  const url = use(DeliveryUrl);
  if (!url) return children;
  return (
    <Link href={url} className="inline-block py-1 underline underline-offset-2 hover:text-ink">
      {children}
    </Link>
  );
}
