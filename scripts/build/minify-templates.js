const squeezeCss = (text) =>
  text
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};,>~]) ?/g, '$1')
    .replace(/([:(]) | (\))/g, '$1$2')
    .replace(/ ([*/]) (?=[\d(a-z-])| (?=!)/g, '$1')
    .replace(/\b0\.(?=\d)/g, '.')
    .replace(/='([a-z-]+)'/g, '=$1')
    .replace(/@media \(/g, '@media(')
    .replace(/;}/g, '}');

// Only line breaks beside a tag or a binding go. The templates have no inline text there.
const squeezeHtml = (text) =>
  text
    .replace(/(^|>)\s*\n\s*(?=<|$)/g, '$1')
    .replace(/\s*\n\s*(?=\/?>)/g, '')
    .replace(/\s+/g, ' ');

function* taggedTemplates(node) {
  if (node?.type === 'TaggedTemplateExpression') yield node;
  if (node && typeof node === 'object')
    for (const child of Object.values(node)) yield* taggedTemplates(child);
}

/** A Vite plugin that takes comments and spare white space out of Lit templates, and changes nothing else. */
export const minifyTemplates = () => ({
  name: 'minify-templates',
  enforce: 'post',
  transform(code, id) {
    if (!/\/src\/.*\.ts$/.test(id) || id.includes('node_modules')) return null;
    const edits = [...taggedTemplates(this.parse(code))].flatMap(({ tag, quasi }) => {
      const squeeze = { css: squeezeCss, html: squeezeHtml }[tag.name];
      return squeeze ? quasi.quasis.map(({ start, value }) => ({ start, raw: value.raw, squeeze })) : [];
    });
    for (const { start, raw, squeeze } of edits.sort((a, b) => b.start - a.start)) {
      const at = code.indexOf(raw, start);
      code = code.slice(0, at) + squeeze(raw) + code.slice(at + raw.length);
    }
    return { code, map: null };
  },
});
