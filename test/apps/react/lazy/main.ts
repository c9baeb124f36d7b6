import { hydrateRoot } from 'react-dom/client';
import { pageAt } from './pages.js';
import './style.css';

hydrateRoot(document.getElementById('app')!, pageAt(location.pathname));
