export * from '../moses/restore.js';
