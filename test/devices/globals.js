import * as library from 'web-vfd';

Object.assign(window, library);
