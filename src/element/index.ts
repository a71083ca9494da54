// The element with every model, script and transport built in.
import { models } from '../modules/catalogue.js';
import { panel } from '../modules/panel.js';
import * as scripts from '../writing-systems/index.js';
import { transportChoices } from './controls/transport-choices.js';
import { register } from './register.js';

export * from './exports.js';

register({
  defaultModel: models.m0420sd,
  models: [...Object.values(models), panel],
  scripts: Object.values(scripts),
  transportChoices,
});
