// The element with only `panel` built in.
import { register } from './register.js';

export * from './exports.js';

register();
