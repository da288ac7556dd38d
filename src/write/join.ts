export { joinClitics } from '../moses/join.js';
