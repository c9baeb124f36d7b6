import { createApp, h } from 'vue';
import { createRouter, createWebHashHistory, createWebHistory, RouterLink, RouterView } from 'vue-router';
import { loadSlider, PHOTOS } from './gallery.js';

const link = (to, text, more) => h(RouterLink, { to, ...more }, () => text);
const gap = () => h('div', { style: 'height:1500px' });
const gallery = () =>
  h('slider-lightbox', { id: 'photos', hash: true }, [
    gap(),
    h('a', { id: 'view', href: '#view=photos/2' }, 'Second'),
    ...PHOTOS.map((name) =>
      h('figure', [
        h('img', { src: `/${name}.jpg`, alt: name, width: 150, height: 100 }),
        h('figcaption', link('/about', 'Credit', { class: 'credit' })),
      ]),
    ),
    link('/about', 'Buy', { slot: 'lightbox-actions' }),
    gap(),
  ]);
const home = () => link({ path: '/gallery', state: { from: 'home' } }, 'Gallery', { id: 'enter' });
const router = createRouter({
  history: window.isInFragment ? createWebHashHistory() : createWebHistory(),
  scrollBehavior: (_to, _from, saved) => saved ?? { top: 0 },
  routes: [
    { path: '/', component: { render: home } },
    { path: '/gallery', component: { render: gallery } },
    { path: '/about', component: { render: () => h('h1', 'About') } },
  ],
});
router.beforeEach(({ path }) => void (path === '/gallery' && loadSlider()));
createApp(RouterView).use(router).mount('main');
