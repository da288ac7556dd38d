export const MODEL_FORMAT = 'tartib-model';
export const MODEL_VERSION = 1;

/** What every model file starts with. */
export interface Header<Kind extends string> {
  readonly format: typeof MODEL_FORMAT;
  readonly version: typeof MODEL_VERSION;
  readonly kind: Kind;
}

export const HEADER_FIELDS = ['format', 'version', 'kind'];

export function header<Kind extends string>(kind: Kind): Header<Kind> {
  return { format: MODEL_FORMAT, version: MODEL_VERSION, kind };
}
