"use strict";
Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
const require_audit = require("./lib/audit.js");
const require_build = require("./lib/build.js");
const require_lib_gate = require("./lib/gate.js");
const require_fix = require("./lib/fix.js");
const require_publish = require("./lib/publish.js");
const require_update = require("./lib/update.js");
const require_lib_start = require("./lib/start.js");
// src/index.ts
/** Runs the gate. It writes nothing, and runs nothing from the repository. */
const check = require_lib_gate.check;
/** `check`, with each skill held against git history. It needs no baseline, and a clone that is not shallow. */
const audit = require_audit.audit;
/** The questions that `check` or `audit` would put to a model. It writes nothing, and sends nothing. */
const ask = async (options) => (await Promise.resolve().then(() => require("./lib/list-questions.js"))).ask(options);
/** Writes every replacement that a finding carries, and keeps all other bytes. It accepts nothing. */
const fix = require_fix.fix;
/** Brings the baseline and `dependencies` in line with the skills. Stale skills stay stale. */
const sync = require_update.sync;
/** Records that skills were reviewed against today's documents. It writes only the baseline. */
const accept = require_update.accept;
/** Writes the runtime `dist/` of agentpack packages. It removes nothing that is not part of a runtime. */
const build = require_build.build;
/** Validates, packs, inspects and publishes. Nothing is uploaded until every selected package has passed. */
const publish = require_publish.publish;
exports.CannotRunError = require_lib_start.CannotRunError;
exports.accept = accept;
exports.ask = ask;
exports.audit = audit;
exports.build = build;
exports.check = check;
exports.fix = fix;
exports.publish = publish;
exports.sync = sync;
