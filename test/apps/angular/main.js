import { bootstrapApplication } from '@angular/platform-browser';
import 'image-slider-element/style.css';
import { Catalogue } from './compiled/catalogue.js';
import { Gallery } from './compiled/gallery.js';

bootstrapApplication(location.pathname === '/catalogue' ? Catalogue : Gallery);
