// Vitest runs this anew before each test file, and loads worker.ts only once.
import { watchForWorkerEnd } from './worker.js';

watchForWorkerEnd();
