const TRACKING = /^(utm_\w+|gclid|gbraid|wbraid|gad_source|fbclid|msclkid|mc_[ce]id|srsltid)=/;

/** Whether a query's `name=value` only says which advert or mail a visitor came from. */
export function isTracking(parameter: string): boolean {
  return TRACKING.test(parameter);
}
