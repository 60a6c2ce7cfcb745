import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{w as a}from"./chunk-B7NRCPLQ.js";import"./chunk-RJ26ZUTR.js";import"./chunk-CWRCJ7NI.js";import"./chunk-IFF5KSJH.js";import"./chunk-O6STVM4N.js";import"./chunk-F6VZ7GGE.js";import"./chunk-5H76NZBA.js";import"./chunk-JHDQNHIL.js";import"./chunk-SPLPXYLV.js";export{a as RULES};
