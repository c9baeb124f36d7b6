import tailwind from '@tailwindcss/vite';
import vue from '@vitejs/plugin-vue';

const isCustomElement = (tag) => tag === 'image-slider' || tag.startsWith('slider-');

export default {
  plugins: [vue({ template: { compilerOptions: { isCustomElement } } }), tailwind()],
  // Only Vue's development build reports every hydration mismatch.
  define: { 'process.env.NODE_ENV': '"development"' },
};
