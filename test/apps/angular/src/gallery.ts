import { Component, CUSTOM_ELEMENTS_SCHEMA, type ElementRef, signal, viewChild } from '@angular/core';
import 'image-slider-element';
import type { ChangeDetail, ImageLoader, ImageSlider } from 'image-slider-element';
import { fetchPhotos, type Photo } from './photos.js';

@Component({
  selector: 'app-gallery',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  templateUrl: './gallery.component.html',
})
export class Gallery {
  readonly photos = signal<Photo[]>([]);
  readonly index = signal(1);
  readonly locked = signal(false);
  readonly shown = signal(true);
  readonly changes = signal<string[]>([]);
  readonly loaded = signal(false);
  readonly loader: ImageLoader = ({ src, width }) => `${src}?width=${width}`;
  readonly slider = viewChild<ElementRef<ImageSlider>>('gallery');

  constructor() {
    fetchPhotos().then((photos) => this.photos.set(photos));
  }

  onChange({ index, cause }: ChangeDetail): void {
    this.index.set(index);
    this.changes.update((before) => [...before, `${cause}:${index}`]);
  }
}
