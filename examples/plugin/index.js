'use strict';

const fs = require('node:fs');
const path = require('node:path');
const { name, version } = require('./package.json');

/** The rules in TypeScript are there once `npm run build` has compiled them. */
const compiled = path.join(__dirname, 'dist/no-unawaited-interpolation.js');

module.exports = {
  meta: { name, version },
  rules: {
    'no-restricted-calls': require('./rules/no-restricted-calls'),
    'no-restricted-interpolation': require('./rules/no-restricted-interpolation'),
    ...(fs.existsSync(compiled) && { 'no-unawaited-interpolation': require(compiled).default }),
  },
};
