"use client";

import NextLink from "next/link";
import type { ComponentProps, ReactNode } from "react";
import { useLocalHref } from "./language-prefix";

export type LinkProps = ComponentProps<typeof NextLink> & { href: string };

/** Pages are rendered for each visitor, so prefetching every link in view would only cost the server. */
export function Link({ href, ...props }: LinkProps): ReactNode {
  return <NextLink prefetch={false} href={useLocalHref(href)} {...props} />;
}
