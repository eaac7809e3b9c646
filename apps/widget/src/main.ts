// This one script serves both the page and its worker, so a site needs just one file and a visitor loads it once.
// The build inlines both imports; each is evaluated only where it is asked for.
import { TAG, WORKER_NAME } from './names.ts';

if (typeof customElements !== 'undefined') {
  if (!customElements.get(TAG)) void import('./element.ts');
} else if (typeof self !== 'undefined' && self.name === WORKER_NAME) {
  void import('./engine/serve.ts');
}
