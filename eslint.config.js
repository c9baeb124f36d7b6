import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';

// Imports point one way: each folder of src/ may reach only the folders listed for it.
const MAY_IMPORT = {
  cdn: ['lazy', 'core', 'dom'],
  frameworks: ['lazy', 'model'],
  lazy: ['features', 'core', 'dom'],
  features: ['elements', 'core', 'dom', 'model', 'styles', 'cloudinary'],
  elements: ['core', 'dom', 'model', 'styles', 'cloudinary'],
  core: ['dom', 'model', 'styles'],
  dom: ['model', 'cloudinary'],
  styles: [],
  model: [],
  cloudinary: [],
};
const WITHOUT_LIT = ['model', 'cloudinary'];

// The core's files, lowest first. Each may import only those before it, types included, so there is no circle.
const CORE_ORDER = `
  host boxes refresh slide-list manifest attempts loader tags effects styles button all-in-view poses frame motion strategies
  children measurements arrangement layout-report navigation frames painter track named-slots state-report
  feature api registry feature-set assembly engine shell`
  .trim()
  .split(/\s+/);

const THROUGH_THE_SEAM = [
  {
    regex: '^\\.\\./(?!\\.\\./|[\\w-]+/api\\.js)',
    message: 'A feature reaches another only through the seam.',
  },
  {
    regex: '/core/(engine|feature-set|assembly|shell)',
    message: 'A feature sees its slider through core/feature.ts.',
  },
];
const FURTHER_LIMITS = {
  features: THROUGH_THE_SEAM,
  core: [{ regex: '^(\\.\\./)+(index|all|defaults|setup)\\.js', message: 'The core knows no entry point.' }],
};

function layer(folder, files = `src/${folder}/**`, further = []) {
  const allowed = MAY_IMPORT[folder];
  const forbidden = Object.keys(MAY_IMPORT).filter((other) => other !== folder && !allowed.includes(other));
  const patterns = [
    { regex: `^(\\.\\./)+(${forbidden.join('|')})/`, message: `${folder}/ may not import from there.` },
    ...(FURTHER_LIMITS[folder] ?? []),
    ...further,
  ];
  if (WITHOUT_LIT.includes(folder)) patterns.push({ regex: '^lit($|/)', message: `${folder}/ has no DOM.` });
  return { files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

/** A file that is not in the list may import no other file of the core. */
const coreLayer = (files, lower) =>
  layer('core', files, [
    {
      regex: `^\\./(?!(${lower.join('|')})\\.js$)`,
      message: 'A file of the core imports only those before it in CORE_ORDER, in eslint.config.js.',
    },
  ]);

const OF_THE_SLIDER = {
  regex: '^lit($|/)|/src/(?!cloudinary/)',
  message: 'The origin shares only src/cloudinary/ with the slider.',
};

const layers = [
  { files: ['origin/src/**'], rules: { 'no-restricted-imports': ['error', { patterns: [OF_THE_SLIDER] }] } },
  ...Object.keys(MAY_IMPORT).map((folder) => layer(folder)),
  coreLayer('src/core/**', []),
  ...CORE_ORDER.map((name, at) => coreLayer(`src/core/${name}.ts`, CORE_ORDER.slice(0, at))),
];

const HARD_TO_READ = [
  { selector: 'SequenceExpression', message: 'Write a statement for each step.' },
  {
    selector:
      ':matches(BinaryExpression, LogicalExpression, CallExpression, MemberExpression, ArrayExpression, VariableDeclarator) > AssignmentExpression',
    message: 'Give an assignment a statement of its own.',
  },
];

const NAMES_THE_LIGHTBOX = {
  selector: `:matches(Identifier, PrivateIdentifier)[name=/lightbox/i], Literal[value=/lightbox/i], TemplateElement[value.raw=/lightbox/i]`,
  message:
    'The core and the other features do not know of the lightbox. Use its manifest, or core/feature.ts.',
};
/** Besides its own folders and the list, only where its name is part of another's public interface. */
const MAY_NAME_THE_LIGHTBOX = [
  'src/features/{lightbox,page-lightbox}/**',
  'src/features/list.ts',
  'src/features/button/{slider-button,status}.ts',
  'src/model/events.ts',
];

const NOT_IN_A_TEST_DOM =
  `attachInternals checkVisibility matchMedia part scrollIntoView showModal visualViewport
  decode getAnimations`
    .split(/\s+/)
    .map((property) => ({ property, message: 'A test DOM lacks this. Use src/dom/platform.ts.' }));

export default defineConfig(
  globalIgnores(['**/dist', 'coverage', 'storybook-static', 'site']),
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**/*.ts', 'origin/src/**/*.ts', 'demo/**/*.ts'],
    extends: [lit.configs['flat/recommended'], wc.configs['flat/recommended']],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['src/**/*.ts'],
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-restricted-syntax': ['error', ...HARD_TO_READ],
    },
  },
  {
    files: ['src/{core,dom,elements,features}/**'],
    ignores: ['src/dom/platform.ts'],
    rules: { 'no-restricted-properties': ['error', ...NOT_IN_A_TEST_DOM] },
  },
  {
    files: ['src/{core,dom,elements,features,lazy,model,styles}/**'],
    ignores: MAY_NAME_THE_LIGHTBOX,
    rules: { 'no-restricted-syntax': ['error', ...HARD_TO_READ, NAMES_THE_LIGHTBOX] },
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
