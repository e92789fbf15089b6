import { testKnownCases, testRule } from '@typeward/testing';
import rule from './no-empty-object-type';

testKnownCases('no-empty-object-type', rule);

testRule(
  'no-empty-object-type',
  rule,
  [
    {
      name: 'reports empty types, but not in an intersection or with several bases',
      code: `
      export interface /*!noEmptyInterface*/Empty {}
      export interface /*!noEmptyInterfaceWithSuper*/Names extends Array<string> {}
      export interface Both extends Error, Iterable<1> {}
      export type Maybe = /*!noEmptyObject*/{} | null;
      export type Present<T> = T & {};`,
    },
    {
      name: 'suggests `object` and `unknown`',
      code: 'let value: /*!*/{};',
      suggestions: ['let value: object;', 'let value: unknown;'],
    },
    {
      name: 'suggests an alias of the base',
      code: 'interface /*!*/List<T> extends Array<T> {}',
      suggestions: ['type List<T> = Array<T>'],
    },
    {
      name: 'allows what the options allow',
      options: [{ allowInterfaces: 'with-single-extends', allowWithName: 'Props$' }],
      code: `
      export interface /*!*/Empty {}
      export interface Names extends Array<string> {}
      export interface EmptyProps {}
      export type OtherProps = {};
      export type NestedProps = { inner: /*!*/{} };`,
    },
    {
      name: 'can allow both forms',
      options: [{ allowInterfaces: 'always', allowObjectTypes: 'always' }],
      code: `
      export interface Empty {}
      export type Other = {};`,
    },
    {
      name: 'suggests no alias that would not compile',
      differs: 'No alias where only an interface will do',
      suggestions: [],
      code: `
      export class Box<T> { value?: T }
      export interface /*!*/Box<T> {}
      export interface /*!*/Tree extends Partial<Record<'left', Tree>> {}
      export default interface /*!*/Main {}`,
    },
    {
      name: 'accepts an augmentation that adds members',
      differs: 'Augmentations',
      code: `
      export {};
      declare global { interface Error extends Iterable<string> {} }`,
    },
  ],
  { editsOnlyTypes: true },
);
