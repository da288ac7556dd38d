interface Node<T> {
  /** The tags on the edge that leads here. */
  label: readonly string[];
  /** By the first tag of their labels. */
  readonly children: Map<string, Node<T>>;
  readonly values: T[];
}

const newNode = <T>(label: readonly string[]): Node<T> => ({ label, children: new Map(), values: [] });

/** A compact trie over tag sequences: a chain of nodes that neither branch nor end a key is one edge. */
export class Trie<T> {
  readonly #root = newNode<T>([]);

  add(key: readonly string[], value: T): void {
    let node = this.#root;
    for (let at = 0; at < key.length; at += node.label.length) {
      let child = node.children.get(key[at]) ?? newNode<T>(key.slice(at));
      const shared = sharedLength(child.label, key, at);
      if (shared < child.label.length) child = split(child, shared);
      node.children.set(key[at], child);
      node = child;
    }
    node.values.push(value);
  }

  /** Visits the value of every key that stands in `tags` at `start`, shorter keys first. */
  visitPrefixes(tags: readonly string[], start: number, visit: (value: T, end: number) => void): void {
    let at = start;
    for (let node = this.#root.children.get(tags[at]); node; node = node.children.get(tags[at])) {
      if (sharedLength(node.label, tags, at) < node.label.length) return;
      at += node.label.length;
      for (const value of node.values) visit(value, at);
    }
  }
}

function sharedLength(label: readonly string[], tags: readonly string[], start: number): number {
  let length = 0;
  while (length < label.length && label[length] === tags[start + length]) length++;
  return length;
}

/** Cuts the edge into `node` after `length` tags, and returns the node at the cut. */
function split<T>(node: Node<T>, length: number): Node<T> {
  const parent = newNode<T>(node.label.slice(0, length));
  node.label = node.label.slice(length);
  parent.children.set(node.label[0], node);
  return parent;
}
