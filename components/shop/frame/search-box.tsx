"use client";

import { FileText, Search } from "lucide-react";
import { useRouter } from "next/navigation";
import { type KeyboardEvent, type ReactNode, useEffect, useId, useState } from "react";
import { usePrefix } from "@/components/ui/language-prefix";
import { useEarlyChange } from "@/components/ui/use-early-change";
import { withPrefix } from "@/platform/language/languages";

export interface Suggestion {
  label: string;
  detail: string;
  /** The price by measure and the note on tax and delivery, where the site shows them. */
  smallPrint?: string;
  url: string;
  imageUrl: string | null;
}

export interface SearchBoxProps {
  action: string;
  label: string;
  buttonLabel: string;
}

/** A plain search form, which suggests as you type once its script runs. */
export function SearchBox({ action, label, buttonLabel }: SearchBoxProps): ReactNode {
  const router = useRouter();
  const prefix = usePrefix();
  const id = useId();
  const [typed, setTyped] = useState("");
  const [found, setFound] = useState<Suggestion[]>([]);
  const [active, setActive] = useState(-1);
  const shown = typed ? found : [];
  const field = useEarlyChange<HTMLInputElement>((input) => {
    if (input === document.activeElement) setTyped(input.value.trim());
  });

  useEffect(() => {
    if (!typed) return;
    const request = new AbortController();
    const pause = setTimeout(() => {
      fetch(`${prefix}/shop/suggest?${new URLSearchParams({ search: typed })}`, { signal: request.signal })
        .then((response) => (response.ok ? (response.json() as Promise<Suggestion[]>) : []))
        .then((suggestions) => {
          setFound(suggestions);
          setActive(-1);
        })
        // If suggestions fail, submitting the form still searches.
        .catch(() => {});
    }, 100);
    return () => {
      clearTimeout(pause);
      request.abort();
    };
  }, [typed, prefix]);

  function close(): void {
    setTyped("");
    setFound([]);
    setActive(-1);
  }

  function open({ url }: Suggestion): void {
    close();
    router.push(withPrefix(prefix, url));
  }

  function steer(event: KeyboardEvent): void {
    const chosen = shown[active];
    if (shown.length === 0 || event.nativeEvent.isComposing) return;
    if (event.key === "Escape") close();
    else if (event.key === "Enter" && chosen) open(chosen);
    else if (event.key === "ArrowDown") setActive(active + 1 < shown.length ? active + 1 : -1);
    else if (event.key === "ArrowUp") setActive(active < 0 ? shown.length - 1 : active - 1);
    else return;
    event.preventDefault();
  }

  return (
    <form
      role="search"
      action={action}
      className="relative order-1 mt-2 w-full md:order-none md:mt-0 md:w-80"
    >
      <input
        ref={field}
        type="search"
        name="search"
        role="combobox"
        aria-label={label}
        aria-autocomplete="list"
        aria-expanded={shown.length > 0}
        aria-controls={id}
        aria-activedescendant={shown[active] && `${id}-${active}`}
        autoComplete="off"
        placeholder={label}
        maxLength={200}
        onChange={({ target }) => {
          setTyped(target.value.trim());
          setActive(-1);
        }}
        onKeyDown={steer}
        onBlur={close}
        className="h-11 w-full rounded-full border border-edge/60 bg-surface ps-4 pe-11 placeholder:text-muted md:text-sm"
      />
      <button
        aria-label={buttonLabel}
        className="absolute end-0 top-0 grid size-11 place-items-center rounded-full text-muted hover:text-ink"
      >
        <Search aria-hidden className="size-4" />
      </button>
      <ul
        id={id}
        role="listbox"
        aria-label={buttonLabel}
        hidden={shown.length === 0}
        onMouseDown={(event) => event.preventDefault()}
        className="absolute end-0 top-12 z-40 w-full overflow-hidden rounded-card border border-line bg-surface p-1.5 shadow-xl md:w-96"
      >
        {shown.map((suggestion, index) => (
          <li
            key={suggestion.url}
            id={`${id}-${index}`}
            role="option"
            aria-selected={index === active}
            onClick={() => open(suggestion)}
            className="flex min-h-12 cursor-pointer items-center gap-3 rounded-control p-1.5 text-sm hover:bg-sunken aria-selected:bg-brand-soft"
          >
            {suggestion.imageUrl ? (
              <img
                src={suggestion.imageUrl}
                alt=""
                width={40}
                height={40}
                className="size-10 shrink-0 rounded-control object-cover"
              />
            ) : (
              <FileText aria-hidden className="m-2.5 size-5 shrink-0 text-muted" />
            )}
            <span className="min-w-0 flex-1">
              <span className="block truncate font-medium">{suggestion.label}</span>
              <span className="block text-xs text-muted">{suggestion.smallPrint}</span>
            </span>
            <span className="shrink-0 pe-1.5 text-muted tabular-nums">{suggestion.detail}</span>
          </li>
        ))}
      </ul>
    </form>
  );
}
