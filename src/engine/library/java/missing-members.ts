import type { ClassDeclaration } from "../library.ts";
export const withMissingMembers = (declaration: ClassDeclaration): ClassDeclaration => declaration;
