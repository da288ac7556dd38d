export * from '../models/model.js';
