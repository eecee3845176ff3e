import type { Metadata } from "next";
import { NextIntlClientProvider } from "next-intl";
import { getMessages } from "next-intl/server";
import type { ReactNode } from "react";
import { currentVisit } from "@/app/_lib/visit";
import { signOut } from "@/app/(shop)/_actions/sign-in";
import { PulseProvider } from "@/components/admin/frame/pulse";
import { Shell } from "@/components/admin/frame/shell";
import { ListPreferencesProvider } from "@/components/admin/list/preferences";
import { DeveloperLink } from "@/components/ui/developer-link";
import type { Messages } from "@/messages";
import { listPreferences } from "@/modules/office/accounts/list-views";
import { pulseOf } from "@/modules/office/conversations/inbox";
import { isStaff, permissionsOf } from "@/platform/access/access";
import { removeListView, saveListColumns, saveListView } from "./_actions/lists";
import { addonPlaces } from "./_lib/addons";
import "./admin.css";

export const dynamic = "force-dynamic";

export const metadata: Metadata = { robots: { index: false }, icons: "/icon.svg" };

/** Only the frame. A layout is not rendered again on every navigation, so each page checks access itself. */
export default async function AdminLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { actor, site, language } = await currentVisit();
  const { errors, mail, addons, ...forScripts } = (await getMessages()) as Messages & { addons: unknown };
  return (
    <html lang={language}>
      <body>
        <NextIntlClientProvider messages={forScripts}>
          {actor.kind === "user" && isStaff(actor) ? (
            <PulseProvider initial={await pulseOf(actor)}>
              <Shell
                shopName={site.name}
                userName={actor.name}
                permissions={permissionsOf(actor)}
                addonPlaces={await addonPlaces(actor)}
                onSignOut={signOut}
              >
                <ListPreferencesProvider
                  stored={await listPreferences(actor)}
                  actions={{
                    saveView: saveListView,
                    removeView: removeListView,
                    saveColumns: saveListColumns,
                  }}
                >
                  {children}
                </ListPreferencesProvider>
                <DeveloperLink />
              </Shell>
            </PulseProvider>
          ) : (
            <main>{children}</main>
          )}
        </NextIntlClientProvider>
      </body>
    </html>
  );
}
