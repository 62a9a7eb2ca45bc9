"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_fs = require("node:fs");
let node_os = require("node:os");
let node_path = require("node:path");
const require_lib_start = require("./start.js");
const require_processes = require("./processes.js");
const require_lib_gate = require("./gate.js");
const require_vendor_semver = require("../vendor/semver.js");
const require_workspaces = require("./workspaces.js");
const require_vendor_cross_spawn = require("../vendor/cross-spawn.js");
const require_package_manager = require("./package-manager.js");
const require_read_tarball = require("./read-tarball.js");
const require_build_runtime = require("./build-runtime.js");
const require_packed_package = require("./packed-package.js");
const require_archive = require("./archive.js");
let node_timers_promises = require("node:timers/promises");
// src/release/environment.ts
var import_valid = /* @__PURE__ */ require_rolldown_runtime.__toESM(require_vendor_semver.require_valid$1(), 1);
var import_gte = /* @__PURE__ */ require_rolldown_runtime.__toESM(require_vendor_semver.require_gte(), 1);
/** Which variables each kind of child process may see. */
const CREDENTIAL_NAME = /^(?=.*(?:npm|node|github|gh_|actions|yarn|registry|packages))(?=.*(?:token|auth(?!or)|password|_otp$))/i;
const MODEL_KEY = "SKILLGATE_MODEL_KEY";
const ACTION_INPUT = /^INPUT_/;
/** A shorter value is a placeholder, and would match by chance. */
const SHORTEST_SECRET = 8;
function readNpmrc(path) {
	return (0, node_fs.existsSync)(path) ? require_lib_gate.decode((0, node_fs.readFileSync)(path)).text : "";
}
function userNpmrc() {
	return readNpmrc(process.env.npm_config_userconfig ?? process.env.NPM_CONFIG_USERCONFIG ?? (0, node_path.join)((0, node_os.homedir)(), ".npmrc"));
}
function variablesIn(npmrcs) {
	const credentials = [...npmrcs, userNpmrc()].flatMap(require_lib_gate.parseNpmrc).filter(({ key }) => require_lib_gate.isCredentialKey(key));
	return new Set(credentials.flatMap(({ value }) => value.match(/(?<=\$\{)\w+/g) ?? []));
}
var Environments = class {
	packagesToken;
	/** Every credential that is known, for redaction. */
	secrets;
	referenced;
	constructor(packagesToken, npmrcs, otherSecrets) {
		this.packagesToken = packagesToken;
		this.referenced = variablesIn(npmrcs);
		const found = [...Object.entries(process.env).flatMap(([name, value]) => this.isCredential(name) && value || []), ...otherSecrets].filter((value) => value.length >= SHORTEST_SECRET && !/^(?:\/|https?:)/.test(value));
		this.secrets = packagesToken ? [packagesToken, ...found] : found;
	}
	/** For the repository's scripts: no registry or GitHub credential, under any name. */
	forScripts() {
		const env = this.without((name, value) => this.isCredential(name) || holdsAny(value, this.secrets));
		for (const name of this.referenced) env[name] = "";
		return env;
	}
	/** For npm's talk with a registry: its own credentials stay, and the packages token does not. */
	forRegistry() {
		return this.without((name, value) => name === "GITHUB_PACKAGES_TOKEN" || name === MODEL_KEY || holdsAny(value, this.packagesToken ? [this.packagesToken] : []));
	}
	isCredential(name) {
		return CREDENTIAL_NAME.test(name) || name === MODEL_KEY || this.referenced.has(name);
	}
	without(isHidden) {
		const kept = Object.entries(process.env).filter(([name, value = ""]) => !ACTION_INPUT.test(name) && !isHidden(name, value));
		return {
			...Object.fromEntries(kept),
			npm_config_update_notifier: "false"
		};
	}
};
function holdsAny(value, secrets) {
	return secrets.some((secret) => value === secret || secret.length >= SHORTEST_SECRET && value.includes(secret));
}
// src/release/run-program.ts
var import_cross_spawn = /* @__PURE__ */ require_rolldown_runtime.__toESM(require_vendor_cross_spawn.require_cross_spawn(), 1);
/** The programs of one release, so that a signal can end them all. */
var Programs = class {
	running = /* @__PURE__ */ new Set();
	stopped = false;
	/** Runs a program with no shell. Its output is captured, so it reaches a log only after redaction. */
	run(program, args, { cwd, env, timeoutMs }) {
		const interrupted = () => new require_lib_start.CannotRunError("The release was ended by a signal.");
		if (this.stopped) return Promise.reject(interrupted());
		const child = (0, import_cross_spawn.default)(program, args, {
			cwd,
			env,
			detached: !require_processes.ON_WINDOWS,
			stdio: [
				"ignore",
				"pipe",
				"pipe"
			]
		});
		const timer = timeoutMs === void 0 ? void 0 : setTimeout(() => require_processes.endWithChildren(child), timeoutMs);
		const result = {
			ok: false,
			stdout: "",
			stderr: "",
			absent: false
		};
		this.running.add(child);
		child.stdout?.setEncoding("utf8").on("data", (text) => result.stdout += text);
		child.stderr?.setEncoding("utf8").on("data", (text) => result.stderr += text);
		return new Promise((resolve, reject) => {
			const finish = (outcome) => {
				clearTimeout(timer);
				this.running.delete(child);
				if (this.stopped) reject(interrupted());
				else resolve({
					...result,
					...outcome
				});
			};
			child.on("error", (error) => {
				const absent = require_lib_start.errorCode(error) === "ENOENT";
				finish({
					stderr: absent ? `${program} is not on PATH` : error.message,
					absent
				});
			});
			child.on("close", (status) => finish({ ok: status === 0 }));
		});
	}
	stop() {
		this.stopped = true;
		this.running.forEach(require_processes.endWithChildren);
	}
};
// src/release/context.ts
/** What the steps of one release share: a scratch folder outside the work tree, credentials, and the log. */
var ReleaseContext = class {
	analysis;
	options;
	scratch;
	environments;
	programs = new Programs();
	/** Of the npm on PATH, which does every upload. */
	npmVersion = require_lib_start.once(async () => {
		const env = this.environments.forScripts();
		const { stdout, stderr } = await this.programs.run("npm", ["--version"], {
			cwd: this.newFolder(),
			env
		});
		const version = (0, import_valid.default)(stdout.trim());
		if (version) return version;
		throw new require_lib_start.CannotRunError(`Cannot ask npm for its version: ${this.hide(stderr).trim().split("\n")[0]}.`);
	});
	constructor(analysis, options, scratch) {
		this.analysis = analysis;
		this.options = options;
		this.scratch = scratch;
		const npmrcs = analysis.graph.packages.map(({ manifest }) => this.npmrcFor(manifest));
		this.environments = new Environments(options.packagesToken, npmrcs, options.secrets ?? []);
	}
	async hasNpm(version) {
		return (0, import_gte.default)(await this.npmVersion(), version);
	}
	newFolder() {
		return (0, node_fs.mkdtempSync)((0, node_path.join)(this.scratch, "step-"));
	}
	folderOf(dir) {
		return (0, node_path.join)(this.analysis.tree.repository.root, dir);
	}
	/** The repository's npm settings for a package, nearest last. As in npm, a workspace member's own file is ignored. */
	npmrcFor(manifest) {
		const home = require_workspaces.workspaceRootOf(manifest, this.analysis.graph.manifests)?.dir ?? manifest.dir;
		return [home, ...require_lib_start.foldersAbove(home)].reverse().map((dir) => readNpmrc((0, node_path.join)(this.folderOf(dir), ".npmrc"))).join("\n");
	}
	hide(text) {
		return require_lib_start.redact(text, this.environments.secrets);
	}
	say(text) {
		for (const line of this.hide(text).split(/\r?\n/)) if (line.trim() !== "") this.options.onProgress?.(line);
	}
};
// src/release/dist-tag.ts
var import_semver = /* @__PURE__ */ require_rolldown_runtime.__toESM(require_vendor_semver.require_semver(), 1);
/** npm refuses a tag that could be read as a range. */
function isValidDistTag(tag) {
	return /^[a-z\d][\w.-]*$/i.test(tag) && import_semver.default.validRange(tag) === null;
}
/** A top-level `tag` counts too, because npm lets it override everything. */
function declaredDistTag(manifest) {
	return require_lib_start.asText(manifest.tag) ?? require_lib_start.asText(require_lib_start.asRecord(manifest.publishConfig).tag);
}
/** A date, a number or a commit, which would give each snapshot a tag of its own. */
const SNAPSHOT_STAMP = /(?:^|-)(?:\d+|g?(?=[a-f]*\d)[\da-f]{6,})(?:-.*)?$|\d{8,}.*$/i;
/** The tag for a version when none is asked for. `latest` never moves to a prerelease, or backwards. */
function chooseDistTag(version, published, latest) {
	const parsed = import_semver.default.parse(version);
	if (!parsed) return "latest";
	const [identifier] = parsed.prerelease;
	if (identifier !== void 0) {
		const channel = String(identifier).replace(SNAPSHOT_STAMP, "");
		return channel !== "latest" && isValidDistTag(channel) ? channel : "next";
	}
	return [...published].filter((other) => import_semver.default.prerelease(other) === null).concat(latest ?? []).some((other) => import_semver.default.valid(other) && import_semver.default.gt(other, parsed)) ? `release-${parsed.major}.x` : "latest";
}
// src/release/explain.ts
/** The registry did not answer, or failed inside. The request may or may not have been carried out. */
function isTransient({ code }) {
	return /^(?:E5\d\d|E408|E429|ECONN\w+|E\w*TIMEDOUT|E\w*TIMEOUT|EPIPE|EAI_AGAIN|ENOTFOUND|FETCH_ERROR)$/.test(code);
}
/** An upload of this version waits: for approval, or for the registry's scan. */
function isHeldBack({ detail }) {
	return /(?:previously|already) staged/i.test(detail);
}
const OIDC_REFUSAL = /OIDC permission denied/i;
const DEMANDS_STAGING = /\bstag(?:e|ed|ing)\b|two-factor|\b2fa\b/i;
/** What to do about a refused upload, which may be a matter of staging or not. */
function adviceOnUpload(failure, registry, stage) {
	const { code, detail } = failure;
	if (stage && OIDC_REFUSAL.test(detail)) return "The trusted publisher may not stage. Allow that in the package's settings, or release without `stage`.";
	if (stage && [
		"E404",
		"E405",
		"E501"
	].includes(code)) return registry.url === "https://registry.npmjs.org" ? "Staging needs a package that is already on npm, and a token or a trusted publisher for it. Publish a package's first version without `stage`." : `${require_lib_start.quote(registry.url)} seems to have no staged publishing. Release without \`stage\`.`;
	const reason = detail.replace(/https?:\S+/g, "");
	const needsApproval = code === "EOTP" || code === "E403" && (OIDC_REFUSAL.test(reason) || DEMANDS_STAGING.test(reason));
	if (!stage && needsApproval && !isHeldBack(failure)) return "These credentials may not publish directly. Stage the release, with `--stage` or the input `stage: true`, and approve it with `npm stage approve`.";
	return adviceOn(failure, registry);
}
function describeFailure({ code, detail }) {
	return `${code}, ${detail.replace(/\.$/, "")}`;
}
/** What to do about a refusal, from the texts that registries are known to send. */
function adviceOn(failure, { takesPackagesToken, url }) {
	const { code, detail } = failure;
	if (/installation does not exist|owner not found/i.test(detail)) return "GitHub Packages takes only packages whose scope is the repository's owner. Rename the scope, or use a token of that owner.";
	if (isHeldBack(failure)) return "An earlier upload of this version waits. If `npm stage list` shows it, approve or reject it. If not, the registry is still scanning it: run again in a quarter of an hour.";
	if (/cannot publish over|already present/i.test(detail)) return "This version number is taken, even if it was unpublished. Raise the version.";
	if (/validate repository information|repository\.url/i.test(detail)) {
		const wanted = /expected to match "([^"\s]+)"/.exec(detail)?.[1];
		return `Provenance needs \`repository.url\` in \`package.json\` to name the repository that runs the release, in the same letter case${wanted ? `: ${require_lib_start.quote(`git+${wanted}.git`)}` : ""}.`;
	}
	if (/provenance/i.test(detail)) return "Provenance needs `id-token: write`, a public repository and `\"access\": \"public\"` in `publishConfig`.";
	if (isTransient(failure)) return `Check that ${require_lib_start.quote(url)} is up, and run again. A second run is safe.`;
	if (takesPackagesToken && code === "E401") return "The token was not accepted. `GITHUB_PACKAGES_TOKEN` must be the workflow token, or a classic token that has not expired.";
	if (takesPackagesToken && (code === "E403" || code === "E404")) return "The token needs `write:packages` (`packages: write` in a workflow) and access to the package, and the scope must be the repository's owner.";
	if ([
		"E401",
		"E403",
		"E404",
		"ENEEDAUTH",
		"EOTP"
	].includes(code)) return `Give npm its own credentials for ${require_lib_start.quote(url)}: a token in \`.npmrc\`, or trusted publishing. The packages token is never sent there.`;
	return "Mend the cause, and run again. A second run is safe.";
}
// src/release/registry.ts
/** An id is shown in a command to copy, so it must be a plain word. */
function stageIdIn(value) {
	return typeof value === "string" && /^\w[\w-]*$/.test(value) ? value : void 0;
}
const TOKEN_VARIABLE = "SKILLGATE_PACKAGES_TOKEN";
const READ_TIMEOUT_MS = 18e4;
const UPLOAD_TIMEOUT_MS = 9e5;
/** npm's own waits add up to over a minute for a registry that is down. */
const QUICK_RETRIES = [
	"--fetch-retries=2",
	"--fetch-retry-mintimeout=500",
	"--fetch-retry-maxtimeout=3000"
];
/**
* One package's registry, reached through npm so that proxies, certificates and trusted publishing work.
* npm runs in a scratch folder with a copy of the repository's settings, since a project's own `.npmrc` beats any other.
*/
var Registry = class Registry {
	context;
	name;
	folder;
	url;
	takesPackagesToken;
	undoCutOffs;
	constructor(context, name, folder, url, takesPackagesToken, undoCutOffs) {
		this.context = context;
		this.name = name;
		this.folder = folder;
		this.url = url;
		this.takesPackagesToken = takesPackagesToken;
		this.undoCutOffs = undoCutOffs;
	}
	static async of(context, manifest) {
		const name = manifest.name ?? "";
		const folder = context.newFolder();
		const settings = require_lib_gate.parseNpmrc(context.npmrcFor(manifest)).filter(({ inSection }) => !inSection).filter(({ key }) => !/^(?:workspaces?|include-workspace-root|global|prefix)(?:\[\])?$/.test(key)).map(({ key, value }) => ({
			key,
			value: key === "cafile" ? (0, node_path.resolve)(context.folderOf(""), value) : value
		}));
		const write = (lines) => {
			(0, node_fs.writeFileSync)((0, node_path.join)(folder, ".npmrc"), lines.map(({ key, value }) => `${key}=${JSON.stringify(value)}\n`).join(""), { mode: 384 });
		};
		(0, node_fs.writeFileSync)((0, node_path.join)(folder, "package.json"), "{}\n");
		write(settings);
		const url = require_lib_gate.normalRegistry(require_lib_gate.publishRegistryOf(manifest.data) ?? await configuredRegistry(context, name, folder));
		const packagesRegistry = require_lib_gate.normalRegistry(context.options.packagesRegistry);
		const takesPackagesToken = url === packagesRegistry || url.startsWith(`${packagesRegistry}/`);
		if (takesPackagesToken) {
			const ours = [url, packagesRegistry].map((address) => ({
				key: `${address.replace(/^\w+:/, "")}/:_authToken`,
				value: `\${${TOKEN_VARIABLE}}`
			}));
			write([...settings.filter(({ key }) => !require_lib_gate.isCredentialKey(key)), ...ours]);
		}
		return new Registry(context, name, folder, url, takesPackagesToken, flagsAgainstCutOffs(context.npmrcFor(manifest)));
	}
	get lacksToken() {
		return this.takesPackagesToken && !this.context.options.packagesToken;
	}
	/** Its stable versions, and those in `range`. Only a 404 means "none". */
	async holdings(range) {
		const args = [
			"view",
			`${this.name}@>0.0.0 || 0.0.0 || ${range}`,
			"name",
			"version",
			"dist",
			"dist-tags",
			...QUICK_RETRIES
		];
		const result = await this.npm(args, READ_TIMEOUT_MS);
		const holdings = {
			versions: /* @__PURE__ */ new Map(),
			tags: /* @__PURE__ */ new Map()
		};
		if (!result.ok) {
			const failure = this.failureOf(result);
			return failure.code === "E404" ? holdings : failure;
		}
		const parsed = require_lib_gate.parseJson(result.stdout.trim() || "[]");
		if ("fault" in parsed) return {
			code: "EJSONPARSE",
			detail: "npm printed something other than JSON"
		};
		for (const item of [parsed.value].flat().map(require_lib_start.asRecord)) {
			const { integrity, shasum } = require_lib_start.asRecord(item.dist);
			if (typeof item.version === "string") holdings.versions.set(item.version, {
				integrity: require_lib_start.asText(integrity),
				shasum: require_lib_start.asText(shasum)
			});
			for (const [tag, version] of Object.entries(require_lib_start.asRecord(item["dist-tags"]))) holdings.tags.set(tag, String(version));
		}
		return holdings;
	}
	async download(version) {
		const destination = this.context.newFolder();
		const args = [
			"pack",
			`${this.name}@${version}`,
			"--ignore-scripts",
			`--pack-destination=${destination}`,
			...QUICK_RETRIES
		];
		const result = await this.npm(args, UPLOAD_TIMEOUT_MS);
		const [file] = (0, node_fs.readdirSync)(destination);
		return result.ok && file ? require_read_tarball.readTarball((0, node_path.join)(destination, file)) : this.failureOf(result);
	}
	/** Undefined when the registry will not say: it has no staging, or the credentials may only upload. */
	async waiting() {
		const { ok, stdout } = await this.npm([
			"stage",
			"list",
			this.name,
			...QUICK_RETRIES
		], READ_TIMEOUT_MS);
		const parsed = require_lib_gate.parseJson(stdout);
		if (!ok || "fault" in parsed || !Array.isArray(parsed.value)) return void 0;
		return parsed.value.map(require_lib_start.asRecord).flatMap((item) => {
			const [id, version] = [stageIdIn(item.id), require_lib_start.asText(item.version)];
			if (!id || !version || item.packageName !== this.name) return [];
			return {
				id,
				version,
				tag: require_lib_start.asText(item.tag),
				shasum: require_lib_start.asText(item.shasum)
			};
		});
	}
	async downloadStaged(id) {
		const result = await this.npm([
			"stage",
			"download",
			id,
			...QUICK_RETRIES
		], UPLOAD_TIMEOUT_MS);
		const file = (0, node_fs.readdirSync)(this.folder).find((name) => name.endsWith(`${id}.tgz`));
		return result.ok && file ? require_read_tarball.readTarball((0, node_path.join)(this.folder, file)) : this.failureOf(result);
	}
	/** npm may not repeat the upload: its second try would hide whether the first one arrived. */
	async upload({ path }, distTag, stage) {
		const command = stage ? ["stage", "publish"] : ["publish"];
		const result = await this.npm([
			...command,
			path,
			`--tag=${distTag}`,
			"--ignore-scripts",
			"--fetch-retries=0"
		], UPLOAD_TIMEOUT_MS);
		if (!result.ok) return this.failureOf(result);
		const parsed = require_lib_gate.parseJson(result.stdout);
		return { stageId: stageIdIn("value" in parsed && require_lib_start.asRecord(require_lib_start.asRecord(parsed.value)[this.name]).stageId) };
	}
	npm(args, timeoutMs) {
		const scope = require_lib_gate.scopeOf(this.name);
		const pinned = [
			`--registry=${this.url}/`,
			scope ? `--${scope}:registry=${this.url}/` : "--scope=",
			`--cache=${this.context.newFolder()}`
		];
		let env = this.context.environments.forRegistry();
		if (this.takesPackagesToken) {
			const others = Object.entries(env).filter(([name]) => !/^npm_config_.*_(?:authToken|auth|password)$/i.test(name));
			env = {
				...Object.fromEntries(others),
				[TOKEN_VARIABLE]: this.context.options.packagesToken
			};
		}
		return this.context.programs.run("npm", [
			...args,
			...pinned,
			...this.undoCutOffs,
			"--json",
			"--dry-run=false",
			"--offline=false"
		], {
			cwd: this.folder,
			env,
			timeoutMs
		});
	}
	failureOf({ stdout, stderr, absent }) {
		if (absent) throw new require_lib_start.CannotRunError("Cannot publish: npm is not on PATH.");
		const parsed = require_lib_gate.parseJson(stdout);
		const { code, summary } = "value" in parsed ? require_lib_start.asRecord(require_lib_start.asRecord(parsed.value).error) : {};
		const detail = require_lib_start.asText(summary) ?? (stderr.trim().split("\n").filter((line) => !/^npm (?:notice|warn)/.test(line))[0] || "npm gave no answer in time");
		return {
			code: require_lib_start.asText(code) ?? /\bcode (E\w+)/.exec(stderr)?.[1] ?? "EUNKNOWN",
			detail: require_lib_start.clip(this.context.hide(detail).replace(/\s+/g, " "), 400)
		};
	}
};
/** Where npm itself would send a package that names no registry. */
async function configuredRegistry(context, name, cwd) {
	const scope = require_lib_gate.scopeOf(name);
	for (const key of scope ? [`${scope}:registry`, "registry"] : ["registry"]) {
		const { ok, stdout, stderr } = await context.programs.run("npm", [
			"config",
			"get",
			key
		], {
			cwd,
			env: context.environments.forRegistry()
		});
		if (!ok) throw new require_lib_start.CannotRunError(`Cannot ask npm for its registry: ${context.hide(stderr).trim().split("\n")[0]}`);
		if (URL.canParse(stdout.trim())) return stdout.trim();
	}
	throw new require_lib_start.CannotRunError("npm has no valid `registry` setting.");
}
/** These settings hide a version that was just published. Some releases of npm refuse the two together, so only one that is set is undone. */
function flagsAgainstCutOffs(npmrc) {
	const fromEnv = Object.keys(process.env).flatMap((name) => /^npm_config_(.+)/.exec(name.toLowerCase())?.[1]?.replaceAll("_", "-") ?? []);
	const keys = /* @__PURE__ */ new Set([...[npmrc, userNpmrc()].flatMap(require_lib_gate.parseNpmrc).map(({ key }) => key), ...fromEnv]);
	return Object.entries({
		before: "9999-01-01",
		"min-release-age": "0"
	}).flatMap(([key, value]) => keys.has(key) ? `--${key}=${value}` : []);
}
// src/release/candidate.ts
async function toCandidate(context, pkg) {
	const version = (0, import_valid.default)(pkg.manifest.version) ?? pkg.manifest.version ?? "";
	return {
		package: pkg,
		version,
		spec: `${pkg.name}@${version}`,
		registry: await Registry.of(context, pkg.manifest)
	};
}
function isWellFormed({ package: { manifest }, version }) {
	return !manifest.problem && require_lib_gate.isPackageName(manifest.name ?? "") && (0, import_valid.default)(version) !== null;
}
function isInRegistry({ holdings, version }) {
	return holdings?.versions.has(version) ?? false;
}
function registryError(pkg, subject, registry, failure) {
	const message = `${require_lib_start.quote(registry.url)} could not say what it holds of ${require_lib_start.quote(subject)}: ${describeFailure(failure)}.`;
	return require_lib_gate.inManifest(pkg, ["publishConfig", "registry"], {
		code: "registry_error",
		message,
		fix: adviceOn(failure, registry)
	});
}
function missingToken(pkg, { url }, dryRun) {
	return require_lib_gate.inManifest(pkg, ["publishConfig", "registry"], {
		code: "missing_token",
		message: `${require_lib_start.quote(pkg.name)} needs ${require_lib_start.quote(url)}, and \`GITHUB_PACKAGES_TOKEN\` is not set${dryRun ? ", so this dry run cannot ask what it holds" : ""}.`,
		fix: "Set `GITHUB_PACKAGES_TOKEN`, or the `packages-token` input, to a token with `write:packages`.",
		severity: dryRun ? "warning" : "error"
	});
}
/** Whether the registry's copy of a version has the tarball's content. It is downloaded only when the checksums do not settle that. */
async function holdsSameContent({ registry, holdings, version }, tarball) {
	const { integrity, shasum } = holdings?.versions.get(version) ?? {};
	if (integrity ? integrity.split(/\s+/).includes(tarball.integrity) : shasum === tarball.shasum) return true;
	const theirs = await registry.download(version);
	return "code" in theirs ? theirs : require_read_tarball.sameFiles(tarball, theirs);
}
function otherContent({ package: pkg, spec, registry }, severity) {
	const message = `${require_lib_start.quote(registry.url)} already holds ${require_lib_start.quote(spec)}, with other content.`;
	return require_lib_gate.inManifest(pkg, ["version"], {
		code: "version_already_published",
		message,
		fix: "Raise the version: a published one cannot be replaced.",
		severity
	});
}
// src/release/candidate-rules.ts
/** What a release asks of a tarball beyond the rules: that it is the one that was selected, and that it can be installed from there. */
function packedManifestRules({ package: pkg, version, spec, registry }, { manifest }, distTag) {
	const drafts = [];
	const wrong = (key, what, fix) => {
		drafts.push(require_lib_gate.inManifest(pkg, [key], {
			code: "pack_failed",
			message: `The tarball for ${require_lib_start.quote(spec)} ${what}.`,
			fix
		}));
	};
	if (manifest.name !== pkg.name || import_semver.default.valid(require_lib_start.asText(manifest.version)) !== version) wrong("version", `holds ${require_lib_start.quote(`${String(manifest.name)}@${String(manifest.version)}`)}`, "Keep pack scripts from changing the name or the version.");
	if (manifest.private) wrong("name", "is marked private", "Remove `private` from the manifest that is packed.");
	if (require_lib_start.asText(manifest.tag) && manifest.tag !== distTag) wrong("tag", `has a \`tag\` field, which would override the dist-tag ${require_lib_start.quote(distTag)}`, "Remove the top-level `tag`.");
	if (!isValidDistTag(distTag)) drafts.push(require_lib_gate.inManifest(pkg, ["publishConfig", "tag"], {
		code: "pack_failed",
		message: `${require_lib_start.quote(distTag)} cannot be a dist-tag.`,
		fix: "Use a word that is no version range, such as `next`."
	}));
	const packedRegistry = require_lib_gate.publishRegistryOf(manifest);
	if (packedRegistry !== void 0 && require_lib_gate.normalRegistry(packedRegistry) !== registry.url) wrong("publishConfig", `names the registry ${require_lib_start.quote(require_lib_gate.normalRegistry(packedRegistry))}, and not ${require_lib_start.quote(registry.url)}`, "Name one registry in both manifests.");
	return drafts;
}
/** Each dependency from this repository must be in this release, or in its registry. */
async function unpublishedDependencies(context, candidate, release, dryRun) {
	const { package: pkg, tarball, spec } = candidate;
	const drafts = [];
	for (const [name, declared] of require_lib_gate.dependenciesOf(tarball?.manifest ?? {})) {
		const local = context.analysis.graph.manifestsByName.get(name);
		if (!local || require_lib_gate.LOCAL_RANGE.test(declared) || import_semver.default.validRange(declared) === null) continue;
		const range = require_lib_gate.semverRange(declared);
		const fits = (version) => range === void 0 || import_semver.default.satisfies(version, range);
		if (release.some((other) => other.package.name === name && fits(other.version))) continue;
		if (!local.data.private) {
			const registry = await Registry.of(context, local);
			if (registry.lacksToken) {
				if (!candidate.registry.lacksToken) drafts.push(missingToken(pkg, registry, dryRun));
				continue;
			}
			const holdings = await registry.holdings(range ?? import_semver.default.valid(local.version) ?? "0.0.0");
			if ("code" in holdings) drafts.push(registryError(pkg, name, registry, holdings));
			if ("code" in holdings || [...holdings.versions.keys()].some(fits)) continue;
		}
		drafts.push(require_lib_gate.inManifest(pkg, ["dependencies", name], {
			code: "dependency_not_published",
			message: `${require_lib_start.quote(spec)} needs ${require_lib_start.quote(`${name}@${declared}`)}, which is ${local.data.private ? "private" : "neither in its registry nor in this release"}.`,
			fix: local.data.private ? "Make it public, or drop the dependency." : "Publish it first, and approve it if it is staged. Or release both with `--all`."
		}));
	}
	return drafts;
}
// src/release/pack-failure.ts
var PackFailure = class extends Error {
	fix;
	constructor(message, fix) {
		super(message);
		this.fix = fix;
	}
};
/** Echoed commands, stack frames, and where npm ran. */
const NOISE = /^(?:$|>|at .*:\d+:\d+\)?(?: \{)?$|npm (?:error|ERR!) (?:A complete log|path|workspace|location))/;
/** That a script failed, which says less than anything that the script printed. */
const TRAILER = /^npm (?:error|ERR!) (?:Lifecycle script|code \d|command )|ELIFECYCLE/;
function lastWordsOf(output) {
	const lines = output.split("\n").flatMap((line) => NOISE.test(line.trim()) ? [] : line.trim());
	const own = lines.filter((line) => !TRAILER.test(line));
	return (own.length > 0 ? own : lines).slice(-4).join(" ").replace(/\.$/, "");
}
function packFailureOf(manager, args, { stdout, stderr, absent }) {
	if (absent) return new PackFailure(stderr, `The repository uses ${manager}. Install it before this step, for example with \`corepack enable\`.`);
	const cause = lastWordsOf(`${stdout}\n${stderr}`);
	const needsInstall = /WORKSPACE_PROTOCOL|lockfile|install state|state file|resolve workspace/i.test(stdout + stderr);
	const command = ["run", "pm"].includes(args[0] ?? "") ? args.slice(0, 2).join(" ") : args[0];
	const fix = needsInstall ? `Run \`${manager} install\` before this step.` : `Run \`${manager} ${command}\` in the package's folder, and mend what it reports.`;
	return new PackFailure(`\`${manager} ${command}\` failed: ${require_lib_start.clip(cause, 400)}`, fix);
}
// src/release/amend.ts
/** The two changes that a release makes to a packed file. Both come before it is inspected, and neither reaches the work tree. */
/** The time that npm gives each file that it packs. */
const NPM_TIME = /* @__PURE__ */ new Date("1985-10-26T08:15:00Z");
/** Before this release of npm, `publishConfig` wins over a flag. */
const FLAGS_WIN_SINCE = "10.5.2";
async function withFiles(context, tarball, added) {
	const replaced = new Set(added.map(({ path }) => path));
	const files = [...await tarball.unpack((path) => !replaced.has(path)), ...added];
	const entries = require_lib_start.sortBy(files, ({ path }) => path).map((file) => ({
		...file,
		path: `package/${file.path}`
	}));
	const path = (0, node_path.join)(context.newFolder(), "package.tgz");
	(0, node_fs.writeFileSync)(path, require_archive.createArchive(entries, NPM_TIME));
	return require_read_tarball.readTarball(path);
}
/** Adds the runtime that `files` lists and the scripts did not make. */
async function withRuntime(context, pkg, tarball) {
	if (!require_build_runtime.listsDist(pkg) || [...tarball.files.keys()].some((path) => path.startsWith("dist/"))) return tarball;
	const packed = await require_packed_package.asPacked(context.analysis, pkg, tarball);
	if (packed.pkg.skills.length === 0) return tarball;
	const ships = require_lib_gate.holderOf(pkg.dir, tarball.files);
	const skills = packed.pkg.skills.filter(({ file }) => ships(file));
	if (skills.length === 0) throw new PackFailure("its runtime is made from the packed skills, and none was packed", "List the skills in `files`, or run `skillgate build` first.");
	const broken = skills.find(({ parsed }) => !parsed.intact);
	if (broken) throw new PackFailure(`the packed ${require_lib_start.quote(broken.file)} does not parse, so no runtime can be made of it`, "Mend the skill, or the pack script that writes it.");
	context.say(`Building the runtime of ${pkg.name}`);
	const { includeSources } = context.analysis.config;
	return withFiles(context, tarball, await require_build_runtime.buildRuntime(packed, packed.pkg, {
		includeSources,
		ships
	}));
}
/** An old npm takes the dist-tag from the tarball, whatever it is told. So the tarball is given the one that was asked for. */
async function withDistTag(context, tarball, asked) {
	const publishConfig = require_lib_start.asRecord(tarball.manifest.publishConfig);
	const declared = require_lib_start.asText(publishConfig.tag);
	if (asked === void 0 || declared === void 0 || declared === asked) return tarball;
	if (await context.hasNpm(FLAGS_WIN_SINCE)) return tarball;
	context.say(`Setting publishConfig.tag to ${asked} in the tarball, since npm ${await context.npmVersion()} would use ${declared}`);
	const manifest = {
		...tarball.manifest,
		publishConfig: {
			...publishConfig,
			tag: asked
		}
	};
	return withFiles(context, tarball, [{
		path: "package.json",
		content: Buffer.from(`${JSON.stringify(manifest, null, 2)}\n`),
		executable: false
	}]);
}
// src/release/pack.ts
const PACKERS = {
	npm: {
		before: ["prepublishOnly"],
		during: ["prepack", "prepare"],
		args: (folder) => [
			"pack",
			`--pack-destination=${folder}`,
			"--dry-run=false",
			"--loglevel=warn"
		]
	},
	pnpm: {
		before: ["prepublishOnly", "prepublish"],
		during: ["prepack", "prepare"],
		args: (folder) => [
			"pack",
			"--pack-destination",
			folder
		]
	},
	bun: {
		before: ["prepublishOnly"],
		during: ["prepack", "prepare"],
		args: (folder) => [
			"pm",
			"pack",
			"--destination",
			folder
		]
	},
	"yarn 1": {
		before: [
			"prepublish",
			"prepare",
			"prepublishOnly"
		],
		during: ["prepack"],
		args: (folder) => [
			"pack",
			"--filename",
			(0, node_path.join)(folder, "package.tgz")
		]
	},
	yarn: {
		before: ["prepublish", "prepublishOnly"],
		during: ["prepack"],
		args: (folder) => [
			"pack",
			"--out",
			(0, node_path.join)(folder, "package.tgz")
		]
	}
};
/** Runs the scripts that come before a publish, packs into a scratch folder, and reads the file that was made. */
async function pack(context, pkg, distTag) {
	try {
		return await withDistTag(context, await withRuntime(context, pkg, await packOrThrow(context, pkg)), distTag);
	} catch (error) {
		if (error instanceof require_lib_start.CannotRunError) throw error;
		const fix = error instanceof PackFailure ? error.fix : "Check that the package packs by hand.";
		return {
			code: "pack_failed",
			message: `${require_lib_start.quote(pkg.name)} could not be packed: ${context.hide(require_lib_start.messageOf(error))}.`,
			fix
		};
	}
}
async function packOrThrow(context, pkg) {
	const home = context.folderOf(pkg.dir);
	const env = context.environments.forScripts();
	let { manager } = require_package_manager.packageManagerOf(context.folderOf(""), context.analysis.graph, pkg.dir);
	if (manager === "bun" && (await context.programs.run("bun", ["--version"], {
		cwd: home,
		env
	})).absent) manager = "npm";
	const call = async (cwd, ...args) => {
		const result = await context.programs.run(manager, args, {
			cwd,
			env
		});
		if (result.ok) return result.stdout;
		context.say(`${result.stdout}\n${result.stderr}`);
		throw packFailureOf(manager, args, {
			...result,
			stdout: context.hide(result.stdout),
			stderr: context.hide(result.stderr)
		});
	};
	const isYarn1 = manager === "yarn" && (await call(home, "--version")).startsWith("1.");
	const { before, during, args } = PACKERS[isYarn1 ? "yarn 1" : manager];
	const directory = manager === "pnpm" ? void 0 : require_lib_gate.publishDirectoryOf(pkg.manifest);
	for (const script of directory ? [...before, ...during] : before) if (require_lib_gate.hasScript(pkg.manifest, script)) context.say(await call(home, "run", script));
	const cwd = (0, node_path.join)(home, directory ?? "");
	if (!(0, node_fs.existsSync)((0, node_path.join)(cwd, "package.json"))) throw new PackFailure(`\`publishConfig.directory\` has no \`package.json\``, "Build that folder first, in `prepublishOnly` or an earlier step.");
	const destination = context.newFolder();
	await call(cwd, ...args(destination));
	const made = (0, node_fs.readdirSync)(destination);
	if (made.length !== 1) throw new Error(`${manager} made ${made.length} files, and one was expected`);
	return require_read_tarball.readTarball((0, node_path.join)(destination, made[0] ?? ""));
}
// src/release/staging.ts
/** Versions that were uploaded, and wait for a maintainer's approval. Each holds its number as a published one does. */
const STAGES_SINCE = "11.15.0";
async function requireStagingNpm(context) {
	if (await context.hasNpm(STAGES_SINCE)) return;
	throw new require_lib_start.CannotRunError(`Staging needs npm ${STAGES_SINCE} or later, and PATH has ${await context.npmVersion()}. Run \`npm install --global npm@11\` first.`);
}
function stagedAlready({ waiting, version }) {
	return waiting?.find((staged) => staged.version === version);
}
/** Why the staged version cannot stand for this tarball, if so. */
async function differenceFromStaged({ package: pkg, spec, registry }, staged, tarball) {
	if (staged.shasum === tarball.shasum) return void 0;
	const theirs = await registry.downloadStaged(staged.id);
	if ("code" in theirs) return registryError(pkg, spec, registry, theirs);
	if (require_read_tarball.sameFiles(tarball, theirs)) return void 0;
	return require_lib_gate.inManifest(pkg, ["version"], {
		code: "version_already_published",
		message: `${require_lib_start.quote(spec)} already waits for approval at ${require_lib_start.quote(registry.url)}, with other content.`,
		fix: `Run ${require_lib_start.quote(`npm stage reject ${staged.id}`)} and release again, or raise the version.`
	});
}
/** A trusted publisher may upload, and may not list what is staged. */
function stagedUnseen({ package: pkg, spec, registry }) {
	return require_lib_gate.inManifest(pkg, ["version"], {
		code: "version_already_published",
		severity: "warning",
		message: `${require_lib_start.quote(registry.url)} holds back an earlier upload of ${require_lib_start.quote(spec)}, which these credentials cannot read, so it was not compared.`,
		fix: `Find it with ${require_lib_start.quote(`npm stage list ${pkg.name}`)}, and look at it with \`npm stage download\` before you approve it.`
	});
}
// src/release/upload.ts
const ATTEMPTS = 3;
const PAUSE_MS = 1e3;
/** Uploads the tarball that was inspected. After any failure, what the registry holds decides the outcome. */
async function upload(context, candidate, tarball, { distTagNow, stage }) {
	const { package: pkg, registry, spec, version } = candidate;
	const failed = (message, fix) => {
		return {
			outcome: "failed",
			draft: require_lib_gate.inManifest(pkg, ["version"], {
				code: "publish_failed",
				message,
				fix
			})
		};
	};
	if ((await require_read_tarball.checksumsOf(tarball.path).catch(() => void 0))?.integrity !== tarball.integrity) return failed(`The tarball of ${require_lib_start.quote(spec)} changed after it was inspected.`, "Keep other packages' scripts out of the temporary folder.");
	if (distTagNow() === "latest") {
		const holdings = await registry.holdings(version);
		if ("code" in holdings) return {
			outcome: "failed",
			draft: registryError(pkg, pkg.name, registry, holdings)
		};
		candidate.holdings = holdings;
	}
	let mayHaveArrived = false;
	for (let attempt = 1;; attempt++) {
		const distTag = distTagNow();
		context.say(`${stage ? "Staging" : "Publishing"} ${spec} to ${registry.url} as ${distTag}`);
		const answer = await registry.upload(tarball, distTag, stage);
		if (!("code" in answer)) return {
			outcome: stage ? "staged" : "published",
			...answer
		};
		const failure = answer;
		mayHaveArrived ||= isTransient(failure);
		const holdings = await registry.holdings(version);
		const now = {
			...candidate,
			holdings: "code" in holdings ? void 0 : holdings
		};
		const same = isInRegistry(now) ? await holdsSameContent(now, tarball) : void 0;
		if (same === true && mayHaveArrived && !stage) return { outcome: "published" };
		if (same === true) {
			candidate.holdings = now.holdings;
			return { outcome: "already-published" };
		}
		if (same === false) return {
			outcome: "failed",
			draft: otherContent(candidate, "error")
		};
		if (stage) {
			candidate.waiting = await registry.waiting();
			const staged = stagedAlready(candidate);
			const draft = staged && await differenceFromStaged(candidate, staged, tarball);
			if (staged) return draft ? {
				outcome: "failed",
				draft
			} : {
				outcome: "staged",
				stageId: staged.id
			};
			if (!candidate.waiting && isHeldBack(failure)) return {
				outcome: "staged",
				draft: stagedUnseen(candidate)
			};
		}
		if (!isTransient(failure) || attempt === ATTEMPTS) {
			const doubt = mayHaveArrived && (!now.holdings || same || stage && !candidate.waiting) ? " It may have arrived all the same." : "";
			return failed(`${require_lib_start.quote(registry.url)} did not take ${require_lib_start.quote(spec)}: ${describeFailure(failure)}.${doubt}`, adviceOnUpload(failure, registry, stage));
		}
		candidate.holdings = now.holdings ?? candidate.holdings;
		await (0, node_timers_promises.setTimeout)(PAUSE_MS * attempt);
	}
}
// src/release/release.ts
const REQUESTS_AT_ONCE = 4;
/** One release: ask, validate, pack, inspect, and only when every package has passed, upload. */
var Release = class {
	context;
	options;
	candidates = [];
	/** What the release itself found, and the latest run of the gate's rules. */
	drafts = [];
	gate = [];
	constructor(context, options) {
		this.context = context;
		this.options = options;
	}
	async run({ packages, drafts }) {
		this.drafts.push(...drafts);
		if (packages.length > 0) {
			if (this.options.stage) await requireStagingNpm(this.context);
			await this.askRegistries(packages);
			await this.applyRules(await this.predictedTarballs());
			if (this.ok) await this.packAndInspect();
			if (this.ok) await this.uploadAll();
		}
		return {
			version: 1,
			ok: this.ok,
			findings: this.findings,
			packages: this.candidates.map((candidate) => this.describe(candidate))
		};
	}
	get findings() {
		return require_lib_gate.sortFindings([...this.gate, ...require_lib_gate.withUsualLevels(this.drafts)]);
	}
	get ok() {
		return require_lib_gate.passes(this.findings);
	}
	/** Under `--all`, a version that is already out or staged is not part of the release, and its findings do not block. */
	get selected() {
		return this.candidates.filter((candidate) => !(this.options.all && (isInRegistry(candidate) || stagedAlready(candidate))));
	}
	dependenciesOf({ package: { manifest } }) {
		const names = new Set(require_lib_gate.INSTALLED_FIELDS.flatMap((field) => [...require_lib_gate.dependenciesOf(manifest.data, field).keys()]));
		return this.candidates.filter((other) => names.has(other.package.name));
	}
	distTagOf({ package: pkg, tarball, version, holdings, waiting = [] }) {
		const asked = this.options.distTag ?? declaredDistTag(tarball?.manifest ?? {}) ?? declaredDistTag(pkg.manifest.data);
		const rivals = [...holdings?.versions.keys() ?? [], ...waiting.map((staged) => staged.version)];
		return asked ?? chooseDistTag(version, rivals, holdings?.tags.get("latest"));
	}
	/** A version that was there already keeps the tag that it has, whatever this run would have given it. */
	reportedDistTag(candidate) {
		const { holdings, version } = candidate;
		const chosen = this.distTagOf(candidate);
		const held = [...holdings?.tags ?? []].filter(([, tagged]) => tagged === version).map(([tag]) => tag);
		return stagedAlready(candidate)?.tag ?? (held.includes(chosen) ? chosen : held[0] ?? chosen);
	}
	async askRegistries(packages) {
		const ask = async (pkg) => {
			const candidate = await toCandidate(this.context, pkg);
			const { registry, version, spec } = candidate;
			if (!isWellFormed(candidate)) return candidate;
			if (registry.lacksToken) this.drafts.push(missingToken(pkg, registry, this.options.dryRun ?? false));
			else {
				this.context.say(`Asking ${registry.url} about ${spec}`);
				const holdings = await registry.holdings(version);
				if ("code" in holdings) this.drafts.push(registryError(pkg, pkg.name, registry, holdings));
				else candidate.holdings = holdings;
				if (this.options.stage && candidate.holdings && !isInRegistry(candidate)) candidate.waiting = await registry.waiting();
			}
			return candidate;
		};
		for (let start = 0; start < packages.length; start += REQUESTS_AT_ONCE) this.candidates.push(...await Promise.all(packages.slice(start, start + REQUESTS_AT_ONCE).map(ask)));
		this.candidates = require_lib_gate.components(this.candidates, (candidate) => this.dependenciesOf(candidate)).flat();
	}
	/** Lets a blocked release report its leaks too, where no script or other packer could change the list. */
	async predictedTarballs() {
		const { tree, graph } = this.context.analysis;
		const isPredictable = (pkg) => require_package_manager.packageManagerOf(tree.repository.root, graph, pkg.dir).manager === "npm" && !require_lib_gate.hasPackScript(pkg.manifest);
		return require_lib_gate.listTarballs(tree, {
			...graph,
			packages: this.selected.map((candidate) => candidate.package).filter(isPredictable)
		});
	}
	async applyRules(tarballs) {
		const { analysis } = this.context;
		const names = new Set(this.selected.map((candidate) => candidate.package.name));
		const packed = require_lib_start.once(() => new Set(this.selected.flatMap(({ tarball }) => [...tarball?.files.values() ?? []])));
		const isCopiedIn = ({ parsed }) => packed().has(require_lib_gate.digestText(parsed.text).raw.replace("sha256:", ""));
		const concernsRelease = ({ package: pkg, skill }) => (pkg ? names.has(pkg.name) : !skill && names.size > 0) || skill !== void 0 && isCopiedIn(skill);
		const findings = require_lib_gate.toFindings((await require_lib_gate.runRules(analysis, {
			tarballs,
			isRelease: true
		})).filter(concernsRelease), { config: analysis.config });
		const staleFix = " To publish it as it is, allow stale skills.";
		this.gate = findings.map((finding) => {
			if (finding.code !== "stale_skill" && finding.code !== "upstream_unreachable") return finding;
			return this.options.allowStale ? {
				...finding,
				severity: "warning"
			} : {
				...finding,
				severity: "error",
				fix: finding.fix + staleFix
			};
		});
	}
	async packAndInspect() {
		const tarballs = /* @__PURE__ */ new Map();
		const selected = new Set(this.selected);
		const packedSince = Date.now();
		for (const candidate of this.candidates) {
			const { package: pkg, spec } = candidate;
			if (!isWellFormed(candidate)) {
				const message = `${require_lib_start.quote(spec)} is not a name and a version that npm accepts.`;
				this.drafts.push(require_lib_gate.inManifest(pkg, ["version"], {
					code: "pack_failed",
					message,
					fix: "Correct `package.json`."
				}));
				continue;
			}
			this.context.say(`Packing ${spec}`);
			const packed = await pack(this.context, pkg, this.options.distTag);
			if ("code" in packed) {
				this.drafts.push(require_lib_gate.inManifest(pkg, ["scripts"], {
					...packed,
					severity: selected.has(candidate) ? "error" : "warning"
				}));
				continue;
			}
			this.context.say(`Inspecting ${require_lib_start.count(packed.files.size, "file")} of ${spec}`);
			candidate.tarball = packed;
			tarballs.set(pkg, {
				...require_lib_gate.shipmentOf(packed),
				packedSince
			});
			this.drafts.push(...await this.judge(candidate, packed, selected.has(candidate)));
		}
		await this.applyRules(tarballs);
	}
	async judge(candidate, tarball, selected) {
		if (isInRegistry(candidate)) return this.compare(candidate, tarball, selected);
		const staged = stagedAlready(candidate);
		if (!staged) return this.inspect(candidate, tarball);
		const difference = await differenceFromStaged(candidate, staged, tarball);
		if (difference) return [{
			...difference,
			severity: selected ? "error" : "warning"
		}];
		candidate.outcome = "staged";
		return [];
	}
	async inspect(candidate, tarball) {
		return [...packedManifestRules(candidate, tarball, this.distTagOf(candidate)), ...await unpublishedDependencies(this.context, candidate, this.candidates, this.options.dryRun ?? false)];
	}
	async compare(candidate, tarball, selected) {
		const same = await holdsSameContent(candidate, tarball);
		const severity = selected ? "error" : "warning";
		if (same === true) candidate.outcome = "already-published";
		if (typeof same === "boolean") return same ? [] : [otherContent(candidate, severity)];
		return [{
			...registryError(candidate.package, candidate.spec, candidate.registry, same),
			severity
		}];
	}
	async uploadAll() {
		for (const candidate of this.candidates) {
			if (isInRegistry(candidate) || stagedAlready(candidate) || !candidate.tarball) continue;
			if (this.options.dryRun) candidate.outcome = "would-publish";
			else if (this.dependenciesOf(candidate).some(({ outcome }) => outcome === "failed" || outcome === "skipped")) candidate.outcome = "skipped";
			else {
				const { outcome, stageId, draft } = await upload(this.context, candidate, candidate.tarball, {
					distTagNow: () => this.distTagOf(candidate),
					stage: this.options.stage ?? false
				});
				candidate.outcome = outcome;
				candidate.stageId = stageId;
				if (draft) this.drafts.push(draft);
			}
		}
	}
	describe(candidate) {
		const { package: pkg, version, registry, tarball } = candidate;
		const staged = stagedAlready(candidate);
		const earlier = isInRegistry(candidate) ? "already-published" : staged && "staged";
		const outcome = candidate.outcome ?? (this.options.all ? earlier : void 0) ?? "blocked";
		const stageId = outcome === "staged" ? candidate.stageId ?? staged?.id : void 0;
		const distTag = this.reportedDistTag(candidate);
		const base = {
			name: pkg.name,
			version,
			registry: registry.url,
			distTag,
			outcome,
			stageId
		};
		const held = outcome === "already-published" ? candidate.holdings?.versions.get(version)?.integrity : void 0;
		const isOtherUpload = outcome === "staged" && (staged ? staged.shasum !== tarball?.shasum : stageId === void 0);
		if (!tarball || isOtherUpload || outcome === "already-published" && !candidate.outcome) return {
			...base,
			integrity: held
		};
		return {
			...base,
			integrity: held ?? tarball.integrity,
			files: [...tarball.files.keys()].sort(),
			size: tarball.size
		};
	}
};
// src/release/select.ts
/** `NAME@1.2.3`, `NAME-v1.2.3`, `v1.2.3` or `1.2.3`. */
function parseTag(written) {
	const tag = written.replace(/^refs\/tags\//, "");
	const bare = (0, import_valid.default)(tag);
	if (bare) return { version: bare };
	for (const { 0: separator, index } of tag.matchAll(/(?<=.)(?:@|-v)(?=v?\d)/g)) {
		const version = (0, import_valid.default)(tag.slice(index + separator.length));
		if (version) return {
			name: tag.slice(0, index),
			version
		};
	}
}
/**
* With no `files`, a plain package is more likely a library that keeps skills for its contributors.
* One whose skills come from a pack script cannot be told from such a library until it is packed.
*/
function isPublishedUnnamed({ tree }, pkg) {
	const { convention, manifest, skills, linkedSkills, partial } = pkg;
	const isEmpty = skills.length + linkedSkills.length === 0 && !partial && require_lib_gate.submodulesUnderSkills(tree.files, pkg).length === 0;
	const mayBeBundle = convention === "skillpm" && require_lib_gate.dependenciesOf(manifest.data).size > 0;
	if (pkg.private || isEmpty && require_lib_gate.hasPackScript(manifest) && !mayBeBundle) return false;
	return convention !== "plain" || manifest.data.files != null || manifest.problem !== void 0;
}
function nothing(message, fix, severity) {
	return {
		packages: [],
		drafts: [{
			code: "nothing_to_publish",
			message,
			fix,
			file: "package.json",
			severity
		}]
	};
}
function selectAll(checkout) {
	const selected = checkout.graph.packages.filter((pkg) => isPublishedUnnamed(checkout, pkg));
	return selected.length > 0 ? {
		packages: selected,
		drafts: []
	} : nothing("There is no public skill package.", "Give one a `name`, a `version` and `files`.");
}
/** A tag such as `voice/v1.4.0` was meant to publish, and a notice would go unseen. */
function misspelt({ packages, manifestsByName }, written) {
	const tag = written.replace(/^refs\/tags\//, "");
	const [, start = "", rest = ""] = /^(.+?)[-_/@.:]v?(\d+\.\d+\.\d.*)$/i.exec(tag) ?? [];
	const version = (0, import_valid.default)(rest);
	const isSpelt = (name) => name !== "" && `/${start}`.toLowerCase().endsWith(`/${name.toLowerCase()}`);
	const isAnothers = manifestsByName.has(start) || /^@/.test(start);
	const meant = packages.find(({ name, dir, private: isPrivate }) => {
		const spellings = [
			require_lib_gate.unscoped(name),
			require_lib_start.nameOf(dir),
			name.replace("@", "").replace("/", "-")
		];
		return !isPrivate && (isAnothers ? start === name : spellings.some(isSpelt));
	});
	if (!meant || !version) return void 0;
	return nothing(`The tag ${require_lib_start.quote(tag)} seems to mean ${require_lib_start.quote(meant.name)}, and that spelling publishes nothing.`, `Tag ${require_lib_start.quote(`${meant.name}@${version}`)}.`, "warning");
}
function selectByTag(checkout, written) {
	const { graph } = checkout;
	const tag = parseTag(written);
	const tagAdvice = "To publish, tag `NAME@VERSION` or `vVERSION`.";
	if (!tag) return misspelt(graph, written) ?? nothing(`${require_lib_start.quote(written)} is not a release tag.`, tagAdvice);
	const { name, version } = tag;
	const exact = name !== void 0 && graph.packagesByName.has(name);
	const isNamed = (manifest) => name === void 0 || manifest.name === name || !exact && require_lib_gate.unscoped(manifest.name ?? "") === name;
	const hasVersion = (manifest) => (0, import_valid.default)(manifest.version) === version;
	const candidates = graph.packages.filter((pkg) => isNamed(pkg.manifest) && (name === void 0 ? isPublishedUnnamed(checkout, pkg) : !pkg.private));
	const packages = candidates.filter(({ manifest }) => hasVersion(manifest) || manifest.problem && manifest.version === void 0);
	const names = require_lib_start.unique(packages.map((pkg) => pkg.name));
	const [first] = candidates;
	if (first && name !== void 0 && names.length > 1) return mismatch(first, `The tag ${require_lib_start.quote(written)} fits ${require_lib_start.quoteList(names)}.`, "Tag the full name, with its scope.");
	if (packages.length > 0) return {
		packages,
		drafts: []
	};
	if (!first || [...graph.manifests.values()].some((manifest) => isNamed(manifest) && hasVersion(manifest))) {
		const onlyByName = graph.packages.find((pkg) => !pkg.private && isNamed(pkg.manifest) && hasVersion(pkg.manifest));
		const fix = onlyByName ? `${require_lib_start.quote(onlyByName.name)} is published only by a tag that names it: ${require_lib_start.quote(`${onlyByName.name}@${version}`)}.` : tagAdvice;
		return !first && misspelt(graph, written) || nothing(`The tag ${require_lib_start.quote(written)} names no public skill package.`, fix);
	}
	const found = require_lib_start.quoteList(candidates.map((pkg) => `${pkg.name}@${pkg.manifest.version ?? "(no version)"}`));
	return mismatch(first, `The tag ${require_lib_start.quote(written)} asks for ${require_lib_start.quote(version)}, and this commit has ${found}.`, "Set the version, commit, and tag that commit.");
}
function mismatch(pkg, message, fix) {
	return {
		packages: [],
		drafts: [require_lib_gate.inManifest(pkg, ["version"], {
			code: "tag_version_mismatch",
			message,
			fix
		})]
	};
}
// src/commands/publish.ts
var publish_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ publish: () => publish });
async function publish(options) {
	const { root, tagName, all = false, distTag, packagesRegistry = require_lib_start.GITHUB_PACKAGES } = options;
	if (all === (tagName !== void 0)) throw new require_lib_start.CannotRunError("Give `publish` either `--tag-name TAG` or `--all`.");
	if (distTag !== void 0 && !isValidDistTag(distTag)) throw new require_lib_start.CannotRunError(`${require_lib_start.quote(distTag)} cannot be a dist-tag. Use a word that is no version range, such as \`next\`.`);
	if (!/^https?:\/\//.test(packagesRegistry) || !URL.canParse(packagesRegistry)) throw new require_lib_start.CannotRunError(`The packages registry must be a URL, such as ${require_lib_start.quote(require_lib_start.GITHUB_PACKAGES)}.`);
	const seen = await require_lib_gate.analyseWorkTree({
		root,
		upstream: true
	});
	const analysis = {
		...seen,
		graph: require_lib_gate.withUnseenPackages(seen.graph, seen.tree.files)
	};
	const selection = tagName === void 0 ? selectAll(analysis) : selectByTag(analysis, tagName);
	const packagesToken = (options.packagesToken ?? process.env.GITHUB_PACKAGES_TOKEN)?.trim() || void 0;
	const scratch = (0, node_fs.mkdtempSync)((0, node_path.join)((0, node_os.tmpdir)(), "skillgate-"));
	const context = new ReleaseContext(analysis, {
		...options,
		packagesRegistry,
		packagesToken
	}, scratch);
	const cleanUp = () => {
		context.programs.stop();
		(0, node_fs.rmSync)(scratch, {
			recursive: true,
			force: true,
			maxRetries: 5
		});
	};
	const stopListening = require_processes.onSignal(cleanUp);
	try {
		return await new Release(context, options).run(selection);
	} finally {
		stopListening();
		cleanUp();
	}
}
Object.defineProperty(exports, "publish", {
	enumerable: true,
	get: function() {
		return publish;
	}
});
Object.defineProperty(exports, "publish_exports", {
	enumerable: true,
	get: function() {
		return publish_exports;
	}
});
