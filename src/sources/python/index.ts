import type { Language } from '../model.ts';
import { codeReader } from '../tree-sitter/language.ts';
import { pythonDialect } from './dialect.ts';
import { readPythonTemplate } from './templates.ts';

export const python: Language = {
  name: 'Python',
  extensions: ['py'],
  family: 'python',
  read: codeReader(pythonDialect),
};

export const pythonTemplates: Language = {
  name: 'Django and Jinja templates',
  extensions: ['html', 'htm', 'txt', 'xml', 'jinja', 'jinja2', 'j2', 'djhtml', 'email', 'eml', 'mjml'],
  family: 'python',
  claims: ({ text }) => /\{[%{#]/.test(text),
  read: async (file, interest) => readPythonTemplate(file, interest),
};
