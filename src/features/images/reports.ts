import { Feature } from '../../core/feature.js';
import { reportImage } from '../../dom/image-report.js';

export class ImageReports extends Feature {
  override start(): void {
    const { navigation } = this.slider;
    const report = (event: Event): void =>
      reportImage(navigation.slides.get(navigation.indexContaining(event.target as Node)), event);
    // These events don't bubble, but they can be captured.
    this.listen(this.host, ['load', 'error'], report, { capture: true });
  }
}
