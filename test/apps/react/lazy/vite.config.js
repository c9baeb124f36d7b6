import tailwind from '@tailwindcss/vite';

export default { plugins: [tailwind()], resolve: { alias: { '@': import.meta.dirname } } };
