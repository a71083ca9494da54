// From the text of an attribute to a value. A framework may put the same text in a property.

/** Text that is not a number stays text, so that the error can quote it. */
export function toNumber(value: unknown): unknown {
  return typeof value === 'string' && value.trim() && !Number.isNaN(+value) ? +value : value;
}

/** Text that is not JSON stays text, so that the error can quote it. */
export function fromJson(value: unknown): unknown {
  try {
    return typeof value === 'string' ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}

/**
 * A bare `remember` attribute means `true`. A framework may write a boolean as "true" or "false".
 * Any other text is the name to remember the device under.
 */
export function toRemember(value: unknown): unknown {
  if (value === 'false') return false;
  return value === '' || value === 'true' ? true : (value ?? false);
}
