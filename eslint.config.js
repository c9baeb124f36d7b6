import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';

// Imports point one way: each folder of src/ may reach only the folders listed for it.
const MAY_IMPORT = {
  cdn: ['features', 'core', 'dom'],
  'add-ons': ['features', 'core'],
  frameworks: ['elements', 'model'],
  elements: ['core', 'dom', 'model', 'styles', 'cloudinary'],
  features: ['core', 'dom', 'model', 'styles'],
  core: ['dom', 'model', 'styles'],
  dom: ['model', 'cloudinary'],
  styles: [],
  model: [],
  origin: ['cloudinary'],
  cloudinary: [],
};
const WITHOUT_LIT = ['model', 'origin', 'cloudinary'];

const FURTHER_LIMITS = {
  features: [
    { regex: '^\\.\\./(?!\\.\\./)', message: 'A feature reaches another only through the seam.' },
    {
      regex: '/core/(engine|feature-set|shell)',
      message: 'A feature sees its slider through core/feature.ts.',
    },
  ],
  core: [{ regex: '^(\\.\\./)+(index|all)\\.js', message: 'The core knows no entry point.' }],
};

const layers = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const forbidden = Object.keys(MAY_IMPORT).filter((other) => other !== folder && !allowed.includes(other));
  const patterns = [
    { regex: `^(\\.\\./)+(${forbidden.join('|')})/`, message: `${folder}/ may not import from there.` },
    ...(FURTHER_LIMITS[folder] ?? []),
  ];
  if (WITHOUT_LIT.includes(folder)) patterns.push({ regex: '^lit($|/)', message: `${folder}/ has no DOM.` });
  return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

export default defineConfig(
  globalIgnores(['**/dist', 'coverage', 'storybook-static', 'site']),
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**/*.ts', 'demo/**/*.ts'],
    extends: [lit.configs['flat/recommended'], wc.configs['flat/recommended']],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  layers,
  {
    files: ['test/**'],
    languageOptions: { globals: globals.mocha },
    // Chai asserts through getters, such as `.to.be.true`.
    rules: {
      '@typescript-eslint/no-unused-expressions': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', varsIgnorePattern: '^_' }],
    },
  },
);
