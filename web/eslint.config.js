// @ts-check
import js from '@eslint/js';
import globals from 'globals';

export default [
  { rules: { ...js.configs.recommended.rules, eqeqeq: 'error', 'prefer-const': 'error' } },
  { languageOptions: { globals: globals.browser } },
  { files: ['web/*.js'], languageOptions: { globals: globals.node } },
];
