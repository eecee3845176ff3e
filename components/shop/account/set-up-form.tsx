"use client";

import type { ReactNode } from "react";
import { PlainForm, type PlainFormProps } from "@/components/ui/plain-form";
import { useBrowserZone } from "@/components/ui/use-browser-zone";

/** Offers the browser's time zone, unless the shop has already left UTC. */
export function SetUpForm({ shopZone, ...form }: PlainFormProps & { shopZone: string }): ReactNode {
  const own = useBrowserZone();
  const isOffered = form.fields?.some(({ choices }) => choices?.some(({ value }) => value === own));
  return (
    <PlainForm {...form} initial={{ timeZone: shopZone === "UTC" && own && isOffered ? own : shopZone }} />
  );
}
