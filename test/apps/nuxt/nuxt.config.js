export default {
  compatibilityDate: '2026-01-01',
  telemetry: false,
  devtools: { enabled: false },
  css: ['image-slider-element/style.css'],
  vue: { compilerOptions: { isCustomElement: (tag) => /^(image-slider|slider-)/.test(tag) } },
  app: { head: { htmlAttrs: { lang: 'en' }, link: [{ rel: 'icon', href: 'data:,' }] } },
};
