#!/usr/bin/env node
import nodeModule from 'node:module';
import manifest from '../package.json' with { type: 'json' };

// This file loads nothing else until it knows that the rest can be parsed.
const needed = manifest.engines.node.replace('>=', '');
const [major, minor] = process.versions.node.split('.').map(Number);
const [neededMajor, neededMinor] = needed.split('.').map(Number);

if (major < neededMajor || (major === neededMajor && minor < neededMinor)) {
  console.error(`Runcard needs Node ${needed} or newer, and this is Node ${process.versions.node}.`);
  process.exitCode = 1;
} else {
  // From Node 22.8 on, compiled code is kept in the temporary folder for the next run.
  nodeModule.enableCompileCache?.();
  import(new URL('./main.js', import.meta.url).href);
}
