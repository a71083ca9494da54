import { ba66 } from 'web-vfd';
import { nixdorfProfile } from '../check/nixdorf.js';
import type { Profile } from '../workbench/profile.js';

export const profile: Profile = { rank: 5, ...nixdorfProfile(ba66) };
