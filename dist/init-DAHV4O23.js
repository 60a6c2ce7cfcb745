import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as I}from"./chunk-VAEHJ7OO.js";import{d as l,f as h,g as L}from"./chunk-RYEDOGV2.js";import{a as k,b as v,e as O}from"./chunk-ZYZEARDN.js";import{q as d}from"./chunk-B23VOAHH.js";import"./chunk-ZANYJY6O.js";import"./chunk-DNCRYWV4.js";import"./chunk-CEQB3JH2.js";import"./chunk-KHPO3JLD.js";import"./chunk-RSB5D3E6.js";import{b as F}from"./chunk-NO22VF2Y.js";import{a as C}from"./chunk-4YVJLXE3.js";import"./chunk-M2BOKSD7.js";import"./chunk-PRLC7FV4.js";import"./chunk-QJ7SO3XE.js";import"./chunk-CWRCJ7NI.js";import"./chunk-IFF5KSJH.js";import{a as E,d as m}from"./chunk-O6STVM4N.js";import{a as S,b as j}from"./chunk-F6VZ7GGE.js";import{a as $}from"./chunk-GZO5ZDMI.js";import{c as g}from"./chunk-USWW2QUT.js";import"./chunk-5H76NZBA.js";import{c as b}from"./chunk-JHDQNHIL.js";import"./chunk-SPLPXYLV.js";import{resolve as X}from"node:path";import{existsSync as _,mkdtempSync as W,rmSync as R,writeFileSync as T}from"node:fs";import{tmpdir as q}from"node:os";import{dirname as z,join as u,posix as x}from"node:path";var A=".github/workflows/i18n-gate.yml",w="node_modules/i18n-gate/i18n-gate.schema.json",G=o=>`name: i18n-gate

on:
  pull_request:
  merge_group:

permissions:
  contents: read
  pull-requests: write
  checks: write

jobs:
  translations:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: ${F}
${o&&`        with:
          path: ${JSON.stringify(o)}
`}`;function H(o,e){let t=e;for(;t&&!_(u(o,t,w));)t=E(t);let r=_(u(o,t,w))?t:e;return x.relative(`/${e}`,`/${m(r,w)}`).replace(/^(?!\.)/,"./")}function J(o,e,t){let[r,...s]=b(t.map(p=>p.sourceLocale)),{catalogs:a,library:i,projects:c}=e,f={$schema:o,sourceLocale:s.length?void 0:r,catalogs:a,library:i,projects:c};return`${JSON.stringify({...f,failOn:"new-errors"},null,2)}
`}function K(o,{sets:e}){return e.flatMap(t=>[`Found ${l(o,t.pattern)}`,`  library: ${t.library.id}`,`  source locale: ${t.sourceLocale}, with ${S(t.messages.size,"message")}`,`  locales: ${j(I(t),12)||"none yet"}`])}async function B(o,e){try{return await d({directory:o})}catch(r){if(!e||!(r instanceof $))throw r}let t=u(W(u(q(),"i18n-gate-")),g);try{return T(t,"{}"),await d({directory:o,configFile:t})}finally{R(z(t),{recursive:!0})}}async function M(o,e){let{top:t,directory:r,config:s,projects:a}=await B(o,e),i=[...a.flatMap(n=>K(r,n)),""],c=(n,P,y=h(t,n)?n:void 0)=>{if(y&&!e){i.push(`Kept ${l(r,y)}. To write ${x.basename(n)} anew, add --force.`);return}L(t,n,Buffer.from(P)),i.push(`Wrote ${l(r,n)}`)};c(A,G(r));let f=m(r,g),p=!h(t,f)&&Object.values(s).some(n=>n!==void 0),N=J(H(t,r),s,a.flatMap(({sets:n})=>n));return c(f,N,p?m(r,"package.json"):void 0),[...i,"","To see what the gate finds today, run: i18n-gate check"]}var pt=v({operands:"[dir]",description:"Says which libraries and catalogs it detects, and writes a GitHub workflow and a short configuration. It asks nothing.",flags:{force:{help:"Overwrite the workflow and the configuration if they exist"}},async run([o="."],{force:e=!1}){let t=await M(X(o),e);return O(`${t.map(C).join(`
`)}
`),k.passed}});export{pt as command};
