import { bootstrapApplication } from '@angular/platform-browser';
import 'image-slider-element/style.css';
import { Gallery } from './compiled/gallery.js';

bootstrapApplication(Gallery);
