// The parts of `whatwg-url` that are used here. Its published types lag behind it and need the DOM's.

export interface UrlRecord {
  scheme: string;
  username: string;
  password: string;
  host: string | number | number[] | null;
  port: number | null;
  path: string | string[];
  query: string | null;
  fragment: string | null;
}

export interface UrlStandard {
  parseURL(input: string, options?: { baseURL?: UrlRecord; encoding?: string }): UrlRecord | null;
  parseURLWithValidationErrors(
    input: string,
    options?: { baseURL?: UrlRecord },
  ): { url: UrlRecord | null; validationErrors: string[] };
  serializeURL(url: UrlRecord, excludeFragment?: boolean): string;
  serializeHost(host: NonNullable<UrlRecord['host']>): string;
  serializePath(url: UrlRecord): string;
  serializeURLOrigin(url: UrlRecord): string;
}
