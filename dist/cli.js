#!/usr/bin/env node
import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as N,b as g}from"./chunk-RS5BKK4L.js";import{a as f,c as C,e as y,f as h}from"./chunk-ZYZEARDN.js";import{a as d}from"./chunk-GAUA7BTK.js";import"./chunk-2X6FA2JH.js";import{a as l}from"./chunk-NO22VF2Y.js";import"./chunk-4YVJLXE3.js";import{d as u}from"./chunk-F6VZ7GGE.js";import{a as r,b as x}from"./chunk-GZO5ZDMI.js";import"./chunk-JHDQNHIL.js";import"./chunk-SPLPXYLV.js";import{parseArgs as v}from"node:util";var S=n=>n.value!==void 0||n.choices!==void 0;function D(n,e,o,t){if(!S(e)){if(o!==void 0)throw new r(`--${n} takes no value.`);return!0}if(!o||!t&&o.startsWith("--"))throw new r(`--${n} needs a value: --${n} ${e.value??e.choices?.join("|")}`);if(e.choices&&!e.choices.includes(o)){let s=`Did you mean ${d(o,e.choices)}? It takes one of: ${e.choices.join(", ")}.`;throw new r(`--${n} cannot be ${u(o)}. ${s}`)}if(!e.range)return o;let[m,c]=e.range,i=/^-?(\d+(\.\d*)?|\.\d+)$/.test(o)?Number(o):Number.NaN;if(i>=m&&i<=c)return i;throw new r(`--${n} takes a number from ${m} to ${c}, not ${u(o)}.`)}function I(n,e,o){let t=new Map(Object.entries(e.flags)),m=Object.fromEntries([...t].map(([a,w])=>[a,{type:S(w)?"string":"boolean"}])),{tokens:c,positionals:i}=v({args:o,options:m,strict:!1,allowPositionals:!0,tokens:!0}),s={};for(let a of c){if(a.kind!=="option")continue;let w=t.get(a.name);if(!w){let O=o[a.index]?.split("=")[0]??a.rawName,U=d(O.replace(/^-+/,""),[...t.keys(),"help"]);throw new r(`Unknown option ${O} for ${n}. Did you mean --${U}? See: i18n-gate ${n} --help`)}s[a.name]=D(a.name,w,a.value,a.inlineValue??!1)}let p=e.operands.endsWith("\u2026]")?void 0:i[1];if(p!==void 0)throw new r(`Unexpected argument ${u(p)}. Usage: i18n-gate ${n} ${e.operands} [options]`);return{operands:i,values:s}}var $=[{name:"check",summary:"Check the translations and the code that uses them",load:()=>import("./check-N5S64G7X.js")},{name:"init",summary:"Write a GitHub workflow and a configuration",load:()=>import("./init-DAHV4O23.js")},{name:"extract",summary:"Bring the catalogs up to date with the code",load:()=>import("./extract-W4F2WC3V.js")},{name:"compile",summary:"Compile PO files to MO or JSON",load:()=>import("./compile-5POXGQNB.js")},{name:"plurals",summary:"Show the plural rules of locales",load:()=>import("./plurals-5HO5CCJU.js")},{name:"rules",summary:"List the rules, or explain one",load:()=>import("./rules-UODAWIEP.js")}];var P=["-h, --help","Show this help"],E=()=>`i18n-gate ${l}: checks translations, and fails a change that breaks one.

Usage: i18n-gate <command> [options]

Commands:
${g($.map(({name:n,summary:e})=>[n,e]))}

Options:
${g([P,["-v, --version","Show the version"]])}

Exit codes: 0 passed, 1 a gate failed, 2 could not run, 130 interrupted.
For a command's options: i18n-gate <command> --help
`;function R(n,{operands:e,description:o,flags:t}){let m=Object.entries(t).map(([c,{value:i,choices:s,help:p}])=>[`--${c} ${i??(s?"NAME":"")}`.trim(),s?`${p}. One of: ${s.join(", ")}`:p]);return`Usage: i18n-gate ${n} ${e} [options]

${N(o)}

Options:
${g([...m,P])}
`}var A=["--help","-h"],H=["--version","-v"];function k(n){return y(n),f.passed}function V(n){let e=n.startsWith("-")?[]:$.map(t=>t.name),o=e.length?`Unknown command ${u(n)}. Did you mean ${d(n,e)}?`:`Unknown option ${n}. The command comes first, as in: i18n-gate check [options].`;return new r(`${o} See: i18n-gate --help`)}async function M([n,...e]){if(n===void 0)return h(E().trimEnd()),f.cannotRun;if(n==="help"&&e[0])return M([e[0],"--help"]);if(n==="help"||A.includes(n))return k(E());if(H.includes(n))return k(`${l}
`);let o=$.find(s=>s.name===n);if(!o)throw V(n);let{command:t}=await o.load(),m=e.includes("--")?e.slice(0,e.indexOf("--")):e;if(m.some(s=>A.includes(s)))return k(R(n,t));if(m.includes("--version"))return k(`${l}
`);let{operands:c,values:i}=I(n,t,e);return t.run(c,i)}function b(n){return n instanceof r?h(`i18n-gate: ${n.message}`):process.env.I18N_GATE_DEBUG&&n instanceof Error?h(n.stack??n.message):h(`i18n-gate: ${x(n)}
This was not foreseen. Please report it; I18N_GATE_DEBUG=1 shows where it arose.`),f.cannotRun}process.stdout.on("error",n=>{n.code!=="EPIPE"&&process.exit(b(new r(`Cannot write the output: ${n.message}`)))});process.stderr.on("error",()=>{});process.on("uncaughtException",n=>process.exit(b(n)));process.on("SIGINT",()=>{C(),process.exit(f.interrupted)});process.exitCode=await M(process.argv.slice(2)).catch(b);C();
