import type { Operation } from './operation';

export const URL_OPERATIONS: readonly Operation[] = [];
