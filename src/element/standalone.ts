// The entry of the one self-contained file: the whole library, with the element registered.
export * from '../index.js';
export * from './index.js';
