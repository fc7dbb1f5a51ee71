import type { Operation } from './operation';

export const ENCODING_OPERATIONS: readonly Operation[] = [];
