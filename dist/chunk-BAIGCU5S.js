import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{d as e}from"./chunk-RYEDOGV2.js";import{a as n,f as r}from"./chunk-ZYZEARDN.js";import{a as t}from"./chunk-4YVJLXE3.js";function l(p,o){for(let{path:a,line:i,message:m}of o)r(t(`i18n-gate: skipped ${e(p,a,i)}. ${m}`));return o.length?n.cannotRun:n.passed}export{l as a};
