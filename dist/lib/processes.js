"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_vendor_cross_spawn = require("../vendor/cross-spawn.js");
// src/base/processes.ts
var import_cross_spawn = /* @__PURE__ */ require_rolldown_runtime.__toESM(require_vendor_cross_spawn.require_cross_spawn(), 1);
const ON_WINDOWS = process.platform === "win32";
/** Ends a child that was started `detached`, with all that it started. A gentler signal can be ignored. */
function endWithChildren({ pid }) {
	if (pid === void 0) return;
	try {
		if (ON_WINDOWS) import_cross_spawn.default.sync("taskkill", [
			"/pid",
			String(pid),
			"/t",
			"/f"
		]);
		else process.kill(-pid, "SIGKILL");
	} catch {}
}
const SIGNALS = [
	"SIGINT",
	"SIGTERM",
	"SIGHUP"
];
/** Calls `cleanUp` on a signal, which then takes its usual course. Returns the function that stops listening. */
function onSignal(cleanUp) {
	const forget = () => SIGNALS.forEach((signal) => process.off(signal, handle));
	const handle = (signal) => {
		cleanUp();
		forget();
		if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
	};
	for (const signal of SIGNALS) process.on(signal, handle);
	return forget;
}
Object.defineProperty(exports, "ON_WINDOWS", {
	enumerable: true,
	get: function() {
		return ON_WINDOWS;
	}
});
Object.defineProperty(exports, "endWithChildren", {
	enumerable: true,
	get: function() {
		return endWithChildren;
	}
});
Object.defineProperty(exports, "onSignal", {
	enumerable: true,
	get: function() {
		return onSignal;
	}
});
