// The heavy libraries, each evaluated on first use. `require` keeps that synchronous, and so keeps the core so.
import type * as SyntaxTrees from '@lezer/common';
import type * as JavaScriptSyntax from '@lezer/javascript';
import type * as UriTemplate from '@std-uritemplate/std-uritemplate';
import type * as HtmlReferences from 'entities/decode';
import type FastUri from 'fast-uri';
import type * as Compression from 'fflate';
import type * as JsonSyntax from 'jsonc-parser';
import type * as PublicSuffixes from 'tldts';
import type * as LzString from 'lz-string';
import type * as Uts46 from 'tr46';
import type * as Modules from './libraryModules';
import type { UrlStandard } from './urlStandardTypes';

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

function lazy<T>(name: keyof typeof Modules.LIBRARY_MODULES): () => T {
  let library: T | undefined;
  return () => (library ??= (require('./libraryModules') as typeof Modules).LIBRARY_MODULES[name]() as T);
}

export const urlStandard = lazy<UrlStandard>('urlStandard');
export const uts46 = lazy<typeof Uts46>('uts46');
export const rfc3986 = lazy<typeof FastUri>('rfc3986');
export const uriTemplate = lazy<typeof UriTemplate>('uriTemplate');
export const charsetLabels = lazy<CharsetLabels>('charsetLabels');
export const singleByteCharsets = lazy<SingleByteCharsets>('singleByteCharsets');
export const multiByteCharsets = lazy<MultiByteCharsets>('multiByteCharsets');
export const htmlReferences = lazy<typeof HtmlReferences>('htmlReferences');
export const publicSuffixes = lazy<typeof PublicSuffixes>('publicSuffixes');
export const compression = lazy<typeof Compression>('compression');
export const lzString = lazy<typeof LzString>('lzString');
export const jsonSyntax = lazy<typeof JsonSyntax>('jsonSyntax');
export const javaScriptSyntax = lazy<typeof JavaScriptSyntax>('javaScriptSyntax');
export const syntaxTrees = lazy<typeof SyntaxTrees>('syntaxTrees');
