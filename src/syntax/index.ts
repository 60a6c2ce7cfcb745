export { linksIn } from './links.ts';
