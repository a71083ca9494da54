import type { ModelId } from '../workbench/models.js';
import type { Form } from './form.js';
import { forms as m0420sd } from './m0420sd.js';
import { forms as m202md20cy } from './m202md20cy.js';
import { forms as m66004 } from './m66004.js';
import { forms as svc2004a } from './svc2004a.js';

/** By the keys of each module's `commands`. */
export const FORMS: Partial<Record<ModelId, Readonly<Record<string, Form>>>> = {
  m202md20cy,
  m0420sd,
  svc2004a,
  m66004,
};
