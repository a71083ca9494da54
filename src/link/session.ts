export type { Status } from './state.js';
