import 'image-slider-element/style.css';
import { createApp, createSSRApp } from 'vue';
import Gallery from './Gallery.vue';
import { fetchPhotos } from './photos.js';

const root = document.getElementById('app')!;
if (root.firstElementChild) fetchPhotos().then((rendered) => createSSRApp(Gallery, { rendered }).mount(root));
else createApp(Gallery).mount(root);
