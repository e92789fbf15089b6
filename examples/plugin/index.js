'use strict';

const { name, version } = require('./package.json');

module.exports = {
  meta: { name, version },
  rules: {
    'no-restricted-calls': require('./rules/no-restricted-calls'),
    'no-restricted-interpolation': require('./rules/no-restricted-interpolation'),
  },
};
