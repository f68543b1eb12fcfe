// What the cascade reads of a stylesheet. PostCSS's trees have this shape, and so may plain data.

export interface SheetDeclaration {
  readonly type: 'decl';
  readonly prop: string;
  readonly value: string;
  readonly important?: boolean;
}

export interface SheetBlock {
  readonly nodes?: readonly SheetNode[] | undefined;
}

export interface SheetAtRule extends SheetBlock {
  readonly type: 'atrule';
  readonly name: string;
  readonly params: string;
}

interface SheetRule extends SheetBlock {
  readonly type: 'rule';
  readonly selector: string;
}

export type SheetNode = SheetDeclaration | SheetAtRule | SheetRule | { readonly type: 'comment' };
