import { testRule } from '@typeward/testing';
import rule from './no-array-delete';

testRule('no-array-delete', rule, [
  {
    name: 'reports arrays, and no records',
    code: `
      export {};
      declare const ids: number[], record: Record<number, 1>;
      /*!*/delete ids[0];
      delete record[0];`,
  },
  {
    name: 'suggests no splice for a key that is no index',
    differs: 'No splice without an index',
    code: `
      export {};
      declare const ids: number[], key: string;
      /*!*/delete ids[key];`,
  },
]);
