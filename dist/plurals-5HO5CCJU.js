import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as h,b,e as y}from"./chunk-ZYZEARDN.js";import"./chunk-4YVJLXE3.js";import{a as P,e as O}from"./chunk-PRLC7FV4.js";import{a as R,b as w,c as x,d as j,g as L,h as p,l as c}from"./chunk-QJ7SO3XE.js";import{a as d,d as $}from"./chunk-F6VZ7GGE.js";import{a as f}from"./chunk-GZO5ZDMI.js";import"./chunk-JHDQNHIL.js";import"./chunk-SPLPXYLV.js";function g(n){return Object.fromEntries(n.map(({id:e,header:t,cases:a,...r})=>[e,{...r,plurals:a.length,cases:a.map(({name:o})=>o),examples:Object.fromEntries(a.map(({name:o,examples:s})=>[o,s]))}]))}function u(n,e,t=""){if(typeof n=="number")return String(n);if(typeof n=="string")return`'${n.replace(/['\\]/g,"\\$&")}'`;if(Array.isArray(n))return`[${n.map(r=>u(r,e)).join(", ")}]`;let a=Object.entries(n).map(([r,o])=>o===void 0?"":`${t}  '${r}' => ${u(o,e,`${t}  `)},
`);return`${e[0]}
${a.join("")}${t}${e[1]}`}var F={"&":"&amp;","<":"&lt;",">":"&gt;",'"':"&quot;"},E=n=>String(n).replace(/[&<>"]/g,e=>F[e]??e);function N({id:n,name:e,supersededBy:t,header:a,cases:r}){let o=`${n}  ${e}${t?`, now ${t}`:""}: ${d(r.length,"form")}`,s=r.map(({category:i,examples:l},m)=>`  ${m}  ${i.padEnd(5)}  ${l}
`);return`${o}
  ${a}
${s.join("")}`}function U(n){let e=(r,o)=>`<tr>${o.map(s=>`<${r}>${s}</${r}>`).join("")}</tr>`,t=n.map(({id:r,name:o,formula:s,cases:i})=>{let l=i.map(m=>`<li>${m.name}: ${m.examples}</li>`).join("");return`    ${e("td",[...[r,o,i.length,s].map(E),`<ol start="0">${l}</ol>`])}
`});return`<table>
  <thead>
    ${e("th",["Locale","Name","Forms","Formula","Categories"])}
  </thead>
  <tbody>
${t.join("")}  </tbody>
</table>
`}function _({header:n,cases:e,...t}){let a=Object.entries({...t,plurals:e.length}).map(([o,s])=>s===void 0?"":` ${o}="${E(s)}"`),r=e.map(({name:o,examples:s})=>`    <category id="${o}" examples="${s}"/>
`);return`  <language${a.join("")}>
${r.join("")}  </language>
`}var S={text:n=>n.map(N).join(`
`),json:n=>`${JSON.stringify(g(n),null,2)}
`,po:n=>n.map(({id:e,header:t})=>`"Language: ${e}\\n"
"Plural-Forms: ${t}\\n"
`).join(`
`),html:U,xml:n=>`<?xml version="1.0" encoding="UTF-8"?>
<languages>
${n.map(_).join("")}</languages>
`,php:n=>`<?php

return ${u(g(n),"[]")};
`,ruby:n=>`PLURAL_RULES = ${u(g(n),"{}")}.freeze
`};var C=16,M=[100,1e3,1e4,1e5,1e6];function D(n,e){let t=n.numbersOf(e),a=t.slice(0,C),r=[];for(let l of a)r.at(-1)?.at(-1)===l-1?r.at(-1)?.push(l):r.push([l]);let o=M.filter(l=>l>(a.at(-1)??0)&&n.select(l)===e),s=t.length>a.length||o.length>0;return[...r.map(l=>l.length>2?`${l[0]}~${l.at(-1)}`:l.join(", ")),...o,...s?["\u2026"]:[]].join(", ")}var T=n=>n.replaceAll("-","_");function V(n){let e=L(n),t=O(n);if(!e||!t){let i=e?.known?`CLDR has no plural rules for ${c(n)}`:`Unknown locale ${$(n)}`;throw new f(`${i}. To list the locales that have rules, run: i18n-gate plurals`)}let a=p(n),[,r="",o=""]=/^([a-z]+)(.*)$/.exec(n.toLowerCase())??[],s=j(r)!==void 0;return{id:T(s?r+p(`und${o}`).slice(3):a),name:c(n),supersededBy:s?T(a):void 0,script:e.script&&w(e.script),territory:e.region&&x(e.region),baseLanguage:a===e.language?void 0:R(e.language),formula:t.formula,header:t.header,cases:t.categories.map((i,l)=>({name:l===t.count-1?"other":i,category:i,examples:D(t,l)}))}}function A(n){let e=(n.length?n:P()).map(V);return[...new Map(e.map(t=>[t.id,t])).values()]}var k=b({operands:"[locale\u2026]",description:"Gives each locale's name, gettext formula, plural categories and example numbers, by CLDR's rules. With no locale, it gives all that CLDR has rules for.",flags:{format:{choices:["text","json","po","html","xml","php","ruby"],help:"What to print; text by default"}},async run(n,{format:e="text"}){return y(S[e](A(n.flatMap(t=>t.split(",")).filter(Boolean)))),h.passed}});export{k as command};
