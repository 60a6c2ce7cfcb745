import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var s=/[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu,i={"\n":"\\n","\r":"\\r","	":"\\t"},r=n=>`\\u${n.charCodeAt(0).toString(16).padStart(4,"0")}`,o=n=>n.replace(s,t=>i[t]??r(t)),e=n=>n.split(`
`).map(o).join(`
`),g=n=>`${JSON.stringify(n,null,2).replace(/[\u007F-\u009F]/g,r)}
`;export{o as a,e as b,g as c};
