export default {
  // Only React's development build reports a hydration mismatch in an attribute.
  define: { 'process.env.NODE_ENV': '"development"' },
  // The same app, the lazy way.
  resolve: {
    alias: {
      'image-slider-element/react': 'image-slider-element/react/lazy',
      'image-slider-element/data': 'image-slider-element/lazy',
    },
  },
};
