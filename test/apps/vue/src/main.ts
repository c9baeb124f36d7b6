import 'image-slider-element/style.css';
import { createApp, createSSRApp } from 'vue';
import Catalogue from './Catalogue.vue';
import Gallery from './Gallery.vue';
import { fetchPhotos } from './photos.js';

const root = document.getElementById('app')!;
if (root.firstElementChild) fetchPhotos().then((rendered) => createSSRApp(Gallery, { rendered }).mount(root));
else createApp(location.pathname === '/catalogue' ? Catalogue : Gallery).mount(root);
