export const SEVERITIES = {
  'malformed-percent': 'warning',
  'invalid-url': 'warning',
  'double-encoded': 'information',
  'unencoded-character': 'information',
  'unencoded-nested-url': 'information',
  'ambiguous-plus': 'information',
  'invalid-bytes': 'hint',
  'encode-uri-for-value': 'warning',
  'encoded-twice': 'warning',
  'decoded-twice': 'warning',
  'encoded-whole-url': 'warning',
  'unencoded-value': 'hint',
  'legacy-escape': 'hint',
} as const;

export type FindingCode = keyof typeof SEVERITIES;

export const FINDING_CODES = Object.keys(SEVERITIES) as readonly FindingCode[];
