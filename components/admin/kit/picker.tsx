"use client";

import { Command } from "cmdk";
import { ChevronsUpDown, X } from "lucide-react";
import { useTranslations } from "next-intl";
import { Popover } from "radix-ui";
import { useEffect, useState, type ReactNode } from "react";
import { classes } from "@/components/ui/classes";
import type { ControlProps } from "@/components/ui/field";
import type { Match } from "@/modules/office/palette/look-up";
import type { CoreKindName } from "@/modules/office/kinds/core-kinds";
import { IconButton } from "./icon-button";

export const COMMAND_INPUT =
  "h-12 w-full border-b border-line px-4 text-control outline-none placeholder:text-muted";
export const COMMAND_ITEM =
  "flex min-h-control cursor-pointer items-center justify-between gap-4 rounded-control px-3 text-sm data-[selected=true]:bg-sunken";

export type SearchKind = CoreKindName | "all" | "media" | `target:${string}`;

/** Searches on the server as the user types. With no kind, it sends nothing. */
export function useMatches<Item = Match>(
  kind: SearchKind | null,
  search: string,
): { matches: Item[]; isLoading: boolean } {
  const url = kind && `/admin/api/search?${new URLSearchParams({ kind, q: search })}`;
  const [answer, setAnswer] = useState<{ url: string; matches: Item[] } | null>(null);
  useEffect(() => {
    if (!url) return;
    const request = new AbortController();
    const pause = setTimeout(() => {
      fetch(url, { signal: request.signal })
        .then((response) => (response.ok ? (response.json() as Promise<Item[]>) : []))
        .then((matches) => setAnswer({ url, matches }))
        .catch(() => request.signal.aborted || setAnswer({ url, matches: [] }));
    }, 100);
    return () => {
      clearTimeout(pause);
      request.abort();
    };
  }, [url]);
  // Matches for earlier letters are not offered, or a quick Enter would pick the wrong record.
  const isCurrent = url !== null && answer?.url === url;
  return { matches: isCurrent ? answer.matches : [], isLoading: url !== null && !isCurrent };
}

export interface PickerProps {
  kind: SearchKind;
  /** The chosen record's name. */
  shown?: string;
  placeholder: string;
  control: Partial<ControlProps>;
  onPick: (match: Match) => void;
  onClear?: () => void;
}

/** Chooses a record by its name, from however many there are. */
export function Picker({ kind, shown, placeholder, control, onPick, onClear }: PickerProps): ReactNode {
  const t = useTranslations("admin.kit");
  const [isOpen, setOpen] = useState(false);
  const [search, setSearch] = useState("");
  const { matches, isLoading } = useMatches(isOpen ? kind : null, search);
  function pick(match: Match): void {
    setOpen(false);
    setSearch("");
    onPick(match);
  }
  return (
    <div className="flex gap-1">
      <Popover.Root open={isOpen} onOpenChange={setOpen} modal>
        <Popover.Trigger
          {...control}
          role="combobox"
          aria-label={control.id ? undefined : placeholder}
          className={classes(control.className, "flex min-w-0 items-center justify-between gap-2 text-start")}
        >
          <span className={classes("truncate", !shown && "text-muted")}>{shown ?? placeholder}</span>
          <ChevronsUpDown aria-hidden className="size-4 shrink-0 text-muted" />
        </Popover.Trigger>
        <Popover.Portal>
          <Popover.Content
            align="start"
            sideOffset={4}
            collisionPadding={8}
            aria-label={placeholder}
            className="z-60 w-(--radix-popover-trigger-width) min-w-72 overflow-hidden rounded-control border border-line bg-surface shadow-xl"
          >
            <Command shouldFilter={false} label={t("search")}>
              <Command.Input
                value={search}
                onValueChange={setSearch}
                placeholder={t("search")}
                className={COMMAND_INPUT}
              />
              {matches.length === 0 && (
                <p className="p-4 text-center text-sm text-muted">
                  {t(isLoading ? "searching" : "noMatches")}
                </p>
              )}
              <Command.List className="max-h-64 overflow-y-auto p-1">
                {matches.map((match) => (
                  <Command.Item
                    key={`${match.id} ${match.detail}`}
                    value={`${match.id} ${match.detail}`}
                    onSelect={() => pick(match)}
                    className={COMMAND_ITEM}
                  >
                    <span className="truncate">{match.label}</span>
                    <span className="max-w-1/2 shrink-0 truncate text-muted">{match.detail}</span>
                  </Command.Item>
                ))}
              </Command.List>
            </Command>
          </Popover.Content>
        </Popover.Portal>
      </Popover.Root>
      {shown && onClear && <IconButton icon={X} label={t("clear", { name: shown })} onClick={onClear} />}
    </div>
  );
}
