import { nixdorfSheet } from '../nixdorf.js';

export default nixdorfSheet(2);
