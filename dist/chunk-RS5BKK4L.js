import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
function o(r,t=0){let n=[];for(let e of r.split(" ")){let i=n.at(-1);i!==void 0&&t+i.length+e.length<100?n[n.length-1]=`${i} ${e}`:n.push(e)}return n.join(`
${" ".repeat(t)}`)}function s(r){let t=Math.max(...r.map(([n])=>n.length));return r.map(([n,e])=>`  ${n.padEnd(t)}  ${o(e,t+4)}`).join(`
`)}export{o as a,s as b};
