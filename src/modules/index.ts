export { m0420sd } from './m0420sd/index.js';
export { m202md20cy, type M202md20cyOptions } from './m202md20cy/index.js';
export { m66004, type M66004Options } from './m66004/index.js';
export { svc2004a } from './svc2004a/index.js';
export { models, type ModelId } from './catalogue.js';
export type { Command } from './emulator.js';
export type { Memory } from './memory.js';
export type { Decoder, Dialect, Instruction, Module, RomTable } from './module.js';
