import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var e="1.0.0";var r=e,n="OWNER/i18n-gate@v1";export{r as a,n as b};
