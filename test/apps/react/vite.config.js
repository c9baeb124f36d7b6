// Only React's development build reports a hydration mismatch in an attribute.
export default { define: { 'process.env.NODE_ENV': '"development"' } };
