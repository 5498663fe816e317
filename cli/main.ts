#!/usr/bin/env node
import { loadBundle } from "./bundle-loader.js";

/**
 * Loading some 300 modules would take these most of their time. The other commands work for long, and do so faster as
 * modules, whose constants V8 can fold.
 */
const BRIEF_COMMANDS = ["compute", "truth", "check", "list", "prove", "guess", "export"];

const command = process.argv[2];
const { main } = BRIEF_COMMANDS.includes(command) ? loadBundle(command) : await import("./program.js");
await main();
