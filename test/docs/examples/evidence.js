import { words } from '../example-parts.js';

export default {
  outdated_stamp: words('`library_version: 1.0.0` after the bump to 2.0.0.', '`library_version: 2.0.0`.'),
};
