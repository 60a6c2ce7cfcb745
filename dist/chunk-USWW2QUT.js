import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var e=["error","warning","info"],r=["new-errors","new-warnings","errors","warnings","none"];var n="i18n-gate.config.json";export{e as a,r as b,n as c};
