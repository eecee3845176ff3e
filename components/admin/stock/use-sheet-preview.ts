import { useEffect, useEffectEvent, useState } from "react";
import type { Failure, Outcome } from "@/components/ui/failure";
import type { Sheet } from "@/modules/goods/stock/input";
import { useCall } from "../kit/use-call";
import type { LineResult, SheetLine } from "./sheet-lines";

export type PreviewAction = (sheet: object) => Promise<Outcome<LineResult[]>>;

export interface SheetPreview {
  /** By the number of each line. While new results are awaited, the last ones stay. */
  results: Map<number, LineResult | undefined>;
  failure?: Failure;
  isCurrent: boolean;
}

export function sheetToSend(kind: Sheet["kind"], lines: SheetLine[]): object {
  return { kind, lines: lines.map(({ number, ...line }) => line) };
}

/** Asks the server what the lines would do, once typing pauses. */
export function useSheetPreview(
  kind: Sheet["kind"],
  lines: SheetLine[],
  preview: PreviewAction,
): SheetPreview {
  const call = useCall();
  const [answer, setAnswer] = useState<{ lines: SheetLine[]; outcome: Outcome<LineResult[]> } | null>(null);
  const ask = useEffectEvent(async () => {
    setAnswer({ lines, outcome: await call(() => preview(sheetToSend(kind, lines))) });
  });
  useEffect(() => {
    if (lines.length === 0) return;
    const pause = setTimeout(() => void ask(), 150);
    return () => clearTimeout(pause);
  }, [lines]);
  const isCurrent = answer?.lines === lines;
  return {
    results: new Map(answer?.lines.map(({ number }, index) => [number, answer.outcome.value?.[index]])),
    failure: isCurrent ? answer.outcome.failure : undefined,
    isCurrent,
  };
}
