"use client";

import { createContext, use, type ReactNode } from "react";
import { withPrefix } from "@/platform/language/languages";

const Prefix = createContext("");

export function LanguagePrefix({ prefix, children }: { prefix: string; children: ReactNode }): ReactNode {
  return <Prefix value={prefix}>{children}</Prefix>;
}

export function usePrefix(): string {
  return use(Prefix);
}

/** Gives a path its address in the reader's language. */
export function useLocalHref(href: string): string {
  return withPrefix(usePrefix(), href);
}
