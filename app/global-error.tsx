"use client";

import { NextIntlClientProvider } from "next-intl";
import type { ReactNode } from "react";
import { FaultPage } from "@/components/ui/fault-page";
import messages from "@/messages/en/problems.json";
import "./(shop)/shop.css";

/** Shown when not even a layout could render, as when the database is down. The language is unknown then. */
export default function GlobalError({ error }: { error: Error & { digest?: string } }): ReactNode {
  return (
    <html lang="en">
      <body>
        <title>{messages.faultTitle}</title>
        <NextIntlClientProvider locale="en" timeZone="UTC" messages={{ problems: messages }}>
          <main>
            <FaultPage error={error} />
          </main>
        </NextIntlClientProvider>
      </body>
    </html>
  );
}
