import type { Figures } from "@/modules/setup/system/processes";

const ASKS_FOR_IT = /^OTEL_(EXPORTER_OTLP_(\w+_)?ENDPOINT|(TRACES|METRICS|LOGS)_EXPORTER)$/;

/** Does nothing unless an `OTEL_*` setting names somewhere to send to. Gives the function that ends it. */
export async function startTelemetry(figures: () => Figures): Promise<() => Promise<void>> {
  const isAsked = Object.entries(process.env).some(
    ([name, value]) => ASKS_FOR_IT.test(name) && value && value !== "none",
  );
  if (!isAsked || process.env.OTEL_SDK_DISABLED?.toLowerCase() === "true") return async () => {};
  return (await import("./sdk")).startSdk(figures);
}
