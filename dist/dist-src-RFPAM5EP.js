import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as e}from"./chunk-R6NKTBEE.js";import{b as t,d as o,e as r}from"./chunk-FFQTMS44.js";import"./chunk-SPLPXYLV.js";var i="22.0.1";var a=t.plugin(e,o,r).defaults({userAgent:`octokit-rest.js/${i}`});export{a as Octokit};
