"use client";

import { Command } from "cmdk";
import { Search } from "lucide-react";
import { useMessages, useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { Dialog } from "radix-ui";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import type { PaletteMatch } from "@/modules/office/palette/look-up";
import type { Permission } from "@/platform/access/access";
import { groupBy } from "@/platform/values/collections";
import { OVERLAY } from "../kit/drawer";
import { COMMAND_INPUT, COMMAND_ITEM, useMatches } from "../kit/picker";
import { mayLeave } from "../kit/use-leave-guard";
import { sectionsFor } from "../navigation";

const GROUP =
  "[&_[cmdk-group-heading]]:px-3 [&_[cmdk-group-heading]]:py-1.5 [&_[cmdk-group-heading]]:text-xs [&_[cmdk-group-heading]]:text-muted";
const JUMP_WINDOW_MS = 1500;

/** Ctrl-K searches everything, and "g" with a letter jumps to a list. */
export function Palette({ permissions }: { permissions: Permission[] }): ReactNode {
  const t = useTranslations("admin");
  const router = useRouter();
  const [isOpen, setOpen] = useState(false);
  const [search, setSearch] = useState("");
  const [highlighted, setHighlighted] = useState("");
  const { matches, isLoading } = useMatches<PaletteMatch>(isOpen && search.trim() ? "all" : null, search);
  const places = sectionsFor(permissions).flatMap(({ children = [], ...section }) => [section, ...children]);
  // Synonyms let people search by the words that other shop software uses.
  const synonyms = useMessages().admin.synonyms as Record<string, string | undefined>;
  const shownPlaces = places.filter(({ key }) =>
    `${t(`places.${key}`)} ${synonyms[key] ?? ""}`.toLowerCase().includes(search.trim().toLowerCase()),
  );
  const hrefs = [...shownPlaces.map(({ href }) => href), ...matches.map(({ href }) => href)];

  function go(href: string): void {
    setOpen(false);
    setSearch("");
    if (mayLeave()) router.push(href);
  }

  const jump = useEffectEvent((key: string) => {
    const place = places.find(({ shortcut }) => shortcut === key);
    if (place) go(place.href);
  });

  useEffect(() => {
    let prefixAt = -Infinity;
    const listen = (event: KeyboardEvent): void => {
      const isCommand = event.ctrlKey || event.metaKey;
      if (isCommand && event.key === "k") {
        event.preventDefault();
        return setOpen((open) => !open);
      }
      if (
        isCommand ||
        event.altKey ||
        (event.target as Element).closest(
          "input:not([type=checkbox]), textarea, select, [contenteditable], [role=dialog]",
        )
      )
        return;
      if (event.timeStamp - prefixAt < JUMP_WINDOW_MS) jump(event.key);
      prefixAt = event.key === "g" ? event.timeStamp : -Infinity;
    };
    addEventListener("keydown", listen);
    return () => removeEventListener("keydown", listen);
  }, []);

  return (
    <Dialog.Root open={isOpen} onOpenChange={setOpen}>
      <Dialog.Trigger className="mx-auto flex h-10 w-full max-w-xl items-center gap-2 rounded-control bg-on-brand/10 px-3 text-sm text-on-brand/90 outline-on-brand hover:bg-on-brand/15 lg:h-9">
        <Search aria-hidden className="size-4" />
        {t("frame.search")}
        <kbd className="ms-auto font-sans text-xs max-lg:hidden">{t("frame.searchKeys")}</kbd>
      </Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className={OVERLAY} />
        <Dialog.Content
          aria-describedby={undefined}
          className="fixed inset-x-2 top-2 z-50 mx-auto max-w-xl overflow-hidden rounded-card bg-surface shadow-2xl sm:top-20"
        >
          <Dialog.Title className="sr-only">{t("frame.search")}</Dialog.Title>
          <Command
            shouldFilter={false}
            label={t("frame.search")}
            value={hrefs.includes(highlighted) ? highlighted : hrefs[0]}
            onValueChange={setHighlighted}
            vimBindings={false}
            loop
          >
            <Command.Input
              value={search}
              onValueChange={setSearch}
              placeholder={t("frame.searchHint")}
              className={COMMAND_INPUT}
            />
            {hrefs.length === 0 && (
              <p className="p-6 text-center text-sm text-muted">
                {t(isLoading ? "kit.searching" : "kit.noMatches")}
              </p>
            )}
            <Command.List className="max-h-[60dvh] overflow-y-auto p-1.5">
              {shownPlaces.length > 0 && (
                <Command.Group heading={t("frame.goTo")} className={GROUP}>
                  {shownPlaces.map(({ key, href, shortcut }) => (
                    <Command.Item key={key} value={href} onSelect={() => go(href)} className={COMMAND_ITEM}>
                      {t(`places.${key}`)}
                      {shortcut && <kbd className="font-sans text-xs text-muted uppercase">g {shortcut}</kbd>}
                    </Command.Item>
                  ))}
                </Command.Group>
              )}
              {[...groupBy(matches, (match) => match.kind)].map(([kind, group]) => (
                <Command.Group
                  key={kind}
                  heading={group[0]?.kindLabel ?? t(`kinds.${kind as "order"}`)}
                  className={GROUP}
                >
                  {group.map((match) => (
                    <Command.Item
                      key={match.id}
                      value={match.href}
                      onSelect={() => go(match.href)}
                      className={COMMAND_ITEM}
                    >
                      <span className="truncate">{match.label}</span>
                      <span className="truncate text-muted">{match.detail}</span>
                    </Command.Item>
                  ))}
                </Command.Group>
              ))}
            </Command.List>
          </Command>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
