import 'image-slider-element/style.css';
import { hydrateRoot } from 'react-dom/client';
import { pageAt } from './pages.js';

hydrateRoot(document.getElementById('app')!, pageAt(location.pathname));
