// The `tartib/testing` entry. It needs fast-check, which users who only reorder do not install.
export { parseExampleTree } from './examples/compact-tree.js';
export { testExamples, type ExampleTestOptions } from './examples/register.js';
export * from './testing/index.js';
