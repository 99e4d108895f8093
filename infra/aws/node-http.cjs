// Bundled in place of `node:http`. Importing that reads every export, and its WebSocket loads a whole second HTTP client.
module.exports = process.getBuiltinModule('node:http');
