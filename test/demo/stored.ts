// What earlier releases stored. These fixtures never change.
import { readFileSync } from 'node:fs';

const fixture = (name: string) =>
  readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

export const SAVED = fixture('saved-v1.json');
export const SAVED_V2 = fixture('saved-v2.json');
export const LINK_V3 = fixture('link-v3.txt').trim();
export const LINK_V2 = fixture('link-v2.txt').trim();
export const LINK = fixture('link-v1.txt').trim();
