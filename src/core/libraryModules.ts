// The build makes this a file of its own, which the host reads only when a library is first needed.
declare function require(id: string): unknown;

export const LIBRARY_MODULES = {
  // The package's entry needs SharedArrayBuffer, which a webview and most web workers lack. Its parser does not.
  urlStandard: () => require('whatwg-url/lib/url-state-machine.js'),
  uts46: () => require('tr46'),
  rfc3986: () => require('fast-uri'),
  uriTemplate: () => require('@std-uritemplate/std-uritemplate'),
  charsetLabels: () => require('@exodus/bytes/encoding-lite.js'),
  singleByteCharsets: () => require('@exodus/bytes/single-byte.js'),
  multiByteCharsets: () => require('@exodus/bytes/multi-byte.js'),
  htmlReferences: () => require('entities/decode'),
  publicSuffixes: () => require('tldts'),
  compression: () => require('fflate'),
  lzString: () => require('lz-string'),
  jsonSyntax: () => require('jsonc-parser'),
  javaScriptSyntax: () => require('@lezer/javascript'),
  syntaxTrees: () => require('@lezer/common'),
};
