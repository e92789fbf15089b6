import { testRule } from '@typeward/testing';
import rule from './prefer-return-this-type';

testRule(
  'prefer-return-this-type',
  rule,
  [
    {
      name: 'writes this where nothing else is returned',
      code: `
        class Query<T> {
          limit(): /*!*/Query<T> { return this; }
          again = (): /*!*/Query<T> => this;
          maybe(on: boolean): /*!*/Query<T> | null { if (on) return null; return this; }
          copy(on: boolean): Query<T> { if (on) return new Query<T>(); return this; }
          typed(this: Query<T>): Query<T> { return this; }
        }`,
      output: `
        class Query<T> {
          limit(): this { return this; }
          again = (): this => this;
          maybe(on: boolean): this | null { if (on) return null; return this; }
          copy(on: boolean): Query<T> { if (on) return new Query<T>(); return this; }
          typed(this: Query<T>): Query<T> { return this; }
        }`,
    },
    {
      name: 'leaves a method that may return a subclass, or is static',
      differs: 'Where `this` would not compile',
      code: `
        class Query {
          pick(on: boolean): Query { if (on) return new Paged(); return this; }
        }
        class Paged extends Query { page = 1; }
        class Tool {
          static self(): Tool { return this; }
        }`,
    },
    {
      name: 'offers no fix that an override would not fit',
      differs: 'An override that returns another instance',
      code: `
        class Query {
          limit(): /*!*/Query { return this; }
        }
        class Frozen extends Query {
          override limit(): Query { return new Query(); }
        }`,
    },
  ],
  { editsOnlyTypes: true },
);
