import { ba63 } from 'web-vfd';
import { nixdorfProfile } from '../check/nixdorf.js';
import type { Profile } from '../workbench/profile.js';

export const profile: Profile = { rank: 4, ...nixdorfProfile(ba63) };
