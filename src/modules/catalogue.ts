import { m0420sd } from './m0420sd/index.js';
import { m202md20cy } from './m202md20cy/index.js';
import { m66004 } from './m66004/index.js';
import { svc2004a } from './svc2004a/index.js';

/** Every model in the package, by its `id`, which is also the name of its export. */
export const models = {
  m202md20cy,
  m0420sd,
  svc2004a,
  m66004,
};

export type ModelId = keyof typeof models;
