import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var s={catalogBytes:33554432,sourceBytes:8388608,catalogDepth:64,messageDepth:32,aliasedValues:2e5,messageLength:1e5,publishedBytes:16777216,publishedMilliseconds:1e4};export{s as a};
