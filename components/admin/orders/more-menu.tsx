"use client";

import { ChevronDown } from "lucide-react";
import { Popover } from "radix-ui";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";

/** Folds away links and buttons. It stays open under a button's question, and closes when a link is followed. */
export function MoreMenu({ label, children }: { label: string; children: ReactNode }): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <Popover.Root open={isOpen} onOpenChange={setIsOpen}>
      <Popover.Trigger asChild>
        <Button type="button" tone="secondary">
          {label}
          <ChevronDown aria-hidden className="size-4" />
        </Button>
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          aria-label={label}
          align="end"
          sideOffset={6}
          collisionPadding={12}
          onClick={({ target }) => (target as Element).closest("a") && setIsOpen(false)}
          className="z-30 flex min-w-52 flex-col rounded-card border border-line bg-surface p-1.5 shadow-lg *:justify-start! *:border-0!"
        >
          {children}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
