import { Feature } from '../../core/feature.js';
import { addFeature } from '../../core/registry.js';
import { windowOf } from '../../dom/watchers.js';
import { styles } from './styles.js';

/** Lays every slide out on paper. */
class Print extends Feature {
  static override styles = styles;

  override showsAll = false;

  override start(): void {
    const window = windowOf(this.host);
    const setPrinting = (printing: boolean): void => {
      this.showsAll = printing;
      this.host.requestUpdate();
    };
    const query = window.matchMedia('print');
    this.listen(query, 'change', () => setPrinting(query.matches));
    this.listen(window, ['beforeprint', 'afterprint'], ({ type }) => setPrinting(type === 'beforeprint'));
  }
}

addFeature(Print);
