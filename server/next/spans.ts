import { ProxyTracerProvider, trace } from "@opentelemetry/api";

/**
 * Next adds spans of its own with whole addresses in them, and some addresses hold secret tokens. It has no setting
 * to turn them off, so its tracer is replaced by one that records nothing.
 */
export function dropNextSpans(): void {
  const provider = trace.getTracerProvider();
  const getTracer = provider.getTracer.bind(provider);
  provider.getTracer = (name, ...rest) =>
    name === "next.js" ? new ProxyTracerProvider().getTracer(name) : getTracer(name, ...rest);
}
