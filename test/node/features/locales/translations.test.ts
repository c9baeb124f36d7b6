import assert from 'node:assert/strict';
import { it } from 'node:test';
import { LABELS, TRANSLATIONS } from '../../../../src/features/locales/translations.js';

it('every language has every word, and its counts where English has them', () => {
  assert.ok(Object.keys(TRANSLATIONS).length >= 30);
  for (const [tag, row] of Object.entries(TRANSLATIONS)) {
    const words = row.split('|');
    assert.equal(words.filter(Boolean).length, LABELS.indexOf('Fraction'), tag);
    words.forEach((word, at) => {
      const counts = ['Slide', 'Page'].includes(LABELS[at]) ? ['{count}', '{index}'] : undefined;
      assert.deepEqual(word.match(/\{.*?\}/g)?.sort(), counts, `${tag} ${LABELS[at]}`);
    });
    // Buttons that stand side by side must be told apart.
    const buttons = words.filter((_, at) => !/^(Slide|Page|Pagination)/.test(LABELS[at]));
    assert.equal(new Set(buttons).size, buttons.length, tag);
  }
});
