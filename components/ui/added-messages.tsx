"use client";

import { NextIntlClientProvider, useLocale, useMessages } from "next-intl";
import { type ReactNode, useMemo } from "react";
import type { Messages } from "@/messages";

export interface AddedMessagesProps {
  messages: Partial<Messages>;
  children: ReactNode;
}

/** Adds to the messages of the provider around it. A nested provider would replace them. */
export function AddedMessages({ messages, children }: AddedMessagesProps): ReactNode {
  const outer = useMessages();
  const all = useMemo(() => ({ ...outer, ...messages }), [outer, messages]);
  return (
    <NextIntlClientProvider locale={useLocale()} messages={all}>
      {children}
    </NextIntlClientProvider>
  );
}
