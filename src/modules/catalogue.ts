import { ba63 } from './models/ba63/index.js';
import { ba66 } from './models/ba66/index.js';
import { cd5220 } from './models/cd5220/index.js';
import { cu40026 } from './models/cu40026/index.js';
import { dmd110 } from './models/dmd110/index.js';
import { escpos } from './models/escpos/index.js';
import { hd44780 } from './models/hd44780/index.js';
import { ld9000 } from './models/ld9000/index.js';
import { m0420sd } from './models/m0420sd/index.js';
import { m202md20cy } from './models/m202md20cy/index.js';
import { m202sd } from './models/m202sd/index.js';
import { m66004 } from './models/m66004/index.js';
import { md06inkm } from './models/md06inkm/index.js';
import { ncr597x } from './models/ncr597x/index.js';
import { sd13gink } from './models/sd13gink/index.js';
import { surepos } from './models/surepos/index.js';
import { svc2004a } from './models/svc2004a/index.js';
import { vk202 } from './models/vk202/index.js';
import { vk204 } from './models/vk204/index.js';

/** Every model in the package, by its `id`, which is also the name of its export. */
export const models = {
  m202md20cy,
  m0420sd,
  svc2004a,
  m66004,
  escpos,
  dmd110,
  cd5220,
  ld9000,
  ba63,
  ba66,
  surepos,
  ncr597x,
  vk202,
  vk204,
  md06inkm,
  sd13gink,
  hd44780,
  cu40026,
  m202sd,
};

export type ModelId = keyof typeof models;
