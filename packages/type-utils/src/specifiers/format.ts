/** A name, `Owner.member`, `Owner.*` or `/pattern/`, or a list of these that is not empty. */
export type SpecifierName = string | string[];

/** A type or value that a file of the project declares. */
export interface FileSpecifier {
  from: 'file';
  name: SpecifierName;
  /** A file or a glob: absolute, or relative to `tsconfigRootDir`, or else to the folder of the tsconfig. */
  path?: string;
}

/** A type or value that is built in: one of the language, or of TypeScript's `lib` files. */
export interface LibSpecifier {
  from: 'lib';
  name: SpecifierName;
}

/** A type or value that a package declares or exports. */
export interface PackageSpecifier {
  from: 'package';
  name: SpecifierName;
  /** As it is imported: `fastify`, `@acme/kit/net`, `node:test`. */
  package: string;
}

/** Names types or values in the options of a rule. A bare string matches its name from anywhere. */
export type TypeOrValueSpecifier = string | FileSpecifier | LibSpecifier | PackageSpecifier;
