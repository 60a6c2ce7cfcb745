import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var g=e=>e.replace(/[\\^$.*+?()[\]{}|]/g,"\\$&");export{g as a};
