import { testRule } from '@typeward/testing';
import rule from './no-loop-func';

testRule('no-loop-func', rule, [
  {
    name: 'reports a changing variable, and no type',
    code: `
      for (var i = 0; i < 3; i++) setTimeout(/*!*/() => i);
      for (let j = 0; j < 3; j++) setTimeout((): Unknown => j);`,
  },
]);
