/** The same forest under different accounting rules. */
import { page } from '../../ui/blocks.js';
import { countries } from './countries.js';
import { indices } from './indices.js';

export function accounting() {
  return page(
    {
      title: 'Accounting',
      lead: 'The same forest earns very different credit under different rules, after Matthews and Heaton.',
    },
    countries(),
    indices(),
  );
}
