// The parts that we use of packages that ship no types.

declare module '@tryghost/nql-lang' {
  export function parse(
    filter: string,
    options?: { preserveRelativeDates?: boolean },
  ): Record<string, unknown>;
}

declare module '@tryghost/mongo-utils' {
  type Tree = Record<string, unknown>;
  export function mergeFilters(...mostBindingFirst: (Tree | undefined)[]): Tree;
  export function rejectStatements(tree: Tree, isRejected: (key: string) => boolean): Tree;
}

declare module '@tryghost/helpers' {
  export const utils: { readingMinutes(html: string, extraImages: number): number };
}

declare module '@tryghost/string' {
  export function slugify(text: string, options?: { requiredChangesOnly?: boolean }): string;
}

declare module '@tryghost/social-urls' {
  const addresses: Record<string, (username: string) => string>;
  export default addresses;
}

declare module 'downsize-cjs' {
  export default function downsize(
    html: string,
    limits: { words?: number; characters?: number },
  ): string;
}

declare module 'express-hbs' {
  import type Handlebars from 'handlebars';

  export interface ExpressHbs {
    readonly handlebars: typeof Handlebars;
    create(): ExpressHbs;
    express4(options: {
      handlebars: typeof Handlebars;
      onCompile(hbs: ExpressHbs, source: string, file: string): Handlebars.TemplateDelegate;
    }): unknown;
    compile(source: string, file: string): Handlebars.TemplateDelegate;
    declaredLayoutFile(source: string, file: string): string | undefined;
  }
  const shared: ExpressHbs;
  export default shared;
}
