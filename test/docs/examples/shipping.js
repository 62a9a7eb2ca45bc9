import { words } from '../example-parts.js';

export default {
  ignored_file_published: words('`__pycache__` beside a script.', '`!**/__pycache__` in `files`.'),
  provenance_mismatch: words('The URL of a former owner.', 'The URL of this repository.'),
  invalid_skills_lock: words('Conflict markers.', 'Valid JSON.'),
};
