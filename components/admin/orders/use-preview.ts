import { useEffect, useEffectEvent, useState } from "react";
import type { Outcome } from "@/components/ui/failure";
import type { OrderPreview } from "@/modules/selling/orders/preview";

export type PreviewAction = (question: object) => Promise<Outcome<OrderPreview>>;

const TYPING_PAUSE_MS = 200;

/** The server's prices and warnings for the form's current values. Given null, it sends no request. */
export function usePreview<Answer>(
  action: (question: object) => Promise<Outcome<Answer>>,
  question: object | null,
): { outcome: Outcome<Answer> | null; isStale: boolean } {
  const ask = useEffectEvent(action);
  const key = question && JSON.stringify(question);
  const [answer, setAnswer] = useState<{ key: string; outcome: Outcome<Answer> } | null>(null);
  useEffect(() => {
    if (!key) return;
    let isWanted = true;
    const pause = setTimeout(() => {
      // If this fails the form has no preview, and the save will say what is wrong.
      ask(JSON.parse(key) as object).then(
        (outcome) => isWanted && setAnswer({ key, outcome }),
        () => {},
      );
    }, TYPING_PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(pause);
    };
  }, [key]);
  return { outcome: key ? (answer?.outcome ?? null) : null, isStale: key !== null && answer?.key !== key };
}
