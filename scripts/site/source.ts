import {readFileSync} from "node:fs";
import {createRequire} from "node:module";
import type TypeScript from "typescript";

/** The text of a top-level function, class or constant, with the comment above it. */
export function declarationSource(file: string, name: string): string {
  // The compiler is slow to load, and most runs of the config never need it.
  const ts: typeof TypeScript = createRequire(import.meta.url)("typescript");
  const source = ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true);
  const declares = (node: TypeScript.Node): boolean =>
    ts.isVariableStatement(node)
      ? node.declarationList.declarations.some((declaration) => declaration.name.getText() === name)
      : (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)) && node.name?.text === name;
  const found = source.statements.filter(declares);
  if (found.length === 0) throw new Error(`${file} declares no function, class or constant named ${name}.`);
  return found.map((node) => source.text.slice(node.getStart(source, true), node.end)).join("\n");
}
