import { command, defineModule, number } from '../../../src/modules/kit/index.js';

/** A 4x2 with these commands besides its move. */
export const small = (commands = {}, rest = {}) =>
  defineModule({
    id: 'small',
    name: 'Small',
    rows: 2,
    columns: 4,
    commands: { moveTo: command([0x01, number('cell', 0, 7)], 'move'), ...commands },
    ...rest,
  });
