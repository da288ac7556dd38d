#!/usr/bin/env node
import { runCommandLine } from './program.js';

// A failed write is reported to whoever made it. Without a listener, it would also end the process.
process.stdout.on('error', () => {});
process.stderr.on('error', () => {});

process.exitCode = await runCommandLine(process.argv.slice(2), process);
