import { useEffect, useState, type ChangeEvent } from "react";
import type { Failure } from "./failure";

export type Entries = Record<string, string>;

export interface EntryProps {
  name: string;
  defaultValue: string;
  onChange(event: ChangeEvent<HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement>): void;
}

export interface EntryForm {
  input(name: string): EntryProps;
  /** The refusal for a field, until the field is edited. */
  error(name: string): string | undefined;
}

/** What a refused form gets back: its entries as they were sent, and what was wrong. */
export interface Refused {
  entries: Entries;
  failure: Failure;
}

/** Keeps a plain form's entries through a refusal, with or without scripts, and moves to the first error. */
export function useEntries(initial: Entries, refused: Refused | null): EntryForm {
  const [edited, setEdited] = useState<{ since: Refused | null; names: string[] }>({
    since: null,
    names: [],
  });
  const editedNames = edited.since === refused ? edited.names : [];
  useEffect(() => {
    if (refused) document.querySelector<HTMLElement>("main [aria-invalid]")?.focus();
  }, [refused]);
  return {
    input: (name) => ({
      name,
      defaultValue: refused?.entries[name] ?? initial[name] ?? "",
      onChange: () => setEdited({ since: refused, names: [...new Set([...editedNames, name])] }),
    }),
    error: (name) => (editedNames.includes(name) ? undefined : refused?.failure.fields[name]),
  };
}
