export * from '../models/diagnose.js';
