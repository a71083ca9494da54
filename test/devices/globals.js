import * as library from 'web-vfd';

export * from 'web-vfd';

Object.assign(globalThis, library);
