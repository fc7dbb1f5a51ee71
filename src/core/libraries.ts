// The heavy libraries, each evaluated on first use. `require` keeps that synchronous, and so keeps the core so.
import type * as SyntaxTrees from '@lezer/common';
import type * as JavaScriptSyntax from '@lezer/javascript';
import type * as UriTemplate from '@std-uritemplate/std-uritemplate';
import type * as HtmlReferences from 'entities/decode';
import type FastUri from 'fast-uri';
import type * as Compression from 'fflate';
import type * as JsonSyntax from 'jsonc-parser';
import type * as Uts46 from 'tr46';
import type { UrlStandard } from './url/urlStandardTypes';

declare function require(id: string): unknown;

// Declared here because the package's own types would pull Node's into the core.
interface CharsetLabels {
  normalizeEncoding: (label: string) => string | null;
}
interface SingleByteCharsets {
  createSinglebyteDecoder: (name: string, loose: boolean) => (bytes: Uint8Array) => string;
  createSinglebyteEncoder: (name: string) => (text: string) => Uint8Array;
}
interface MultiByteCharsets {
  createMultibyteDecoder: (name: string, loose: boolean) => (bytes: Uint8Array, stream?: boolean) => string;
  createMultibyteEncoder: (name: string) => (text: string) => Uint8Array;
}

/* @__NO_SIDE_EFFECTS__ */
function lazy<T>(load: () => unknown): () => T {
  let library: T | undefined;
  return () => (library ??= load() as T);
}

// The package's entry needs SharedArrayBuffer, which a webview and most web workers lack. Its parser does not.
export const urlStandard = lazy<UrlStandard>(() => require('whatwg-url/lib/url-state-machine.js'));
export const uts46 = lazy<typeof Uts46>(() => require('tr46'));
export const rfc3986 = lazy<typeof FastUri>(() => require('fast-uri'));
export const uriTemplate = lazy<typeof UriTemplate>(() => require('@std-uritemplate/std-uritemplate'));
export const charsetLabels = lazy<CharsetLabels>(() => require('@exodus/bytes/encoding-lite.js'));
export const singleByteCharsets = lazy<SingleByteCharsets>(() => require('@exodus/bytes/single-byte.js'));
export const multiByteCharsets = lazy<MultiByteCharsets>(() => require('@exodus/bytes/multi-byte.js'));
export const htmlReferences = lazy<typeof HtmlReferences>(() => require('entities/decode'));
export const compression = lazy<typeof Compression>(() => require('fflate'));
export const jsonSyntax = lazy<typeof JsonSyntax>(() => require('jsonc-parser'));
export const javaScriptSyntax = lazy<typeof JavaScriptSyntax>(() => require('@lezer/javascript'));
export const syntaxTrees = lazy<typeof SyntaxTrees>(() => require('@lezer/common'));
