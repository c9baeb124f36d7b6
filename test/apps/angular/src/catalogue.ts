import { ChangeDetectorRef, Component, CUSTOM_ELEMENTS_SCHEMA, inject, input, signal } from '@angular/core';
import 'image-slider-element';
import type { RangeDetail } from 'image-slider-element';
import 'image-slider-element/data';

@Component({
  selector: 'p[card]',
  template: '{{ index() }}:{{ likes() }}',
  host: { '[attr.data-index]': 'index()', '(click)': 'likes.set(likes() + 1)' },
})
export class Card {
  readonly index = input.required<number>();
  readonly likes = signal(0);
}

@Component({
  selector: 'app-gallery',
  imports: [Card],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <image-slider
      id="catalogue"
      slide-count="1000000"
      columns="2"
      step="1"
      wrap
      (slider-range)="show($event.detail)"
    >
      @for (index of indexes(); track keyOf(index)) {
        <p card [index]="index"></p>
      }
    </image-slider>
  `,
})
export class Catalogue {
  readonly indexes = signal<readonly number[]>([]);
  readonly #view = inject(ChangeDetectorRef);

  /** Angular warns of `track index` when a jump replaces every slide, which is meant here. */
  readonly keyOf = (index: number): string => `product-${index}`;

  show({ indexes }: RangeDetail): void {
    this.indexes.set(indexes);
    this.#view.detectChanges();
  }
}
