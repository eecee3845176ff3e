import type { Instrumentation } from "next";
import type { FaultHook } from "./server/next/faults";

/** Passes each error in a render on to server/next/faults.ts. */
export const onRequestError: Instrumentation.onRequestError = (error, request) => {
  if (process.env.NEXT_RUNTIME !== "nodejs") return;
  (globalThis as FaultHook).caselotRenderFault?.(error, request.method);
};
