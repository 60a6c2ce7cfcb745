import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var r=["Structure","Coverage","Quality","Code","Performance","Sync"],n=({key:e,context:t,catalog:s})=>({key:e,context:t,namespace:s.namespace});export{r as a,n as b};
