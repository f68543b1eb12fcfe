/**
 * The strongly connected components that `start` leads to, each after those that it leads to (Gabow's path-based
 * search). It keeps its own stack, so no chain is too long. Nodes that are `isDone` are passed over.
 */
export function componentsFrom<Node>(
  start: Node,
  next: (node: Node) => readonly Node[],
  isDone: (node: Node) => boolean,
): Node[][] {
  const components: Node[][] = [];
  /** The nodes that have no component yet, and where each possible component begins among them. */
  const open: Node[] = [];
  const bounds: number[] = [];
  const places = new Map<Node, number>();
  const path: { node: Node; edges: Iterator<Node> }[] = [];

  function visit(node: Node): void {
    const place = places.get(node);
    if (place === undefined) {
      places.set(node, open.length);
      bounds.push(open.length);
      open.push(node);
      path.push({ node, edges: next(node).values() });
    } else while (bounds[bounds.length - 1] > place) bounds.pop();
  }

  visit(start);
  while (path.length) {
    const { node, edges } = path[path.length - 1];
    const edge = edges.next();
    if (!edge.done) {
      if (!isDone(edge.value)) visit(edge.value);
      continue;
    }
    path.pop();
    if (bounds.at(-1) !== places.get(node)) continue;
    const component = open.splice(bounds.pop() ?? 0);
    for (const member of component) places.set(member, Infinity);
    components.push(component);
  }
  return components;
}
