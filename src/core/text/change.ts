export { type Change, changeBetween } from './differences';
