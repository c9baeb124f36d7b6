import 'image-slider-element/style.css';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { pageAt } from './pages.js';
import { fetchPhotos } from './photos.js';

const root = document.getElementById('app')!;
if (root.firstElementChild) {
  fetchPhotos().then((photos) => hydrateRoot(root, pageAt(location.pathname, { photos })));
} else {
  createRoot(root).render(pageAt(location.pathname));
}
