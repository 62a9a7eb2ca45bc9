"use strict";
/** Stands for a module, which is loaded when one of its exports is first read. */
const lazily = (load, loaded) => new Proxy({}, { get: (_, name) => (loaded ??= load())[name] });
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_lib_start = require("./start.js");
const require_lib_gate = require("./gate.js");
const require_vendor_js_tokens = lazily(() => require("../vendor/js-tokens.js"));
// src/evidence/terms.ts
/** Words as code writes them: `retryPolicy`, `data-node-id`, `state.json`. */
const RUN = /[\w$]+(?:(?:-|\??\.)[\w$]+)*/g;
const LONGEST_TERM = 100;
/** Each word with its offset: every part between dots, each pair of those, and the pieces between hyphens. */
function eachTerm(text, take) {
	for (const { 0: run, index } of text.matchAll(RUN)) {
		if (run.length > LONGEST_TERM) continue;
		if (!/[-.]/.test(run)) take(run, index);
		else {
			let previous;
			for (const { 0: part, index: inner } of run.matchAll(/[^.?]+/g)) {
				const at = index + inner;
				take(part, at);
				if (previous) take(`${previous.part}.${part}`, previous.at);
				if (part.includes("-")) for (const piece of part.matchAll(/[^-]+/g)) take(piece[0], at + piece.index);
				previous = {
					part,
					at
				};
			}
		}
	}
}
function termsIn(text, terms = /* @__PURE__ */ new Set()) {
	eachTerm(text, (term) => terms.add(term));
	return terms;
}
function escapeRegExp(text) {
	return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
/** Past this many, looking up each word of a text is faster than one pattern of them all. */
const MOST_IN_PATTERN = 300;
function longestPiece(needle) {
	return (needle.match(/[\w$]+/g) ?? [""]).reduce((a, b) => b.length > a.length ? b : a);
}
/** A quick test that passes every text that holds one of `needles`, and few others. */
function sieveFor(needles) {
	const all = new Set(needles);
	if (all.size === 0) return () => false;
	if (all.size > MOST_IN_PATTERN) {
		const pieces = new Set([...all].map(longestPiece));
		return (text) => pieces.has("") || (text.match(/[\w$]+/g)?.some((word) => pieces.has(word)) ?? false);
	}
	const pattern = new RegExp(anyOf(all));
	return (text) => pattern.test(text);
}
const anyOf = (needles) => [...needles].map(escapeRegExp).join("|");
/** Finds where texts hold any of `terms`. */
function termFinder(terms) {
	if (terms.size === 0) return () => [];
	const mayHold = terms.size > MOST_IN_PATTERN ? sieveFor(terms) : () => true;
	const hits = terms.size > MOST_IN_PATTERN ? /[^]+/g : new RegExp(`(?:${anyOf(terms).replaceAll("\\.", "\\??\\.")})[^\\n]*`, "g");
	return (text) => {
		const found = [];
		for (const { 0: rest, index } of mayHold(text) ? text.matchAll(hits) : []) {
			const from = index === 0 ? 0 : text.lastIndexOf("\n", index - 1) + 1;
			eachTerm(text.slice(from, index + rest.length), (term, at) => {
				if (terms.has(term)) found.push({
					term,
					start: from + at,
					end: from + at + term.length
				});
			});
		}
		return found;
	};
}
/** The words of a name, in lower case. */
function partsOf(name) {
	return (name.match(/[A-Z]+(?![a-z])\d*|[A-Z]?[a-z]+\d*|\d+/g) ?? []).map((part) => part.toLowerCase());
}
/** No sentence would hold it: it has an inner capital or an underscore. */
function isCodeShaped(term) {
	return /^[\w$]+$/.test(term) && /[a-z\d][A-Z]|[A-Z]{2}[a-z]{2}|[A-Za-z\d]_[A-Za-z]/.test(term);
}
/** The line around an offset, trimmed. */
function lineAround(text, at) {
	const end = text.indexOf("\n", at);
	return text.slice(at === 0 ? 0 : text.lastIndexOf("\n", at - 1) + 1, end === -1 ? void 0 : end).trim();
}
// src/evidence/roles.ts
const GENERATED = /(?:^|\/)(?:node_modules|vendor|third_party|dist|_artifacts|__snapshots__|\.agentpack|\.yarn|\.astro|\.next)\/|(?:[-.]lock\.\w+|\.lockb?|\.min\.\w+|\.map|\.snap|\/go\.sum)$/;
const SAMPLE_FOLDER = /(?:^|\/)(?:(?:[\w.]+\.)?tests?|__\w+__|specs?|e2e|fixtures?|testdata|testing|evals?|bench(?:es|marks?)?|examples?|samples?|demos?|playgrounds?|docs?|website|codemods?|\.changeset)\//i;
const SAMPLE_FILE = /[._-](?:test|spec|stories|bench|test-d)\.\w+$|(?:^|\/)(?:test_[^/]+|conftest\.py|tests\.rs)$/;
const PROSE = /\.(?:txt|rst|adoc|asciidoc|org|csv|tsv)$/i;
const NO_TEXT = /\.(?:png|jpe?g|gif|webp|avif|ico|svg|pdf|woff2?|[ot]tf|eot|zip|t?gz|wasm|mp[34]|mov|webm|bin|exe|dll|jar|db|sqlite|xlsx?|docx?|pptx?|jsonl|log|ipynb)$/i;
function isDocument(path) {
	return require_lib_gate.isMarkdown(path) || PROSE.test(path);
}
function roleOf(path) {
	if (GENERATED.test(path)) return "generated";
	if (NO_TEXT.test(path)) return "other";
	if (isDocument(path)) return "document";
	const outer = path.replace(/(^|\/)(?:src|lib|internal|pkg)\/(?:(?!__|tests?\/|fixtures\/|testdata\/)[^/]+\/)*/, "$1");
	return SAMPLE_FOLDER.test(outer) || SAMPLE_FILE.test(path) ? "sample" : "product";
}
/** Packed output that was committed under an ordinary name. */
function looksGenerated(text) {
	return text.length > 2e4 && text.length / (require_lib_gate.countLineEnds(text) + 1) > 1e3;
}
// src/sources/past-versions.ts
/** Finds the version of a source that a hash was recorded for. */
function sectionText(content, section) {
	const text = content && !("code" in content) ? require_lib_gate.decodeDocument(content) ?? "" : "";
	return section === void 0 ? text : require_lib_gate.sectionsOf(text)?.get(section) ?? "";
}
function isRecordedVersion({ section, was }, content) {
	if (!content || "code" in content) return false;
	return require_lib_gate.sameBytes(section === void 0 ? require_lib_gate.digestBytes(content) : require_lib_gate.digestText(sectionText(content, section)), was);
}
const MOST_VERSIONS = 100;
async function findInHistory({ repository, commit }, changes) {
	const found = /* @__PURE__ */ new Map();
	if (changes.length === 0 || !repository.top) return found;
	const byPath = require_lib_start.groupBy(changes, ({ path }) => path);
	const versions = [...require_lib_start.groupBy(await require_lib_gate.pastChanges(repository, commit ?? "HEAD", [...byPath.keys()]), ({ path }) => path)].flatMap(([path, entries]) => {
		return require_lib_start.unique(entries.flatMap((entry) => entry.oids)).filter((oid) => /[^0]/.test(oid)).slice(0, MOST_VERSIONS).map((oid) => ({
			path,
			oid
		}));
	});
	await require_lib_start.streamBlobs(repository.root, versions.map(({ oid }) => oid), (index, size) => {
		const waiting = byPath.get(versions[index]?.path ?? "")?.filter((change) => !found.has(change)) ?? [];
		if (waiting.length === 0 || size > require_lib_start.LIMITS.diffed.bytes) return void 0;
		return require_lib_start.gather(size, (bytes) => {
			for (const change of waiting) if (isRecordedVersion(change, bytes)) found.set(change, Buffer.from(bytes));
		});
	});
	return found;
}
// src/evidence/prose/passages.ts
function passagesOf(text) {
	const lines = new require_lib_gate.LineMap(text);
	const frontmatter = /^\s*---\n(?:.*\n)*?---(?:\n|$)/.exec(text.slice(0, 7e4))?.[0] ?? "";
	const passages = frontmatter ? [{
		kind: "text",
		start: 0,
		end: frontmatter.length,
		headings: [],
		lead: "",
		language: ""
	}] : [];
	const levels = [];
	let [headings, lastText, listLead] = [
		[],
		"",
		""
	];
	for (const { kind, firstLine, lastLine, label, level, topLevel } of blocksOf(frontmatter.replace(/.+/g, "") + text.slice(frontmatter.length))) {
		const [start, end] = [lines.startOf(firstLine), lines.startOf(lastLine + 1)];
		if (kind === "comment") continue;
		if (kind === "heading") {
			while ((levels.at(-1) ?? 0) >= level) levels.pop();
			headings = headings.slice(0, levels.length);
			passages.push({
				kind,
				start,
				end,
				headings,
				lead: "",
				language: ""
			});
			levels.push(level);
			[headings, lastText, listLead] = [
				[...headings, label],
				"",
				""
			];
		} else if (kind === "fence") {
			passages.push({
				kind: "code",
				start,
				end,
				headings,
				lead: lastText,
				language: label.toLowerCase()
			});
			lastText = "";
		} else {
			const whole = {
				kind: "text",
				start,
				end,
				headings,
				lead: topLevel ? "" : listLead,
				language: ""
			};
			for (const passage of withRows(text, whole)) passages.push(passage);
			lastText = text.slice(Math.max(start, end - 300), end).trim().split(/\n|(?<=[.!?]) /).at(-1) ?? "";
			if (topLevel) listLead = /[:：][*_]*$/.test(lastText) ? lastText : "";
		}
	}
	return passages;
}
function blocksOf(text) {
	try {
		return require_lib_gate.outline(text).blocks;
	} catch (error) {
		if (error instanceof require_lib_gate.NestingError) return [];
		throw error;
	}
}
/** commonmark reads a table as a paragraph. */
function withRows(text, whole) {
	const rows = [...text.slice(whole.start, whole.end).matchAll(/.+/g)];
	const rule = rows.findIndex(([row]) => require_lib_gate.isTableRule(row));
	const head = rows[rule - 1];
	if (!head) return [whole];
	const header = require_lib_gate.cellsOf(head[0]);
	const body = rows.slice(rule + 1).map(({ 0: row, index }) => {
		return {
			...whole,
			kind: "row",
			header,
			start: whole.start + index,
			end: whole.start + index + row.length
		};
	});
	return [{
		...whole,
		end: whole.start + head.index + head[0].length
	}, ...body];
}
// src/evidence/prose/statements.ts
/** Latin, Greek and Cyrillic by range, since Unicode's own classes take milliseconds to build. */
const [LOWER, UPPER] = ["a-zß-ÿα-ωа-я", "A-ZÀ-ÞΑ-ΩА-Я"];
const ABBREVIATION = String.raw`\b(?:e\.g|i\.e|etc|vs|approx|incl|min|max|No|Nr|ca|bzw|ggf|inkl|zzgl|[zdu]|B|h|a|p|m|\d{1,2}(?=\. (?:Jan|Feb|Mär|Apr|Mai|Ju[nl]|Aug|Sep|Okt|Nov|Dez|Tag|Werktag|Quartal)))`;
/** After a full stop, or before a line that opens with a label or a field. */
const BOUNDARY = new RegExp(String.raw`(?<=[.!?][*_)"”]{0,3})(?<!${ABBREVIATION}\.)\s+(?![${LOWER}\s])|(?<=[。！？])|\n(?=[*_]{0,2}[${UPPER}][${UPPER}${LOWER} -]{1,30}[*_]{0,2}:[*_]{0,2} |[a-z_]+:|・)`, "g");
const NOISE = /^[ \t>]*(?:[-*+]|\d{1,3}[.)]|#{1,6}(?: \d+(?:\.\d+)*\.?)?)[ \t](?:\[[ x]\] )?|\((?:source|skill):[\w-]+\)|\{context="[^"]{0,500}"\}|<!--.{0,300}?-->/gm;
const LONGEST_STATEMENT = 1500;
function statementsOf(text, passages = passagesOf(text)) {
	return passages.flatMap((passage) => {
		const raw = text.slice(passage.start, passage.end);
		const isCode = passage.kind === "code";
		const clean = isCode ? raw : raw.replace(NOISE, (noise) => " ".repeat(noise.length));
		const cuts = passage.kind === "row" ? [] : [...clean.matchAll(isCode ? /\n/g : BOUNDARY)].map(({ index }) => index);
		return [0, ...cuts].flatMap((from, index) => {
			const part = clean.slice(from, cuts[index]);
			const [said, start] = [part.trim(), passage.start + from + part.length - part.trimStart().length];
			return !/[A-Za-z\d\u00c0-\u1fff\u3041-\uffef]/.test(said) || isCode && /^(?:```|~~~)/.test(said) || said.length > LONGEST_STATEMENT ? [] : {
				text: said,
				start,
				end: start + said.length,
				passage
			};
		});
	});
}
/** A statement on one line, for a reader. */
function shown({ text }) {
	return text.replace(/\s+/g, " ");
}
// src/evidence/pages/written-paths.ts
/** Letters of other scripts may be in a path. Their punctuation, arrows and box drawing may not. */
const PATH_CHAR = /[\w.@~$%+/[\]\u00c0-\u1fff\u3041-\ud7ff-]/;
/** Each run of those characters with a slash or an extension. Most words have neither, so the search starts from them. */
function* pathRuns(text) {
	const anchor = /\/|\.[a-z]/gi;
	for (let found = anchor.exec(text); found; found = anchor.exec(text)) {
		let [index, end] = [found.index, found.index];
		while (PATH_CHAR.test(text.charAt(index - 1))) index--;
		while (PATH_CHAR.test(text.charAt(end))) end++;
		anchor.lastIndex = end;
		yield {
			run: text.slice(index, end),
			index
		};
	}
}
/** Whatever has a slash or an extension, outside web addresses. A placeholder cuts a path back to its folder. */
function pathsIn(text) {
	const found = [];
	for (const { run, index } of pathRuns(text)) {
		if (run.length > 300 || run.startsWith("//")) continue;
		const isLabel = run.startsWith("[") && !/^\[[^/]*\][/.]/.test(run);
		const start = index + Number(isLabel);
		const isCut = /[<{*]/.test(text.charAt(index + run.length)) && !text.startsWith("**", index + run.length) || run.endsWith("/") && text.charAt(index + run.length) === "*";
		const whole = (isLabel || !run.includes("[") ? run.slice(start - index).replace(/\].*/, "") : run).replace(/\.+$/, "");
		const written = isCut ? whole.slice(0, whole.lastIndexOf("/") + 1) : whole;
		if (written.length > 2) found.push({
			written,
			start,
			end: start + written.length,
			linked: /\]\(<?$|\]: $/.test(text.slice(Math.max(0, start - 3), start))
		});
	}
	return found;
}
const BLOB_URL = /(https:\/\/github\.com\/([\w.-]+\/[\w.-]+)\/(?:blob|tree)\/(?:main|master|HEAD)\/)([\w./@%-]*[\w/])/g;
/** Paths in web addresses of a repository's default branch. */
function pathsOnGitHub(text) {
	return [...text.matchAll(BLOB_URL)].map(({ 1: address = "", 2: repository = "", 3: written = "", index }) => {
		const start = index + address.length;
		return {
			repository,
			written,
			start,
			end: start + written.length,
			linked: true
		};
	});
}
// src/evidence/pages/page.ts
/** A `SKILL.md`, or a Markdown file in its support folders. It is parsed only once a change touches its words. */
var Page = class {
	skill;
	file;
	text;
	hasSource;
	lines = require_lib_start.once(() => new require_lib_gate.LineMap(this.text));
	passages = require_lib_start.once(() => passagesOf(this.text));
	paths = require_lib_start.once(() => pathsIn(this.text));
	statements = require_lib_start.once(() => statementsOf(this.text, this.passages()).filter(({ start }) => !this.isDeclaration(start)));
	constructor(skill, file, text, hasSource) {
		this.skill = skill;
		this.file = file;
		this.text = text;
		this.hasSource = hasSource;
	}
	/** Skills in a dot-folder guide work on this repository. Others are read in someone else's. */
	get isForContributors() {
		return /(?:^|\/)\.[^/]+\//.test(this.skill.file) && !this.skill.package;
	}
	lineAt(offset) {
		return this.lines().lineAt(offset);
	}
	/** The line at an offset, split there. */
	around({ start, end }) {
		const line = this.lineAt(start);
		const [from, to] = [this.lines().startOf(line), this.lines().startOf(line + 1)];
		return {
			left: this.text.slice(Math.max(from, start - 1e3), start),
			right: this.text.slice(end, Math.min(to, end + 1e3)).trimEnd()
		};
	}
	passageAt(offset) {
		const passage = lastAtOrBefore(this.passages(), offset);
		return passage && offset < passage.end ? passage : void 0;
	}
	statementAt(offset) {
		const statement = lastAtOrBefore(this.statements(), offset);
		return statement && offset < statement.end ? statement : void 0;
	}
	/** In a fence or a code span. */
	isInCode(span) {
		return this.passageAt(span.start)?.kind === "code" || (this.around(span).left.match(/`+/g)?.length ?? 0) % 2 === 1;
	}
	/** The lines that declare sources have rules of their own. */
	isDeclaration(offset) {
		if (this.file !== this.skill.file) return false;
		const { block, bodyStart } = this.skill.parsed;
		if (offset >= bodyStart) return block !== void 0 && offset >= block.start && offset < block.end;
		return !/(?:^|\n)description:.*(?:\n(?:[ \t].*)?)*$/.test(this.text.slice(0, offset + 1));
	}
};
function lastAtOrBefore(spans, offset) {
	let [low, high] = [0, spans.length];
	while (low < high) {
		const middle = low + high >> 1;
		if ((spans[middle]?.start ?? 0) <= offset) low = middle + 1;
		else high = middle;
	}
	return spans[low - 1];
}
// src/evidence/pages/readings.ts
/** The folders that a path in a page may start at, nearest first. */
function startsOf({ file, skill }) {
	const dotFolder = /^(.*?)\/?\.[^/]+\//.exec(skill.file)?.[1];
	const aboveSkills = /^(.*?)\/?skills\//.exec(skill.file)?.[1];
	return require_lib_start.unique([
		require_lib_start.parentOf(file),
		skill.dir,
		skill.package?.dir ?? dotFolder ?? aboveSkills ?? "",
		""
	]);
}
/** The paths that written one may stand for. */
function readingsOf(page, written) {
	return startsOf(page).flatMap((folder) => require_lib_start.resolveWritten(folder, require_lib_gate.decodeLoosely(written)) || []);
}
// src/evidence/prose/vocabulary.ts
/** The few words whose meaning matters, in English, German, French, Spanish, Japanese and Chinese. */
const list = (words) => words.trim().split(/\s+/);
/** Maps each spelling in `spellings` to its key. */
function bySpelling(rows) {
	return new Map(rows.flatMap(([meaning, spellings]) => list(spellings).map((spelling) => [spelling, meaning])));
}
const numbered = (first, ...languages) => languages.flatMap((words) => list(words).map((word, index) => [first + index, word.replaceAll("/", " ")]));
const NEGATIONS = new Set(list(`not no never cannot can't don't doesn't won't mustn't shouldn't isn't aren't neither nor forbidden prohibited banned disallowed
  nicht nie niemals kein keine keinen keiner keinem keinesfalls verboten untersagt pas jamais aucun aucune interdit nunca prohibido`));
/** How firmly a rule binds. */
const MODALS = bySpelling([["must", "must shall required mandatory compulsory muss müssen musst verpflichtend pflicht erforderlich doit doivent obligatoire debe deben obligatorio"], ["may", "may can optional voluntary darf dürfen darfst kann können kannst freiwillig peut peuvent facultatif puede pueden opcional"]]);
/** Words that come and go with a negation, and add nothing to it. */
const HELPERS = new Set(list(`do does is are be will should always also now longer ever a an any to allowed permitted need needs have has
  immer stets auch mehr jetzt ein eine einen einer erlaubt gestattet zulässig ne n toujours autorisé siempre permitido`));
const OPPOSITES = list(`before/after enabled/disabled enable/disable true/false include/exclude included/excluded includes/excludes
  including/excluding with/without minimum/maximum above/below over/under ascending/descending public/private internal/external
  accept/reject accepted/rejected allow/deny allowed/denied uppercase/lowercase active/passive formal/informal yes/no free/paid
  vor/nach mit/ohne inklusive/exklusive brutto/netto mindestens/höchstens ja/nein kostenlos/kostenpflichtig avant/après avec/sans con/sin`).map((pair) => pair.split("/"));
const STOP_WORDS = /* @__PURE__ */ new Set([
	...NEGATIONS,
	...MODALS.keys(),
	...HELPERS,
	...list(`the of in on at by for from and or but if when as it its this that these those they them their we our us you your he she has have
  had was were been with within than then so up out into per each every all more most less least only over under after before until
  which who what where how there here use used using get please about via such other one last first new
  der die das den dem des und oder aber wenn als es sie wir ihr du ich ist sind wird werden hat haben im am um zu zum zur von vom mit für auf
  bei bis ab aus nach vor pro dass sich nur alle jede jeder jeden einem eines innerhalb unsere bitte je
  le la les un une de et ou en au aux est sont par pour dans sur que qui chaque el los las y del por para se su es al cada`)
]);
const NUMBER_WORDS = bySpelling([
	...numbered(1, "one/first/once two/second/twice three/third four/fourth five/fifth six/sixth seven/seventh eight/eighth nine/ninth ten/tenth eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty", "eins/erste/ersten/einmal zwei/zweite/zweiten/zweimal drei/dritte/dritten/dreimal vier/vierte/vierten fünf/fünfte/fünften sechs sieben acht neun zehn elf zwölf dreizehn vierzehn fünfzehn", "un/une/uno/una/ein/eine/einen/einem/einer/eines/a/an deux/dos trois/tres quatre/cuatro cinq/cinco seis sept/siete huit/ocho neuf/nueve dix/diez onze douze/doce"),
	[15, "quinze quince"],
	[20, "zwanzig vingt veinte"],
	[30, "thirty dreißig trente treinta"],
	[40, "forty vierzig"],
	[50, "fifty fünfzig"],
	[60, "sixty sechzig"],
	[90, "ninety neunzig"]
]);
const MONTHS = bySpelling(numbered(1, "january/jan february/feb march/mar april/apr may june/jun july/jul august/aug september/sep/sept october/oct november/nov december/dec", "januar februar märz april mai juni juli august september oktober november dezember", "janvier février mars avril mai juin juillet août septembre octobre novembre décembre", "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre"));
const WEEKDAYS = bySpelling(numbered(1, "monday tuesday wednesday thursday friday saturday sunday", "montag dienstag mittwoch donnerstag freitag samstag sonntag", "lundi mardi mercredi jeudi vendredi samedi dimanche", "lunes martes miércoles jueves viernes sábado domingo", "月曜/周一 火曜/周二 水曜/周三 木曜/周四 金曜/周五 土曜/周六 日曜/周日"));
/** A unit's dimension, and its size there, so that 24 hours and 1 day are one value. */
const UNITS = bySpelling([
	[["time", .001], "ms millisecond milliseconds millisekunden ミリ秒"],
	[["time", 1], "s sec secs second seconds sekunde sekunden secondes segundos 秒"],
	[["time", 60], "min mins minute minutes minuten minutos 分 分钟"],
	[["time", 3600], "h hr hrs hour hours std stunde stunden heure heures hora horas 時間 小时"],
	[["time", 86400], "d day days tag tage tagen tages werktag werktage werktagen arbeitstag arbeitstage arbeitstagen kalendertage kalendertagen jour jours día días 日 営業日 天 个工作日"],
	[["time", 604800], "week weeks woche wochen semaine semaines semana semanas 週間 週 周"],
	[["months", 1], "month months monat monate monaten monats mois mes meses か月 ヶ月 カ月 ヵ月 个月"],
	[["months", 12], "year years jahr jahre jahren ans año años 年"],
	[["%", 1], "% ％ percent prozent パーセント"],
	[["$", 1], "$ usd dollar dollars ドル"],
	[["€", 1], "€ eur euro euros ユーロ"],
	[["£", 1], "£ gbp"],
	[["¥", 1], "¥ ￥ jpy yen 円 元"],
	[["¥", 1e4], "万円 万元"],
	[["count", 1], "回 次 名 人 件 個 个 通 枚 台 席 歳"],
	[["chf", 1], "chf"],
	[["kb", 1], "kb kib"],
	[["mb", 1], "mb mib"],
	[["gb", 1], "gb gib"],
	[["tb", 1], "tb tib"],
	[["mass", 1], "g gram grams gramm"],
	[["mass", 1e3], "kg kilo kilos kilogram kilograms kilogramm"],
	[["km", 1], "km kilometer kilometers kilometres"]
]);
// src/evidence/prose/topics.ts
/** What a statement is about, in a form that inflection and word order leave alone. */
const WORD = require_lib_start.once(() => new RegExp(String.raw`[\p{sc=Han}々]+|[\p{sc=Katakana}ー]{2,}|(?<=[「『]|^ *)\p{sc=Hiragana}{2,6}(?=[」』]| |$)|[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Hangul}\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Devanagari}\p{M}]+(?:['’][a-z]{1,2}\b)?`, "gu"));
/** The same for plain ASCII, which spares building the tables of scripts. */
const ASCII_WORD = /[A-Za-z]+(?:'[a-z]{1,2}\b)?/g;
const ENDING = /(?<=.{3})(?:ations?|ments?|ungen|ung|ing|ies|ied|ers|ed|en|er|es|em|al|ly|[esyt])$/;
const LEAST_IN_COMPOUND = 5;
/** A word that stands in more statements than this tells none of them apart. */
const MOST_FOR_A_TOPIC = 100;
/** Stems of the words that carry meaning. Japanese and Chinese have no spaces, so they give pairs of characters. */
function topicsOf(text) {
	const topics = /* @__PURE__ */ new Set();
	const isAscii = !/[\u0080-\uffff]/.test(text);
	for (const written of (isAscii ? text : text.normalize()).replace(/\]\([^)]{0,300}\)|https?:\S+/g, " ").match(isAscii ? ASCII_WORD : WORD()) ?? []) {
		const word = written.toLowerCase().replace("’", "'");
		if (/^[々\u3400-\u9fff]/.test(word)) for (let at = 0; at < Math.max(1, word.length - 1); at++) topics.add(word.slice(at, at + 2));
		else if (word.length > 1 && !STOP_WORDS.has(word) && !UNITS.has(word) && !NUMBER_WORDS.has(word)) topics.add(word.replace(/'.*/, "").replace(ENDING, "").replace(/(.)\1$/, "$1"));
	}
	for (const label of text.match(/\b[A-Za-z]{1,3}\d{1,3}\b/g) ?? []) topics.add(label.toLowerCase());
	return topics;
}
/** German joins its words, so a long stem also matches inside another. */
function covers(topics, topic) {
	if (topics.has(topic)) return true;
	if (topic.length < LEAST_IN_COMPOUND) return false;
	for (const other of topics) if (other.length >= LEAST_IN_COMPOUND && (other.includes(topic) || topic.includes(other))) return true;
	return false;
}
function sharedCount(some, others) {
	let count = 0;
	for (const topic of some) if (covers(others, topic)) count++;
	return count;
}
/** From 0 to 1. */
function likeness(a, b) {
	return a.size + b.size === 0 ? 0 : (sharedCount(a, b) + sharedCount(b, a)) / (a.size + b.size);
}
const knownTopics = require_lib_start.forRecentTexts(topicsOf);
function topicsIn({ text }) {
	return knownTopics(text);
}
/** Finds the statements that share topics with others, and how many. One of each wording is enough. */
function topicIndex(items, statementOf) {
	const byTopic = /* @__PURE__ */ new Map();
	for (const [item] of require_lib_start.groupBy(items, (one) => statementOf(one).text).values()) for (const topic of item ? topicsIn(statementOf(item)) : []) require_lib_start.remember(byTopic, topic, () => []).push(item);
	return (topics) => {
		const shared = /* @__PURE__ */ new Map();
		for (const topic of topics) for (const item of byTopic.get(topic)?.slice(0, MOST_FOR_A_TOPIC) ?? []) shared.set(item, (shared.get(item) ?? 0) + 1);
		return shared;
	};
}
// src/evidence/pages/reliance.ts
/** Which changed files each page rests on: its skill's sources, and what the skill links to or names. */
function filesBehindPages(pages, files, tree) {
	const behind = /* @__PURE__ */ new Map();
	if (files.length === 0) return behind;
	const byPath = new Map(files.map((file) => [file.path, file]));
	const byFolder = require_lib_start.groupBy(files.flatMap((file) => require_lib_start.foldersAbove(file.path).map((folder) => ({
		folder,
		file
	}))), ({ folder }) => folder);
	const names = new Set(files.map(({ path }) => require_lib_start.nameOf(path)));
	const mayName = sieveFor([...names].map((name) => /[\w.-]*$/.exec(name)?.[0] ?? ""));
	const namedIn = (page) => (mayName(page.text) ? page.paths() : []).flatMap(({ written, linked, start }) => {
		if (!names.has(require_lib_start.nameOf(require_lib_gate.decodeLoosely(written)))) return [];
		const path = linked || written.includes("/") || page.isForContributors ? readingsOf(page, written).find((reading) => byPath.has(reading) || tree.files.exists(reading)) : void 0;
		const file = path === page.file ? void 0 : byPath.get(tree.files.follow(path ?? "") ?? "");
		return file && !page.isDeclaration(start) ? file : [];
	});
	for (const [skill, own] of require_lib_start.groupBy(pages, (page) => page.skill)) {
		const [main] = own;
		const sources = skill.sources.flatMap(({ path }) => {
			const real = tree.files.follow(require_lib_gate.isGlob(path) && !tree.files.exists(path) ? require_lib_gate.globBase(path) : path) ?? path;
			return byPath.get(real) ?? (byFolder.get(real) ?? []).map(({ file }) => file).filter((file) => main?.hasSource(file.path));
		});
		const shared = main ? [...sources, ...namedIn(main)] : [];
		for (const page of own) {
			const all = require_lib_start.unique(page === main ? shared : [...shared, ...namedIn(page)]).filter(({ path }) => path !== page.file);
			if (all.length > 0) behind.set(page, all);
		}
	}
	return behind;
}
// src/evidence/prose/revisions.ts
const LEAST_LIKENESS$1 = .4;
/** Past this many pairs, a statement is compared only with those near its place. */
const MOST_PAIRS = 4e4;
const wordsOf = ({ text }) => text.replace(/[\s*_|]+/g, "").toLowerCase();
const titleOf = ({ passage }) => passage.headings.at(-1) ?? "";
/** Those that `others` has fewer of. The same sentence under two headings is two rules, so a heading is tried first. */
function onlyIn(statements, others) {
	let [left, right] = [[...statements], [...others]];
	for (const keyOf of [(one) => `${titleOf(one)}\0${wordsOf(one)}`, wordsOf]) {
		const spare = require_lib_start.groupBy(right.toReversed(), keyOf);
		const matched = /* @__PURE__ */ new Set();
		left = left.filter((one) => {
			const twin = spare.get(keyOf(one))?.pop();
			return !(twin && matched.add(twin));
		});
		right = right.filter((one) => !matched.has(one));
	}
	return [left, right];
}
function statementsOfDocument(path, text = "") {
	if (!/\.[ct]sv$/i.test(path)) return statementsOf(text);
	const [head = "", ...rows] = text.split("\n");
	const separator = [
		",",
		";",
		"	"
	].reduce((a, b) => head.split(b).length > head.split(a).length ? b : a);
	const asRow = (line) => `| ${(line.match(new RegExp(`"[^"]*"|[^${separator}]+|(?<=${separator})(?=${separator})`, "g")) ?? []).join(" | ").replaceAll("\"", "")} |`;
	return statementsOf([
		asRow(head),
		"|-|",
		...rows.filter(Boolean).map(asRow)
	].join("\n"));
}
const known$1 = /* @__PURE__ */ new WeakMap();
function revisedDocument(file) {
	return require_lib_start.remember(known$1, file, () => {
		const earlier = statementsOfDocument(file.path, file.before);
		const statements = statementsOfDocument(file.path, file.after);
		const [removed, added] = onlyIn(earlier, statements);
		return {
			path: file.path,
			revisions: pair(removed, added, earlier, statements),
			added,
			statements
		};
	});
}
/** The likest pairs first. A statement between the same neighbours needs no likeness. */
function pair(removed, added, earlier, later) {
	const neighbours = (all) => new Map(all.map((one, at) => [one, [all[at - 1], all[at + 1]].map((other) => other ? wordsOf(other) : "").join("\0")]));
	const [placeBefore, placeAfter] = [neighbours(earlier), neighbours(later)];
	const reach = Math.max(3, Math.floor(MOST_PAIRS / (2 * removed.length)));
	const candidates = removed.flatMap((before, at) => {
		const middle = Math.round(at * added.length / removed.length);
		return added.slice(Math.max(0, middle - reach), middle + reach).flatMap((after) => {
			if (before.passage.kind === "code" !== (after.passage.kind === "code")) return [];
			const inPlace = placeBefore.get(before) === placeAfter.get(after);
			const alike = likeness(topicsIn(before), topicsIn(after));
			const score = alike + (inPlace ? .3 : 0) + (titleOf(before) === titleOf(after) ? .2 : 0);
			return inPlace || alike >= LEAST_LIKENESS$1 ? {
				before,
				after,
				score
			} : [];
		});
	});
	const successors = /* @__PURE__ */ new Map();
	const taken = /* @__PURE__ */ new Set();
	for (const { before, after } of candidates.sort((a, b) => b.score - a.score)) {
		if (successors.has(before) || taken.has(after)) continue;
		successors.set(before, after);
		taken.add(after);
	}
	return removed.map((before) => ({
		before,
		after: successors.get(before)
	}));
}
/** Each page with the changed documents that it rests on. */
function documentsBehind({ comparison, pages }) {
	return [...filesBehindPages(pages, comparison.shrunk.filter(({ path, exists }) => exists && isDocument(path) && !/(?:^|\/)(?:change|history|release)[^/]*$/i.test(path)), comparison.tree)].map(([page, own]) => [page, own.map(revisedDocument)]);
}
/** A sample's values are nobody's rule. */
function isExample({ text, passage }) {
	return /\b(?:for example|for instance|e\.g\.|(?<![.@/])examples?\b(?!\.\w)|such as|sample|suppose|beispiel\w*|z\. ?B\.|par exemple|por ejemplo)|例えば|例[:：)）]|例如/i.test(`${text} ${passage.lead}`) || /^(?:examples?|beispiele?|例)$/i.test(passage.headings.at(-1) ?? "");
}
// src/evidence/code/lex.ts
function isJavaScript(path) {
	return /\.[cm]?[jt]sx?$/.test(path);
}
const blank = (text) => text.replace(/[^\n]/g, " ");
/** The tokens of JavaScript or TypeScript, less comments and white space. Nothing is run. */
function tokensOf(text) {
	const tokens = [];
	let [start, opensLine] = [0, true];
	for (const { type, value } of require_vendor_js_tokens.js_tokens_default(text)) {
		if (type === "LineTerminatorSequence") opensLine = true;
		else if (type !== "WhiteSpace" && !type.endsWith("Comment")) {
			const kind = type === "IdentifierName" ? "name" : type === "StringLiteral" ? "string" : "mark";
			tokens.push({
				value,
				kind,
				opensLine,
				start
			});
			opensLine = false;
		}
		start += value.length;
	}
	return tokens;
}
const DOUBLE_QUOTED = String.raw`"(?:[^"\\\n]|\\.){0,2000}"`;
const SINGLE_QUOTED = String.raw`'(?:[^'\\\n]|\\.){0,2000}'`;
/** The first group is a string, which is kept. Python's docstrings count as comments. */
const HASH_COMMENTS = new RegExp(String.raw`(?<=:\n\s{0,40}|^)"""[^]*?"""|("""[^]*?"""|${DOUBLE_QUOTED}|${SINGLE_QUOTED})|(?<![^\s])#.*`, "g");
const SLASH_COMMENTS = new RegExp(String.raw`(r#"[^]*?(?:"#|$)|\x60[^\x60]*\x60|${DOUBLE_QUOTED}|'\\?.')|(?<!:)//.*|/\*[^]*?(?:\*/|$)`, "g");
/** The code with its comments blanked out. A name that is left only in a comment, or in an import's path, is gone. */
function withoutComments(path, text) {
	try {
		if (isJavaScript(path)) return bareJavaScript(text);
		const comments = /\.(?:py|pyi|rb|sh|bash|zsh|ps1|ya?ml|toml|r|pl|exs?)$|(?:^|\/)(?:Makefile|[Jj]ustfile|Dockerfile)$/.test(path) ? HASH_COMMENTS : /\.(?:go|rs|cs|java|kts?|swift|scala|c|h|cc|cpp|hpp|php|dart|zig|proto)$/.test(path) && SLASH_COMMENTS;
		return comments ? text.replace(comments, (found, string) => string ?? blank(found)) : text;
	} catch (error) {
		if (error instanceof RangeError) return text;
		throw error;
	}
}
/** A quick part of that: for JavaScript it drops whatever might be a comment, and so spares the lexer. */
function surelyCode(path, text) {
	return isJavaScript(path) ? text.replace(/\/\*[^]*?(?:\*\/|$)|\/\/(?:.*\/\*[^]*?(?:\*\/|$)|.*)|\bfrom\s*["']\..*|^#!.*/g, " ") : withoutComments(path, text);
}
function bareJavaScript(text) {
	let [bare, previous] = ["", ""];
	for (const { type, value } of require_vendor_js_tokens.js_tokens_default(text)) {
		const isLocalImport = type === "StringLiteral" && previous === "from" && value.charAt(1) === ".";
		bare += type.endsWith("Comment") || isLocalImport ? blank(value) : value;
		if (type !== "WhiteSpace") previous = value;
	}
	return bare;
}
// src/evidence/code/modules.ts
const DECLARING = /* @__PURE__ */ new Set([
	"function",
	"class",
	"interface",
	"type",
	"enum",
	"const",
	"let",
	"var",
	"namespace"
]);
const MODIFIERS = /* @__PURE__ */ new Set([
	"declare",
	"abstract",
	"async",
	"*"
]);
const LONGEST_CLAUSE = 3e3;
function outlineModule(text) {
	const tokens = tokensOf(text);
	const outline = {
		imports: [],
		exports: /* @__PURE__ */ new Set(),
		stars: []
	};
	tokens.forEach(({ value }, at) => {
		if (value !== "import" && value !== "export" || tokens[at - 1]?.value === ".") return;
		const clause = clauseAt(tokens, at + 1);
		const { names, from } = clause ?? {};
		if (from !== void 0) for (const name of names ?? []) outline.imports.push({
			...name,
			from
		});
		if (value === "import") return;
		if (!clause) for (const name of declaredAt(tokens, at + 1)) outline.exports.add(name);
		for (const { name, local } of names ?? []) if (name === "*" && local === "*") outline.stars.push(from ?? "");
		else outline.exports.add(local);
	});
	return outline;
}
/** `a, { b as c, type d }` or `* as e`, with the module after it. Undefined for a declaration or a call. */
function clauseAt(tokens, first) {
	const names = [];
	let braces = false;
	for (let at = first; at < first + LONGEST_CLAUSE; at++) {
		const [token, next] = [tokens[at], tokens[at + 1]];
		if (!token || token.value === "import" && !braces) return void 0;
		const { value, kind, start } = token;
		const last = names.at(-1);
		if (value === "from" && next?.kind === "string") return {
			names,
			from: next.value.slice(1, -1)
		};
		if (value === "}" && next?.value !== "from") return { names };
		if (value === "type" && next && ![
			",",
			"}",
			"as"
		].includes(next.value)) continue;
		if (!braces && (DECLARING.has(value) || value === "default")) return void 0;
		if (value === "{" && last && tokens[at - 1]?.value !== ",") return void 0;
		if (value === "{") braces = true;
		else if (value === "as" && last && next) [last.local, at] = [next.value, at + 1];
		else if (kind === "name" || value === "*") names.push({
			name: braces || value === "*" ? value : "default",
			local: value,
			start
		});
		else if (value !== "," && value !== "}") return void 0;
	}
}
function declaredAt(tokens, first) {
	let at = first;
	while (DECLARING.has(tokens[at]?.value ?? "") || MODIFIERS.has(tokens[at]?.value ?? "")) at++;
	const token = tokens[at];
	if (token?.kind === "name") return [token.value];
	const pattern = tokens.slice(at, at + 200);
	const end = pattern.findIndex(({ value }) => value === "=");
	return pattern.slice(0, Math.max(end, 0)).flatMap(({ kind, value }, index) => kind === "name" && pattern[index + 1]?.value !== ":" ? value : []);
}
// src/evidence/code/type-shapes.ts
const OPENING = /* @__PURE__ */ new Set([
	"{",
	"(",
	"["
]);
const CLOSING = /* @__PURE__ */ new Set([
	"}",
	")",
	"]"
]);
const BEFORE_MEMBER = /* @__PURE__ */ new Set([
	"{",
	";",
	",",
	"}",
	"readonly",
	"public",
	"static",
	"async",
	"get",
	"set",
	"abstract",
	"override"
]);
const AFTER_MEMBER = /* @__PURE__ */ new Set([
	"?",
	":",
	"(",
	"<",
	"="
]);
const STATEMENTS = /* @__PURE__ */ new Set([
	"export",
	"import",
	"const",
	"let",
	"function",
	"interface",
	"type",
	"class",
	"declare"
]);
function shapesIn(text) {
	const tokens = tokensOf(text);
	const shapes = /* @__PURE__ */ new Map();
	for (let at = 0; at < tokens.length; at++) {
		const [keyword, name] = [tokens[at]?.value ?? "", tokens[at + 1]];
		if (!(keyword === "type" ? ["=", "<"].includes(tokens[at + 2]?.value ?? "") : keyword === "interface" || keyword === "class") || name?.kind !== "name") continue;
		const exported = tokens.slice(Math.max(0, at - 2), at).some(({ value }) => value === "export");
		const shape = require_lib_start.remember(shapes, name.value, () => ({
			name: name.value,
			exported,
			parents: /* @__PURE__ */ new Set(),
			members: /* @__PURE__ */ new Map()
		}));
		at = readShape(tokens, at + 2, shape, keyword === "type");
	}
	return shapes;
}
/** Returns the index of its last token. An alias may join several bodies. */
function readShape(tokens, first, shape, isAlias) {
	const open = [];
	for (let at = first; at < tokens.length; at++) {
		const { value, kind, opensLine, start } = tokens[at];
		const [previous = "", next = ""] = [tokens[at - 1]?.value, tokens[at + 1]?.value];
		if (OPENING.has(value)) open.push(value);
		else if (CLOSING.has(value)) {
			if (open.pop() === void 0) return at;
			if (open.length > 0 || value !== "}" || isAlias) continue;
			if (/^[>,{[|&]/.test(next)) shape.members.clear();
			else return at;
		} else if (open.length === 0) {
			if (value === ";" || opensLine && STATEMENTS.has(value)) return at - 1;
			if (kind === "name") shape.parents.add(value);
		} else if (open.length === 1 && open[0] === "{" && kind !== "mark" && AFTER_MEMBER.has(next) && (opensLine || BEFORE_MEMBER.has(previous))) {
			if (next !== "<" || previous !== ",") shape.members.set(kind === "string" ? value.slice(1, -1) : value, {
				optional: next === "?",
				start
			});
		}
	}
	return tokens.length;
}
/** The keys of each object literal or type body in a piece of code, with their offsets. */
function objectsIn(text) {
	const tokens = tokensOf(text);
	const objects = [];
	const open = [];
	tokens.forEach(({ value, kind, opensLine, start }, at) => {
		const [previous = "", next = ""] = [tokens[at - 1]?.value, tokens[at + 1]?.value];
		if (OPENING.has(value)) open.push(value === "{" ? objects[objects.push(/* @__PURE__ */ new Map()) - 1] : void 0);
		else if (CLOSING.has(value)) open.pop();
		else if (kind !== "mark" && ([
			"{",
			",",
			";"
		].includes(previous) || opensLine) && previous !== ":" && [
			":",
			",",
			"}",
			"?"
		].includes(next)) open.at(-1)?.set(kind === "string" ? value.slice(1, -1) : value, kind === "string" ? start + 1 : start);
	});
	return objects;
}
// src/evidence/code/code-file.ts
/** One version of a file of code. Each view is worked out when it is first asked for. */
var CodeFile = class {
	path;
	text;
	/** Without comments, at the same offsets. */
	bare = require_lib_start.once(() => withoutComments(this.path, this.text));
	terms = require_lib_start.once(() => termsIn(this.bare()));
	outline = require_lib_start.once(() => outlineModule(isJavaScript(this.path) ? this.text : ""));
	shapes = require_lib_start.once(() => shapesIn(isJavaScript(this.path) ? this.text : ""));
	constructor(path, text = "") {
		this.path = path;
		this.text = text;
	}
};
const versions = /* @__PURE__ */ new WeakMap();
function codeOf(file) {
	return require_lib_start.remember(versions, file, () => ({
		before: new CodeFile(file.path, file.before),
		after: new CodeFile(file.path, file.after)
	}));
}
/** The product's files that lost a line. */
function shrunkCode({ shrunk }) {
	return shrunk.filter(({ role }) => role === "product");
}
// src/evidence/code/definitions.ts
const CODE = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|py|pyi|go|rs|cs|java|kts?|swift|rb|php|dart|sh|bash|ps1|c|h|cc|cpp|proto|graphql)$/;
function isCode(path) {
	return CODE.test(path);
}
function isPublic(left, name, path) {
	if (path.endsWith(".go")) return /^[A-Z]/.test(name) && /^(?:func|type|const|var|\t\S)|^\t$/.test(left);
	if (/\.(?:pyi?|rb)$/.test(path)) return !name.startsWith("_") && /^(?:\s{0,4}(?:async )?(?:def|class) )?$/.test(left);
	return /^\s*(?:export|pub(?:\(\w+\))?|public|macro_rules!)\s/.test(left);
}
/** The first that fits. */
const FORMS = [
	{
		subject: "variable",
		left: /(?:\benv\??\.|(?:\benv|environ|getenv|LookupEnv|EnvironmentVariable|env::var(?:_os)?)(?:\.get)?\s*[[(=]\s*["'])$/i,
		visible: true
	},
	{
		subject: "name",
		left: /\b(?:function\*?|class|interface|type|enum|const|let|var|def|fn|struct|trait|record|static|macro_rules!|func(?: \([^)]*\))?)\s+$/,
		right: /^(?!\s*(?:[,}]|=\s*(?:await\s+)?(?:require|import)\())/,
		visible: isPublic
	},
	{
		subject: "name",
		files: /\.(?:cs|java|kts?|swift|php|dart)$/,
		left: /^\s*(?:public|internal|protected|private)\b[^=(]*\s$/,
		right: /^\s*(?:[({=;<]|$)/,
		visible: isPublic
	},
	{
		subject: "name",
		files: /\.pyi?$/,
		left: /^$/,
		right: /^\s*[:=]/,
		visible: isPublic
	},
	{
		subject: "option",
		files: /\.pyi?$/,
		left: /^\s+$/,
		right: /^: [\w'"]/,
		visible: false
	},
	{
		subject: "option",
		files: /\.go$/,
		left: /^\t$/,
		right: /^\s+(?:=|[\w*[])/,
		visible: isPublic
	},
	{
		subject: "option",
		files: /\.go$/,
		left: /\b(?:json|yaml|toml|mapstructure):"$/,
		visible: true
	},
	{
		subject: "option",
		left: /(?:\b(?:rename|alias) ?= ?|\bJsonProperty(?:Name)?\()["']$/,
		right: /^["']/,
		visible: true
	},
	{
		subject: "option",
		files: /\.rs$/,
		left: /^\s*pub(?:\(\w+\))? $/,
		right: /^:/,
		visible: true
	},
	{
		subject: "option",
		left: /^\s*["']?$/,
		right: /^["']?:\s*(?:(?:z|v|t|Type|Schema|Joi|yup)(?:\.|$)|\{\s*(?:$|type:)|\w*[tT]ool\()/,
		visible: true
	},
	{
		subject: "name",
		left: /(?:\bname\s*[:=]\s*|\b\w*(?:[tT]ool|[cC]ommand|register\w*)\(\s*(?:[nN]ame = )?|\bcase )["']$/,
		right: /^["']/,
		visible: true
	},
	{
		subject: "string",
		left: /["'`/]$/,
		right: /^["'`]/,
		visible: false
	}
];
function definitionOf(code, name) {
	const { path } = code;
	if (!isCode(path)) return void 0;
	const bare = code.bare();
	const places = [...bare.matchAll(new RegExp(`(?<![\\w$-])${escapeRegExp(name)}(?![\\w$-])`, "g"))].slice(0, 50).map(({ index }) => index);
	const byForm = FORMS.filter(({ files }) => files?.test(path) ?? true).flatMap((form) => places.flatMap((start) => {
		const left = bare.slice(Math.max(0, start - 200), start).replace(/\(\s+(?=["']$)/, "(").replace(/^[^]*\n/, "");
		const right = bare.slice(start + name.length, start + name.length + 100).replace(/\n[^]*/, "");
		if (!form.left.test(left) || !(form.right?.test(right) ?? true)) return [];
		const visible = typeof form.visible === "boolean" ? form.visible : form.visible(left, name, path);
		return {
			subject: form.subject,
			visible,
			start
		};
	}));
	if (code.outline().exports.has(name)) return {
		subject: "export",
		visible: true,
		start: byForm[0]?.start ?? places[0] ?? 0
	};
	const shape = [...code.shapes().values()].find(({ members }) => members.has(name));
	const all = [...shape ? [{
		subject: "option",
		visible: shape.exported,
		start: shape.members.get(name)?.start ?? 0
	}] : [], ...byForm];
	return all.find(({ visible }) => visible) ?? all[0];
}
/** Whether the file took the name from a dependency. */
function importsFromElsewhere(code, name, isOwn) {
	return code.outline().imports.some((item) => (item.name === name || item.local === name) && !isOwn(item.from));
}
// src/evidence/read-documents.ts
/** Texts by path. A file past the limit of one, or past the budget of all, is added to `passedOver`. */
async function readDocuments(tree, paths, passedOver = /* @__PURE__ */ new Set()) {
	const texts = /* @__PURE__ */ new Map();
	let budget = require_lib_start.LIMITS.compared.bytes;
	const files = paths.filter((path) => tree.files.isFile(path));
	if (!await require_lib_gate.scanIfPossible(tree, files, (path, size) => {
		if (size > Math.min(require_lib_start.LIMITS.diffed.bytes, budget)) return void passedOver.add(path);
		budget -= size;
		return require_lib_start.gather(size, (bytes) => {
			const text = require_lib_gate.decodeDocument(bytes);
			if (text !== void 0 && looksGenerated(text)) passedOver.add(path);
			else if (text !== void 0) texts.set(path, text);
		});
	})) {
		for (const path of files) if (!texts.has(path)) passedOver.add(path);
	}
	return texts;
}
// src/evidence/codebase.ts
const LARGEST_SEARCHED = 4194304;
const MOST_FETCHED = 5e3;
const TOOLING = /^(?:\.github|scripts|tools)\/[^/]+$|^\.github\//;
const PROGRAM_MANIFEST = /(?:^|\/)(?:pyproject\.toml|setup\.cfg|Cargo\.toml|go\.mod|[^/]+\.csproj)$/;
const PROGRAM_NAME = /^(?:name = "|module \S+\/)([\w-]+)|^"?([\w-]+)"? ?= ?"[\w.]+:\w+"|<(?:ToolCommandName|AssemblyName)>([\w.-]+)</gm;
/** Questions about the repository as it is today. None is worked out until a skill names something that a change lost. */
var Codebase = class {
	tree;
	graph;
	options;
	productFiles = require_lib_start.once(() => this.tree.files.paths.filter((path) => roleOf(path) === "product" && this.tree.files.isFile(path)));
	pythonModules = require_lib_start.once(() => new Set(this.tree.files.paths.filter((path) => path.endsWith(".py")).flatMap((path) => path.slice(0, -3).split("/"))));
	moduleNames = require_lib_start.once(() => new Set(this.productFiles().filter(isCode).map((path) => require_lib_start.nameOf(path.replace(/(?:\/(?:index|mod|route|\+server))?\.\w+$/, "")))));
	skillFolders = require_lib_start.once(() => new Set(this.graph.skills.filter(({ primary, dir }) => !primary && dir !== "").map(({ dir }) => dir)));
	filesByWord = require_lib_start.once(async () => {
		const holders = /* @__PURE__ */ new Map();
		await this.tree.scan(this.productFiles(), (path, size) => size > LARGEST_SEARCHED ? void 0 : require_lib_start.gather(size, (bytes) => {
			const code = new CodeFile(path, bytes.toString());
			for (const word of new Set(code.text.match(/[\w$]+/g))) require_lib_start.remember(holders, word, () => []).push(code);
		}));
		return holders;
	});
	/** The commands that this repository installs. */
	programs = require_lib_start.once(async () => {
		const names = [...this.graph.manifests.values()].flatMap(({ data }) => programsOf(data));
		const manifests = await readDocuments(this.tree, this.productFiles().filter((path) => PROGRAM_MANIFEST.test(path)));
		for (const text of manifests.values()) for (const [, ...groups] of text.matchAll(PROGRAM_NAME)) names.push(groups.find(Boolean) ?? "");
		for (const path of this.productFiles()) names.push(/(?:^|\/)cmd\/([\w-]+)\/main\.go$/.exec(path)?.[1] ?? "");
		return new Set(names.filter(Boolean));
	});
	constructor(tree, graph, options = { remembers: false }) {
		this.tree = tree;
		this.graph = graph;
		this.options = options;
	}
	/** Whether an import leads to this repository's own code. */
	isOwnModule = (specifier) => /^(?:[.~#]|[@$]\/|\$lib|src\/)/.test(specifier) || this.graph.manifestsByName.has(splitSpecifier(specifier).name);
	isOwnPython = (module) => module.startsWith(".") || this.pythonModules().has(module.replace(/\..*/, ""));
	/** Frameworks make commands and routes of the names of files, which no code then spells out. */
	hasModule(name) {
		return this.moduleNames().has(name);
	}
	/** Whether a file is no concern of this skill: the script of another, even one that is gone, or a tool for contributors. */
	belongsToAnother(path, page) {
		const { dir } = page.skill;
		const owner = require_lib_start.foldersAbove(path).find((folder) => this.skillFolders().has(folder)) ?? /^(.*\bskills\/[^/]+)\/scripts\//.exec(path)?.[1];
		if (owner !== void 0) return require_lib_start.nameOf(owner) !== require_lib_start.nameOf(dir) || owner !== dir && this.skillFolders().has(owner);
		return TOOLING.test(path) && dir !== "" && !page.isForContributors && !page.hasSource(path) && !page.skill.parsed.text.includes(require_lib_start.nameOf(path));
	}
	/** The probes that no file of the product answers, and none when that cannot be told. One pass over the files serves them all. */
	async absent(probes) {
		const pending = new Set(probes);
		const wouldFetchTooMany = () => !this.tree.onDisk && this.productFiles().length > MOST_FETCHED && require_lib_start.isPartialClone(this.tree.repository.root);
		if (pending.size === 0 || wouldFetchTooMany()) return [];
		if (this.options.remembers) {
			const holders = await this.filesByWord();
			const isPresent = (probe) => probe.needles.some((needle) => holders.get(longestPiece(needle))?.some(probe.isIn));
			return [...pending].filter((probe) => !isPresent(probe));
		}
		const needlesOf = (probe) => probe.needles.map((needle) => ({
			needle: longestPiece(needle),
			probe
		}));
		const byNeedle = require_lib_start.groupBy([...pending].flatMap(needlesOf), ({ needle }) => needle);
		const mayHold = sieveFor(byNeedle.keys());
		return await require_lib_gate.scanIfPossible(this.tree, this.productFiles(), (path, size) => {
			if (pending.size === 0 || size > LARGEST_SEARCHED) return void 0;
			return require_lib_start.gather(size, (bytes) => {
				const text = bytes.toString();
				if (!mayHold(text)) return;
				const code = new CodeFile(path, text);
				const asked = new Set([...new Set(text.match(/[\w$]+/g))].flatMap((word) => byNeedle.get(word) ?? []).map(({ probe }) => probe));
				for (const probe of asked) if (pending.has(probe) && probe.isIn(code)) pending.delete(probe);
			});
		}) ? [...pending] : [];
	}
};
function programsOf({ bin, name }) {
	return typeof bin === "string" ? [require_lib_gate.unscoped(require_lib_start.asText(name) ?? "")] : Object.keys(require_lib_start.asRecord(bin));
}
function splitSpecifier(specifier) {
	const name = specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
	return {
		name,
		subpath: `.${specifier.slice(name.length)}`
	};
}
// src/evidence/comparison.ts
/** Today's tree beside an earlier state of it. Any file that is not listed was as it is now. */
var Comparison = class {
	tree;
	files;
	renames;
	byPath;
	/** The files that lost a line. One that only grew can make nothing wrong by name. */
	shrunk;
	foldersBefore = require_lib_start.once(() => new Set(this.files.filter(({ existed }) => existed).flatMap(({ path }) => require_lib_start.foldersAbove(path))));
	constructor(tree, files, renames) {
		this.tree = tree;
		this.files = files;
		this.renames = renames;
		this.byPath = new Map(files.map((file) => [file.path, file]));
		this.shrunk = files.filter((file) => file.before !== void 0 && changedLinesOf(file).removed.length > 0);
	}
	get removesAnything() {
		return this.shrunk.length > 0 || this.files.some(({ existed, exists }) => existed && !exists);
	}
	/** Whether a file or folder was there, and is not now. */
	removed(path) {
		return (this.byPath.get(path)?.existed === true || this.foldersBefore().has(path)) && !this.tree.files.exists(path);
	}
	/** What a file says today: itself, or the file that it was renamed to. */
	async successorOf(file) {
		return file.exists ? file : this.byPath.get((await this.renames()).get(file.path) ?? "");
	}
};
/** The lines, trimmed, that one text has more of than the other. Order does not count, so this takes linear time. */
function changedLines(before = "", after = "") {
	const balance = /* @__PURE__ */ new Map();
	const count = (text, step) => {
		for (const raw of text.split("\n")) {
			const line = raw.trim();
			if (line !== "") balance.set(line, (balance.get(line) ?? 0) + step);
		}
	};
	count(before, -1);
	count(after, 1);
	const changed = {
		removed: [],
		added: []
	};
	for (const [line, sum] of balance) if (sum !== 0) (sum < 0 ? changed.removed : changed.added).push(line);
	return changed;
}
const known = /* @__PURE__ */ new WeakMap();
function changedLinesOf(file) {
	return require_lib_start.remember(known, file, () => changedLines(file.before, file.after));
}
// src/evidence/impact.ts
const MOST_LINES = 10;
/** How likely a line is to need work, by why it is listed. */
const WEIGHTS = {
	wrong: 1e3,
	doubted: 3,
	citing: .1
};
/** `compared` holds the files whose earlier version could be had. */
function impacts({ states, base, tree }, weighed, compared) {
	const evidence = /* @__PURE__ */ new Map();
	for (const { skill, sources } of states.values()) {
		const changed = sources.filter(({ changes, accepted }) => changes.length + accepted.length > 0);
		const own = weighed.get(skill)?.some(({ incidental }) => !incidental) ? weighed.get(skill) ?? [] : [];
		if (changed.length === 0 && own.every(({ weight }) => weight < WEIGHTS.doubted)) continue;
		const weights = /* @__PURE__ */ new Map();
		const add = (file, line, weight) => void (require_lib_start.remember(weights, `${file}\0${line}`, () => ({
			file,
			line,
			weight: 0
		})).weight += weight);
		for (const { page, start, weight } of own) add(page.file, page.lineAt(start), page.file === skill.file ? weight : weight * .9);
		const filesOf = ({ changes, accepted }) => [...changes, ...accepted];
		const isKnown = ({ path, change }) => compared.has(tree.files.follow(path) ?? path) || change !== "modified" && (base !== void 0 || change === "added");
		const known = changed.filter((state) => filesOf(state).some(isKnown));
		for (const state of known) {
			const cites = skill.parsed.references.filter(({ kind, alias }) => kind === "source" && alias === state.source.alias);
			if (state.missing) add(skill.file, state.source.line, WEIGHTS.citing);
			if (filesOf(state).some(({ path }) => isDocument(path))) for (const { line } of cites) add(skill.file, line, WEIGHTS.citing);
		}
		const lines = [...weights.values()].sort((a, b) => b.weight - a.weight || require_lib_start.compareText(a.file, b.file) || a.line - b.line);
		const [likeliest] = lines;
		const isAllKnown = changed.every((state) => filesOf(state).every(isKnown));
		if (!likeliest && !isAllKnown) continue;
		const impact = !likeliest ? "unrelated" : likeliest.weight >= WEIGHTS.wrong * .9 ? "contradicted" : "related";
		evidence.set(skill, {
			impact,
			lines: lines.slice(0, MOST_LINES).map(({ file, line }) => ({
				file,
				line
			}))
		});
	}
	return evidence;
}
// src/evidence/pages/excuses.ts
/** Why a line may hold outdated words and yet be right. */
const IGNORE_MARK = /<!--\s*skillgate-ignore\s*-->/;
const ONLY_MARK = /^[\s>]*<!--\s*skillgate-ignore\s*-->\s*$/;
const MISTAKE_LABEL = /❌|✗|🚫|^[\W_]*(?:wrong|bad|incorrect|don['’]t|do not|avoid|never|broken|before|old|legacy|deprecated|previous(?:ly)?|anti-?pattern|instead of|not|falsch|vorher|früher|v\d\S*)(?:[\W_]*$|[*_]*\s*[:(—–-])|^[\W_]*(?:wrong|bad|incorrect|old|deprecated|legacy)\b|誤り|悪い例|変更前/i;
const RIGHT_LABEL = /✅|✓|^[\W_]*(?:correct|good|right|after|new|now|do|better|fix(?:ed)?|prefer(?:red)?|use|instead|richtig|nachher)\b|正しい|良い例|変更後/i;
const HISTORY = /\b(?:no longer|(?:was|were|been|is|are|now|got) (?:removed|renamed|replaced|dropped|deleted|retired|gone|moved)|(?:removed|renamed|dropped|replaced|deprecated) (?:in|from|to|by|since|as of)|deprecated|formerly|previously|used to|obsolete|supersed\w+|legacy|(?:older|earlier|previous|prior) (?:versions?|releases?|polic\w+|rules?)|the (?:old|former|previous)|(?:does|do)(?: not|n['’]t) exist|there is no|früher\w*|ehemal\w+|bisher\w*|vormals|veraltet\w*|nicht mehr|alten?|auparavant|anciens?|anciennes?|anteriormente)\b|\((?:was|removed|old)\b|以前|従来|旧|廃止|かつて|此前/i;
const HISTORY_HEADING = /\b(?:migrat\w+|upgrad\w+|change ?log|history|breaking changes?|release notes|deprecat\w+|removed|legacy|what['’]s new|historie)\b|履歴|移行/i;
const HISTORY_COLUMN = /^\W*(?:old|before|was|wrong|bad|avoid|don['’]t|deprecated|removed|legacy|previous|instead of|alt|vorher|falsch|v\d)\b|❌|旧/i;
const WARNED_AGAINST = /\b(?:(?:do not|don['’]t|never) (?:use|call|pass|import|run|say|write|quote)|instead of|rather than|not|avoid)\W{0,4}(?:the\W{1,3})?$/i;
/** `<!-- skillgate-ignore -->` at the end of its line, or alone on the line before it or its fence. */
function isSilenced(page, { start }) {
	if (!page.text.includes("skillgate-ignore")) return false;
	const lines = page.lines();
	const textOf = (line) => line < 1 ? "" : page.text.slice(lines.startOf(line), lines.startOf(line + 1));
	const followsMark = (line) => ONLY_MARK.test(textOf(line - 1).trim() ? textOf(line - 1) : textOf(line - 2));
	const [line, passage] = [page.lineAt(start), page.passageAt(start)];
	return IGNORE_MARK.test(textOf(line)) || followsMark(line) || passage?.kind === "code" && followsMark(page.lineAt(passage.start));
}
function isShownAsMistake(page, span) {
	const passage = page.passageAt(span.start);
	if (!passage) return false;
	const { left, right } = page.around(span);
	if (passage.kind !== "code") {
		const column = passage.header?.[require_lib_gate.cellsOf(`${left}x`).length - 1] ?? "";
		return MISTAKE_LABEL.test(left + right) && !RIGHT_LABEL.test(left.replace(/^[^]*[.;,|→]/, "")) || WARNED_AGAINST.test(left.slice(-60)) || HISTORY_COLUMN.test(column) || /~~[^~]*$/.test(left);
	}
	if (/^diff/.test(passage.language) && /^\s*-/.test(left)) return true;
	const comments = (page.text.slice(Math.max(passage.start, span.start - 5e3), span.end) + right).match(/(?<=(?:^|\s)(?:\/\/|#|\/\*|<!--|--) ?)\S.*/gm) ?? [];
	const nearest = [
		passage.headings.at(-1) ?? "",
		passage.lead,
		...comments
	].findLast((label) => MISTAKE_LABEL.test(label) || RIGHT_LABEL.test(label));
	return nearest !== void 0 && MISTAKE_LABEL.test(nearest);
}
function isShownAsHistory(page, span) {
	const passage = page.passageAt(span.start);
	const { left, right } = page.around(span);
	const sentence = passage?.kind === "code" ? `${passage.lead} ${left}${right}` : page.statementAt(span.start)?.text ?? left + right;
	const titles = [
		require_lib_start.nameOf(page.file),
		page.skill.name,
		...passage?.headings ?? []
	];
	return HISTORY.test(sentence) || titles.some((title) => HISTORY_HEADING.test(title));
}
// src/evidence/pages/load-pages.ts
/** Every skill's own file, and the Markdown in its support folders. */
async function loadPages({ graph, tree, config }) {
	const support = await require_lib_gate.supportPagesOf(tree, graph, graph.skills, config.ignores);
	return graph.skills.flatMap((skill) => {
		const hasSource = sourceTest(tree, skill);
		const own = [...support.get(skill) ?? []].flatMap(([file, text]) => looksGenerated(text) ? [] : new Page(skill, file, text, hasSource));
		return [new Page(skill, skill.file, skill.parsed.text, hasSource), ...own];
	});
}
/** By its path alone, so that it holds for a file that is gone. */
function sourceTest({ files }, { sources }) {
	const tests = require_lib_start.once(() => sources.filter(({ outside }) => !outside).map(({ path: written }) => {
		if (require_lib_gate.isGlob(written) && !files.exists(written)) return require_lib_gate.globMatcher(written);
		const real = files.follow(written) ?? written;
		return (path) => path === real || require_lib_start.isInside(path, real);
	}));
	return (path) => tests().some((test) => test(path));
}
// src/evidence/read-change.ts
/** Reads the product's code, and whatever else a skill rests on. */
async function readChange({ tree }, base, pages) {
	const files = [...base.touched].sort().map((path) => {
		return {
			path,
			role: roleOf(path),
			existed: base.tree.files.entries.has(path),
			exists: tree.files.entries.has(path)
		};
	});
	const reliedOn = new Set([...filesBehindPages(pages, files, tree).values()].flat());
	const wanted = files.filter((file) => (file.role === "product" || reliedOn.has(file)) && file.role !== "other");
	const passedOver = /* @__PURE__ */ new Set();
	const earlier = await readDocuments(base.tree, wanted.map(({ path }) => path), passedOver);
	const today = await readDocuments(tree, (earlier.size > 0 || reliedOn.size > 0 ? wanted.filter(({ path }) => !passedOver.has(path)) : []).map(({ path }) => path), passedOver);
	for (const file of wanted) {
		const [before, after] = [earlier.get(file.path), today.get(file.path)];
		if (before !== void 0 === file.existed && after !== void 0 === file.exists) Object.assign(file, {
			before,
			after
		});
	}
	return {
		comparison: new Comparison(tree, files, require_lib_start.once(() => renamesSince(tree, base))),
		passedOver: [...passedOver].filter((path) => base.tree.files.entries.has(path)).sort()
	};
}
async function renamesSince(tree, base) {
	const changes = await require_lib_gate.changesSince(tree.repository, base.tree.commit ?? "HEAD", tree);
	const renames = new Map(changes.flatMap(({ path, renamedTo }) => renamedTo ? [[path, renamedTo]] : []));
	const untracked = require_lib_start.groupBy([...base.touched].filter((path) => tree.files.entries.get(path)?.tracked === false), require_lib_start.nameOf);
	const gone = [...base.touched].filter((path) => !tree.files.entries.has(path) && !renames.has(path) && untracked.has(require_lib_start.nameOf(path)));
	const [before, after] = [await require_lib_gate.digestFiles(base.tree, gone), await require_lib_gate.digestFiles(tree, require_lib_start.unique(gone.flatMap((path) => untracked.get(require_lib_start.nameOf(path)) ?? [])))];
	const byContent = require_lib_start.groupBy(after, ([path, { lf }]) => `${require_lib_start.nameOf(path)} ${lf}`);
	for (const [path, { lf }] of before) {
		const [match, rival] = byContent.get(`${require_lib_start.nameOf(path)} ${lf}`) ?? [];
		if (match && !rival) renames.set(path, match[0]);
	}
	return renames;
}
// src/evidence/recorded.ts
/**
* One comparison for each version of a file that skills are recorded against. A version that the base
* has is left out, since the change itself is compared anyway.
*/
async function recordedComparisons({ tree, base, states }) {
	const wanted = [...states.values()].flatMap(({ skill, sources }) => sources.flatMap(({ source, changes }) => changes.filter(({ was, member }) => was && !(base && require_lib_gate.sameContent(base.reader.of(source).get(member), was))).map((change) => ({
		skill,
		change
	}))));
	if (wanted.length === 0) return [];
	const versions = require_lib_start.groupBy(wanted, ({ change }) => `${change.path}\0${change.was?.hash}`);
	const earlier = await findInHistory(tree, [...versions.values()].flatMap(([first]) => first?.change ?? []));
	const today = await readDocuments(tree, [...earlier.keys()].map(({ path, renamedTo }) => renamedTo ?? path));
	const layers = [];
	for (const sameFile of require_lib_start.groupBy(earlier, ([{ path }]) => path).values()) sameFile.forEach(([{ path, renamedTo, was }, bytes], depth) => {
		const [before, after] = [require_lib_gate.decodeDocument(bytes), today.get(renamedTo ?? path)];
		const exists = tree.files.exists(path);
		if (before === void 0 || exists && after === void 0) return;
		const layer = layers[depth] ??= {
			files: [],
			renames: /* @__PURE__ */ new Map(),
			stale: /* @__PURE__ */ new Map()
		};
		layer.files.push({
			path,
			role: roleOf(path),
			existed: true,
			exists,
			before,
			after: exists ? after : void 0
		});
		if (renamedTo) layer.renames.set(path, renamedTo);
		for (const { skill } of versions.get(`${path}\0${was?.hash}`) ?? []) require_lib_start.remember(layer.stale, skill, () => /* @__PURE__ */ new Set()).add(path);
	});
	return layers.flatMap(({ files, renames, stale }) => ({
		comparison: new Comparison(tree, files, () => Promise.resolve(renames)),
		stale
	}));
}
// src/evidence/related.ts
const LEAST_LIKENESS = .4;
/** A name on this many lines of a skill is its subject, and points at none of them. */
const MOST_LINES_OF_A_TERM = 12;
const MOST_SIEVED_LINES = 20;
function relatedLines({ comparison, pages }) {
	const files = comparison.files.filter(({ before, after }) => (before ?? after) !== void 0);
	const ofWholeChange = require_lib_start.once(() => linesChangedIn(files));
	const wordings = /* @__PURE__ */ new Map();
	const finders = /* @__PURE__ */ new Map();
	return [...filesBehindPages(pages, files, comparison.tree)].flatMap(([page, own]) => {
		const sources = own.filter(({ path }) => page.hasSource(path));
		const byName = sources.flatMap((file) => {
			const spoken = require_lib_start.remember(finders, file, () => termFinder(touchedTerms(file, ofWholeChange())))(page.text).filter((mention) => !page.isDeclaration(mention.start) && page.isInCode(mention));
			return [...require_lib_start.groupBy(spoken, ({ term }) => term).values()].flatMap((group) => {
				const weight = 1 / Math.sqrt(group.length);
				return group.slice(0, MOST_LINES_OF_A_TERM).map(({ start }) => {
					const incidental = page.passageAt(start)?.kind === "code";
					return {
						page,
						start,
						weight: incidental ? weight / 2 : weight,
						incidental
					};
				});
			});
		});
		const documents = sources.filter((file) => isDocument(file.path) && sharesWords(page, file));
		return [...byName, ...documents.flatMap((file) => byWording(page, require_lib_start.remember(wordings, file, () => changedStatements(file))))];
	});
}
/** Lines of code that the change as a whole removed or added. One that moved to another file is neither. */
function linesChangedIn(files) {
	const balance = /* @__PURE__ */ new Map();
	const count = (lines, step) => lines.forEach((line) => balance.set(line, (balance.get(line) ?? 0) + step));
	for (const { removed, added } of files.map(changedLinesOf)) {
		count(removed, -1);
		count(added, 1);
	}
	return new Set([...balance].flatMap(([line, sum]) => sum === 0 ? [] : line));
}
/** The names on a file's changed lines, less comments, imports and what was only laid out anew. */
function touchedTerms(file, changed) {
	const [before, after] = [codeOf(file).before.bare(), codeOf(file).after.bare()];
	const counts = (line) => changed.has(line) && !/^(?:import|from|use|using) /.test(line);
	const inCode = changedLines(before, after);
	const [removed, added] = [inCode.removed, inCode.added].map((lines) => lines.filter(counts).join("\n"));
	const squeezed = (text = "") => text.replace(/[\s;,()'"]+/g, "");
	if (squeezed(removed) === squeezed(added)) return /* @__PURE__ */ new Set();
	const touched = [...termsIn(`${removed}\n${added}`)].filter(isCodeShaped);
	if (!isJavaScript(file.path)) return new Set(touched);
	const isForeign = (term) => importsFromElsewhere(codeOf(file).after, term, (from) => from.startsWith("."));
	return new Set(touched.filter((term) => !isForeign(term)));
}
/** Spares parsing both texts when a few added lines have next to no word in common with the page. */
function sharesWords({ text }, file) {
	const { removed, added } = changedLinesOf(file);
	if (removed.length > 0 || added.length > MOST_SIEVED_LINES) return true;
	const words = text.toLowerCase();
	return [...topicsOf(added.join("\n"))].filter((topic) => words.includes(topic)).length > 1;
}
function changedStatements(file) {
	const { revisions, added } = revisedDocument(file);
	return topicIndex([...revisions.map(({ before }) => before), ...added].filter(({ passage }) => passage.kind !== "code"), (one) => one);
}
function byWording(page, sharing) {
	return page.statements().flatMap((statement) => {
		if (["code", "heading"].includes(statement.passage.kind)) return [];
		const topics = topicsIn(statement);
		let best = 0;
		for (const [other, count] of sharing(topics)) if (count > 1) best = Math.max(best, 2 * count / (topics.size + topicsIn(other).size));
		return best >= LEAST_LIKENESS ? {
			page,
			start: statement.start,
			weight: 2 * best
		} : [];
	});
}
// src/evidence/wrong-lines.ts
/** The claims that leave no doubt. */
async function sureOnes(found, base) {
	const sure = found.filter(({ claim }) => claim.sure && !isShownAsHistory(claim.page, claim) && !namesReplacement(claim));
	const isNew = await newWordsTest(base, sure.map(({ claim }) => claim));
	return withoutOverlaps(sure.filter(({ claim, introduced }) => !(introduced && isNew(claim))));
}
/** A line that gives the old name beside the new is telling the reader of the change. */
function namesReplacement({ page, subject, term, replacement, ...span }) {
	if (replacement === void 0 || subject === "value") return false;
	const { left, right } = page.around(span);
	return !term.includes(replacement) && new RegExp(`(?<![\\w/-])${escapeRegExp(replacement)}(?![\\w/:-])`).test(`${left} ${right}`);
}
/** Whoever brings a term into a skill in the change that removes it knows that it is gone. */
async function newWordsTest(base, claims) {
	if (!base) return () => false;
	const earlierFile = ({ file, skill }) => require_lib_start.childOf(base.earlier.get(skill)?.dir ?? skill.dir, require_lib_start.relativeTo(skill.dir, file));
	const touched = require_lib_start.unique(claims.map(({ page }) => page).filter(({ file }) => base.touched.has(file)));
	const texts = await readDocuments(base.tree, touched.map(earlierFile));
	const words = new Map(touched.map((page) => [page, texts.get(earlierFile(page))?.replace(/[\s*_]+/g, "") ?? ""]));
	return ({ page, term }) => words.get(page)?.includes(term.replace(/[\s*_]+/g, "")) === false;
}
/** The first claim on any words stands. What was wrong against the record alone was wrong before the change. */
function withoutOverlaps(found) {
	const kept = /* @__PURE__ */ new Map();
	for (const one of found) {
		const { page, start, end } = one.claim;
		const [first, last] = [page.lineAt(start), page.lineAt(end)];
		if (!Array.from({ length: last - first + 1 }, (_, index) => kept.get(`${page.file}\0${first + index}`) ?? []).flat().some(({ claim }) => claim.start < end && start < claim.end)) require_lib_start.remember(kept, `${page.file}\0${first}`, () => []).push(one);
	}
	return [...kept.values()].flat();
}
/** One for each term on a line, however often it stands there. */
function toWrongLines(found, textOf) {
	return [...require_lib_start.groupBy(found, ({ claim: { page, start, term, replacement } }) => [
		page.file,
		page.lineAt(start),
		term,
		replacement
	].join("\0")).values()].flatMap(([first, ...others]) => {
		if (!first) return [];
		const { page, start, subject, term, replacement, paths, before, after } = first.claim;
		const place = {
			file: page.file,
			line: page.lineAt(start)
		};
		const edits = [first, ...others].flatMap(({ claim }) => replacement === void 0 ? [] : claim.edit ?? {
			start: claim.start,
			end: claim.end,
			text: replacement
		});
		return {
			...place,
			skill: page.skill,
			text: textOf(place),
			subject,
			term,
			replacement,
			paths,
			before,
			after,
			edits,
			introduced: first.introduced,
			commit: first.commit
		};
	});
}
// src/evidence/gather.ts
var gather_exports = /* @__PURE__ */ require_rolldown_runtime.__exportAll({ gatherEvidence: () => gatherEvidence });
/** Which lines of each skill the change, and the changes since its record, make wrong. */
async function gatherEvidence(analysis) {
	return weighEvidence(analysis, await loadPages(analysis), new Codebase(analysis.tree, analysis.graph), []);
}
/** `found` holds what is known already, and is added to. */
async function weighEvidence(analysis, pages, codebase, found) {
	const { base } = analysis;
	const related = [];
	const compared = /* @__PURE__ */ new Set();
	const examine = async (scene, introduced, counts) => {
		const claims = scene.comparison.removesAnything ? await (await Promise.resolve().then(() => require("./all-kinds.js")).then((n) => n.all_kinds_exports)).claimsIn(scene) : [];
		for (const claim of claims.filter(counts)) found.push({
			claim,
			introduced
		});
		related.push(relatedLines(scene));
		for (const { path, before, after } of scene.comparison.files) if ((before ?? after) !== void 0) compared.add(path);
	};
	const change = base && await readChange(analysis, base, pages);
	if (change) await examine({
		comparison: change.comparison,
		pages,
		codebase
	}, true, () => true);
	for (const { comparison, stale } of await recordedComparisons(analysis)) await examine({
		comparison,
		pages: pages.filter(({ skill }) => stale.has(skill)),
		codebase
	}, base ? false : null, ({ page, paths }) => paths.some((path) => stale.get(page.skill)?.has(path)));
	const standing = found.filter(({ claim }) => !isSilenced(claim.page, claim) && !claim.page.isDeclaration(claim.start) && !isShownAsMistake(claim.page, claim));
	const wrong = await sureOnes(standing, base);
	const weighed = [
		...wrong.map(({ claim }) => ({
			...claim,
			weight: WEIGHTS.wrong
		})),
		...standing.map(({ claim }) => ({
			...claim,
			weight: WEIGHTS.doubted
		})),
		...related.flat().filter((line) => !isSilenced(line.page, {
			start: line.start,
			end: line.start
		}))
	];
	const byFile = new Map(pages.map((page) => [page.file, page]));
	const textOf = ({ file, line }) => {
		const page = byFile.get(file);
		return page ? lineAround(page.text, page.lines().startOf(line)) : "";
	};
	return {
		wrongLines: toWrongLines(wrong, textOf),
		skills: impacts(analysis, require_lib_start.groupBy(weighed, ({ page }) => page.skill), compared),
		textOf,
		passedOver: change?.passedOver ?? []
	};
}
Object.defineProperty(exports, "CodeFile", {
	enumerable: true,
	get: function() {
		return CodeFile;
	}
});
Object.defineProperty(exports, "Codebase", {
	enumerable: true,
	get: function() {
		return Codebase;
	}
});
Object.defineProperty(exports, "Comparison", {
	enumerable: true,
	get: function() {
		return Comparison;
	}
});
Object.defineProperty(exports, "HELPERS", {
	enumerable: true,
	get: function() {
		return HELPERS;
	}
});
Object.defineProperty(exports, "MODALS", {
	enumerable: true,
	get: function() {
		return MODALS;
	}
});
Object.defineProperty(exports, "MONTHS", {
	enumerable: true,
	get: function() {
		return MONTHS;
	}
});
Object.defineProperty(exports, "NEGATIONS", {
	enumerable: true,
	get: function() {
		return NEGATIONS;
	}
});
Object.defineProperty(exports, "NUMBER_WORDS", {
	enumerable: true,
	get: function() {
		return NUMBER_WORDS;
	}
});
Object.defineProperty(exports, "OPPOSITES", {
	enumerable: true,
	get: function() {
		return OPPOSITES;
	}
});
Object.defineProperty(exports, "Page", {
	enumerable: true,
	get: function() {
		return Page;
	}
});
Object.defineProperty(exports, "UNITS", {
	enumerable: true,
	get: function() {
		return UNITS;
	}
});
Object.defineProperty(exports, "WEEKDAYS", {
	enumerable: true,
	get: function() {
		return WEEKDAYS;
	}
});
Object.defineProperty(exports, "changedLines", {
	enumerable: true,
	get: function() {
		return changedLines;
	}
});
Object.defineProperty(exports, "changedLinesOf", {
	enumerable: true,
	get: function() {
		return changedLinesOf;
	}
});
Object.defineProperty(exports, "codeOf", {
	enumerable: true,
	get: function() {
		return codeOf;
	}
});
Object.defineProperty(exports, "covers", {
	enumerable: true,
	get: function() {
		return covers;
	}
});
Object.defineProperty(exports, "definitionOf", {
	enumerable: true,
	get: function() {
		return definitionOf;
	}
});
Object.defineProperty(exports, "documentsBehind", {
	enumerable: true,
	get: function() {
		return documentsBehind;
	}
});
Object.defineProperty(exports, "escapeRegExp", {
	enumerable: true,
	get: function() {
		return escapeRegExp;
	}
});
Object.defineProperty(exports, "filesBehindPages", {
	enumerable: true,
	get: function() {
		return filesBehindPages;
	}
});
Object.defineProperty(exports, "findInHistory", {
	enumerable: true,
	get: function() {
		return findInHistory;
	}
});
Object.defineProperty(exports, "gather_exports", {
	enumerable: true,
	get: function() {
		return gather_exports;
	}
});
Object.defineProperty(exports, "importsFromElsewhere", {
	enumerable: true,
	get: function() {
		return importsFromElsewhere;
	}
});
Object.defineProperty(exports, "isCode", {
	enumerable: true,
	get: function() {
		return isCode;
	}
});
Object.defineProperty(exports, "isCodeShaped", {
	enumerable: true,
	get: function() {
		return isCodeShaped;
	}
});
Object.defineProperty(exports, "isDocument", {
	enumerable: true,
	get: function() {
		return isDocument;
	}
});
Object.defineProperty(exports, "isExample", {
	enumerable: true,
	get: function() {
		return isExample;
	}
});
Object.defineProperty(exports, "isJavaScript", {
	enumerable: true,
	get: function() {
		return isJavaScript;
	}
});
Object.defineProperty(exports, "isRecordedVersion", {
	enumerable: true,
	get: function() {
		return isRecordedVersion;
	}
});
Object.defineProperty(exports, "likeness", {
	enumerable: true,
	get: function() {
		return likeness;
	}
});
Object.defineProperty(exports, "lineAround", {
	enumerable: true,
	get: function() {
		return lineAround;
	}
});
Object.defineProperty(exports, "loadPages", {
	enumerable: true,
	get: function() {
		return loadPages;
	}
});
Object.defineProperty(exports, "looksGenerated", {
	enumerable: true,
	get: function() {
		return looksGenerated;
	}
});
Object.defineProperty(exports, "objectsIn", {
	enumerable: true,
	get: function() {
		return objectsIn;
	}
});
Object.defineProperty(exports, "outlineModule", {
	enumerable: true,
	get: function() {
		return outlineModule;
	}
});
Object.defineProperty(exports, "partsOf", {
	enumerable: true,
	get: function() {
		return partsOf;
	}
});
Object.defineProperty(exports, "pathsIn", {
	enumerable: true,
	get: function() {
		return pathsIn;
	}
});
Object.defineProperty(exports, "pathsOnGitHub", {
	enumerable: true,
	get: function() {
		return pathsOnGitHub;
	}
});
Object.defineProperty(exports, "programsOf", {
	enumerable: true,
	get: function() {
		return programsOf;
	}
});
Object.defineProperty(exports, "readDocuments", {
	enumerable: true,
	get: function() {
		return readDocuments;
	}
});
Object.defineProperty(exports, "readingsOf", {
	enumerable: true,
	get: function() {
		return readingsOf;
	}
});
Object.defineProperty(exports, "roleOf", {
	enumerable: true,
	get: function() {
		return roleOf;
	}
});
Object.defineProperty(exports, "sectionText", {
	enumerable: true,
	get: function() {
		return sectionText;
	}
});
Object.defineProperty(exports, "sharedCount", {
	enumerable: true,
	get: function() {
		return sharedCount;
	}
});
Object.defineProperty(exports, "shown", {
	enumerable: true,
	get: function() {
		return shown;
	}
});
Object.defineProperty(exports, "shrunkCode", {
	enumerable: true,
	get: function() {
		return shrunkCode;
	}
});
Object.defineProperty(exports, "sieveFor", {
	enumerable: true,
	get: function() {
		return sieveFor;
	}
});
Object.defineProperty(exports, "splitSpecifier", {
	enumerable: true,
	get: function() {
		return splitSpecifier;
	}
});
Object.defineProperty(exports, "startsOf", {
	enumerable: true,
	get: function() {
		return startsOf;
	}
});
Object.defineProperty(exports, "statementsOfDocument", {
	enumerable: true,
	get: function() {
		return statementsOfDocument;
	}
});
Object.defineProperty(exports, "surelyCode", {
	enumerable: true,
	get: function() {
		return surelyCode;
	}
});
Object.defineProperty(exports, "termFinder", {
	enumerable: true,
	get: function() {
		return termFinder;
	}
});
Object.defineProperty(exports, "termsIn", {
	enumerable: true,
	get: function() {
		return termsIn;
	}
});
Object.defineProperty(exports, "topicIndex", {
	enumerable: true,
	get: function() {
		return topicIndex;
	}
});
Object.defineProperty(exports, "topicsIn", {
	enumerable: true,
	get: function() {
		return topicsIn;
	}
});
Object.defineProperty(exports, "topicsOf", {
	enumerable: true,
	get: function() {
		return topicsOf;
	}
});
Object.defineProperty(exports, "weighEvidence", {
	enumerable: true,
	get: function() {
		return weighEvidence;
	}
});
