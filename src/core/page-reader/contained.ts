/**
 * Whether the text can't end a declaration, an attribute or a `<style>` element. The reader can't say: it passes over
 * comments and escapes, and over a comment that is never closed.
 */
export function staysInDeclaration(text: string): boolean {
  return !/[<>"'`&;{}!]|\/\*/.test(text.replace(/\/\*[\w ,.:#%-]*\*\/|\\[\\/]/g, ''));
}
