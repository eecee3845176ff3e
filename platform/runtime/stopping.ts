import { setMaxListeners } from "node:events";
import { singleton } from "./singleton";

const controller = singleton("stopping", () => {
  const made = new AbortController();
  setMaxListeners(0, made.signal);
  return made;
});

/** Aborts when the server is asked to stop, for responses that would otherwise never end. */
export const serverStopping: AbortSignal = controller.signal;

export function announceStop(): void {
  controller.abort();
}
