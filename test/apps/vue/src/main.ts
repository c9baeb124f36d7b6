import { createApp, createSSRApp } from 'vue';
import Gallery from './Gallery.vue';
import { PAGES } from './pages.js';
import { fetchPhotos } from './photos.js';
import './style.css';

const root = document.getElementById('app')!;
const page = PAGES[location.pathname];
if (!root.firstElementChild) createApp(page ?? Gallery).mount(root);
else if (page) createSSRApp(page).mount(root);
else fetchPhotos().then((rendered) => createSSRApp(Gallery, { rendered }).mount(root));
