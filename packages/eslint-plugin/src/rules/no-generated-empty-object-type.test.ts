import { testRule } from '@typeward/testing';
import rule from './no-generated-empty-object-type';

testRule(
  'no-generated-empty-object-type',
  rule,
  [
    {
      name: 'reports what comes out empty',
      code: `
        type Row = { id: 1 };
        type A = /*!*/Omit<Row, 'id'>;
        type B = /*!*/Omit<Row | null, 'name'>;
        type C = /*!*/NonNullable<unknown>;
        type D = /*!*/unknown & {};
        type E = Array</*!*/Pick<Row, never>>;`,
    },
    {
      name: 'allows what has members, or may get some',
      code: `
        type Row = { id: 1 };
        type Nest<T> = [T, Nest<T[]>?];
        type A = Omit<Row, 'id'> & Row;
        type B = Record<string, never>;
        type C<T> = Partial<T> | Omit<T, 'id'>;
        type D = NonNullable<() => void>;
        type E = Nest<1>;`,
    },
  ],
  { editsOnlyTypes: true },
);
