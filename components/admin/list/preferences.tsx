"use client";

import { createContext, type ReactNode, use, useState } from "react";
import type { Outcome } from "@/components/ui/failure";
import type { ListPreferences, SavedView } from "@/modules/office/accounts/list-views";

export interface PreferenceActions {
  saveView(view: Omit<SavedView, "id">): Promise<Outcome<unknown>>;
  removeView(id: number): Promise<Outcome<unknown>>;
  saveColumns(choice: { list: string; columns: string }): Promise<Outcome<unknown>>;
}

type Preferences = ListPreferences & PreferenceActions;

const PreferencesContext = createContext<Preferences | null>(null);

export function useListPreferences(): Preferences {
  const preferences = use(PreferencesContext);
  if (!preferences) throw new Error("A list can only be shown inside the back office's layout.");
  return preferences;
}

/** Gives every list, an add-on's too, the user's saved views and columns. */
export function ListPreferencesProvider({
  stored,
  actions,
  children,
}: {
  stored: ListPreferences;
  actions: PreferenceActions;
  children: ReactNode;
}): ReactNode {
  const [chosen, setChosen] = useState<ListPreferences["columns"]>({});
  const preferences: Preferences = {
    ...actions,
    views: stored.views,
    columns: { ...stored.columns, ...chosen },
    saveColumns(choice) {
      setChosen((before) => ({ ...before, [choice.list]: choice.columns }));
      return actions.saveColumns(choice);
    },
  };
  return <PreferencesContext value={preferences}>{children}</PreferencesContext>;
}
