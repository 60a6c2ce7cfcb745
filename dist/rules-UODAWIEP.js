import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as l,b as d}from"./chunk-RS5BKK4L.js";import{a as c,b as $,e as g,g as b}from"./chunk-ZYZEARDN.js";import{a as u}from"./chunk-GAUA7BTK.js";import"./chunk-2X6FA2JH.js";import{a as w}from"./chunk-MLPWH5XB.js";import"./chunk-PBCXZHHZ.js";import"./chunk-4YVJLXE3.js";import{B as m}from"./chunk-M2BOKSD7.js";import"./chunk-PRLC7FV4.js";import"./chunk-QJ7SO3XE.js";import"./chunk-CWRCJ7NI.js";import"./chunk-IFF5KSJH.js";import"./chunk-O6STVM4N.js";import{d as f}from"./chunk-F6VZ7GGE.js";import{a as p}from"./chunk-GZO5ZDMI.js";import{a as h}from"./chunk-5H76NZBA.js";import"./chunk-JHDQNHIL.js";import"./chunk-SPLPXYLV.js";function y(e,o){let r=Math.max(...e.map(({id:n})=>n.length));return`${h.map(n=>{let s=e.filter(a=>a.category===n).map(({id:a,severity:x,summary:E})=>[`${a.padEnd(r)}  ${x.padEnd(7)}`,E]);return s.length>0&&`${o("bold",n)}
${d(s)}`}).filter(Boolean).join(`

`)}

To have one explained: i18n-gate rules <rule>
`}function R({id:e,category:o,severity:r,summary:t,remedy:n},i){let s=[["One finding",`"allow": [{ "rule": "${e}", "key": "\u2026", "reason": "\u2026" }]`],["In code",`a comment: i18n-gate-ignore-next-line ${e}`],["Everywhere",`"rules": { "${e}": "off" }`]];return`${i("bold",e)}  ${i("dim",`${o}, ${r} by default`)}

${l(t)}

${i("bold","Mending it")}
  ${l(n,2)}

${i("bold","Accepting it")}
${d(s)}
`}var U=$({operands:"[rule]",description:"Lists the rules with their default severities, or explains one.",flags:{},async run([e]){let o=w(b()),r=m.find(t=>t.id===e);if(e!==void 0&&!r){let t=m.map(n=>n.id);throw new p(`Unknown rule ${f(e)}. Did you mean ${u(e,t)}? See: i18n-gate rules`)}return g(r?R(r,o):y(m,o)),c.passed}});export{U as command};
