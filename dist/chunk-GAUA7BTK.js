import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as c}from"./chunk-2X6FA2JH.js";import{e}from"./chunk-JHDQNHIL.js";import{d as a}from"./chunk-SPLPXYLV.js";var n=a(c(),1);function m(s,o){let t=s.toLowerCase();return e(o,i=>{let r=i.toLowerCase();return t.length>2&&r.startsWith(t)?-1:-(0,n.distance)(t,r)})}export{m as a};
