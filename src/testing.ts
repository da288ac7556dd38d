// The `tartib/testing` entry. It needs fast-check, which users who only reorder do not install.
export { parseExampleTree } from './author/examples/compact-tree.js';
export { testExamples, type ExampleTestOptions } from './author/examples/register.js';
export * from './author/testing/index.js';
